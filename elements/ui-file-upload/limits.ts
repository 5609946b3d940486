import type { Attachment } from './attachment.js';

export interface Limits {
  accept: string;
  multiple: boolean;
  maxSize?: number;
  maxFiles?: number;
}

/** A file that was not added, and why. */
export interface Refusal {
  name: string;
  reason: 'type' | 'size' | 'count' | 'duplicate' | 'folder' | 'empty-folder' | 'unreadable';
}

/** Common files that some systems have no type for. */
const TYPES = new Map([
  ['avif', 'image/avif'],
  ['csv', 'text/csv'],
  ['heic', 'image/heic'],
  ['heif', 'image/heif'],
  ['md', 'text/markdown'],
  ['mkv', 'video/x-matroska'],
]);

/** As in a native control, whatever is neither an extension nor a type is ignored. */
function isAccepted(file: File, accept: string): boolean {
  const name = file.name.toLowerCase();
  const guess = TYPES.get(/\.(\w+)$/.exec(name)?.[1] ?? '');
  // Windows calls a CSV file an Excel sheet, so the guess counts even beside a type.
  const types = [file.type.split(';')[0] || guess || 'application/octet-stream', guess ?? []].flat();
  const wanted = accept
    .split(',')
    .map((one) => one.split(';')[0]!.trim().toLowerCase())
    .filter((one) => /^(\..+|[^\s/]+\/[^\s/]+)$/.test(one));
  const fits = (one: string): boolean =>
    one.startsWith('.')
      ? name.endsWith(one)
      : types.some((type) => ['*/*', type, type.replace(/\/.*/, '/*')].includes(one));
  return !wanted.length || wanted.some(fits);
}

function isSame(file: File, other: { name: string; size: number; lastModified?: number }): boolean {
  const { name, size, lastModified = file.lastModified } = other;
  return file.name === name && file.size === size && file.lastModified === lastModified;
}

/** Sorts new files into those that may join the ones held, or replace a single one, and those that may not. */
export function admit(files: File[], held: Attachment[], limits: Limits): { accepted: File[]; refused: Refusal[] } {
  const { accept, multiple, maxSize = Infinity, maxFiles = Infinity } = limits;
  const room = multiple ? maxFiles - held.length : 1;
  const present = held.map(({ file, description }) => file ?? description);
  const accepted: File[] = [];
  const refused: Refusal[] = [];
  const objection = (file: File): Refusal['reason'] | undefined => {
    if (!isAccepted(file, accept)) return 'type';
    if (file.size > maxSize) return 'size';
    if ([present, accepted].some((list) => list.some((other) => isSame(file, other)))) return 'duplicate';
    return accepted.length < room ? undefined : 'count';
  };
  for (const file of files) {
    const reason = objection(file);
    if (reason) refused.push({ name: file.name, reason });
    else accepted.push(file);
  }
  return { accepted, refused };
}
