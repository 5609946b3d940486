import type { Failure } from '../../src/data/failure.js';
import { isObject } from '../../src/store/json.js';

/** A file as the store holds it. Other keys are kept as they are. */
export interface FileDescription {
  name: string;
  size: number;
  type: string;
  /** What the server answered. Only a file that has been uploaded has it. */
  response?: unknown;
  /** The address of a small picture, for a file that was uploaded earlier. */
  preview?: string;
}

/** One row of the list. */
export interface Attachment {
  description: FileDescription;
  /** One that came from the store has none. */
  file?: File;
  /** It is being sent. `progress` runs from 0 to 1, once it is known. */
  sending?: { stopper: AbortController; progress?: number };
  failure?: Failure | 'cancelled';
}

export function attach(file: File): Attachment {
  return { file, description: { name: file.name, size: file.size, type: file.type } };
}

export function isUploaded({ description }: Attachment): boolean {
  return description.response != null;
}

/** The rows for a stored value of any shape. A description alone cannot bring back a file that was never uploaded. */
export function described(value: unknown, held: Attachment[]): Attachment[] {
  const unclaimed = new Set(held);
  return [value].flat().flatMap((one) => {
    if (!isObject(one) || typeof one.name !== 'string') return [];
    const description = one as unknown as FileDescription;
    const key = ({ name, size, response }: FileDescription): string => JSON.stringify([name, size, response]);
    const own = [...unclaimed].find((row) => key(row.description) === key(description));
    if (!own) return isUploaded({ description }) ? { description } : [];
    unclaimed.delete(own);
    return Object.assign(own, { description });
  });
}

/** The form's entries. Like a native control, an empty one that sends files sends one with no name. */
export function entriesOf(name: string, rows: Attachment[], uploads: boolean): FormData | null {
  if (!name) return null;
  const data = new FormData();
  for (const row of rows) {
    const { response } = row.description;
    if (isUploaded(row)) data.append(name, typeof response === 'string' ? response : JSON.stringify(response));
    else if (!uploads) data.append(name, row.file!);
  }
  if (!rows.length && !uploads) data.append(name, new File([], '', { type: 'application/octet-stream' }));
  return data;
}

/** What the browser keeps for Back. */
export function toState(rows: Attachment[]): FormData | null {
  const state = new FormData();
  for (const row of rows) state.append('row', isUploaded(row) ? JSON.stringify(row.description) : row.file!);
  return rows.length ? state : null;
}

export function fromState(state: FormData): Attachment[] {
  return state.getAll('row').flatMap((one) => (typeof one === 'string' ? described(JSON.parse(one), []) : attach(one)));
}

export function toFileList(files: File[]): FileList {
  const transfer = new DataTransfer();
  for (const file of files) transfer.items.add(file);
  return transfer.files;
}
