import type { Refusal } from './limits.js';

export interface Offer {
  files: File[];
  refused: Refusal[];
}

/** What was dropped or pasted. Call it during the event. Only a folder's content has to be waited for. */
export function offerOf({ items }: DataTransfer, opensFolders: boolean): Offer | Promise<Offer> {
  const offer: Offer = { files: [], refused: [] };
  const folders: FileSystemEntry[] = [];
  for (const item of items) {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    if (!entry?.isDirectory) offer.files.push(...(file ? [file] : []));
    else if (opensFolders) folders.push(entry);
    else offer.refused.push({ name: entry.name, reason: 'folder' });
  }
  return folders.length ? open(folders, offer) : offer;
}

async function open(folders: FileSystemEntry[], offer: Offer): Promise<Offer> {
  const found = (): number => offer.files.length + offer.refused.length;
  for (const folder of folders) {
    const before = found();
    await collect(folder, offer);
    if (found() === before) offer.refused.push({ name: folder.name, reason: 'empty-folder' });
  }
  return offer;
}

async function collect(entry: FileSystemEntry, offer: Offer): Promise<void> {
  try {
    if (entry.isFile) offer.files.push(await new Promise((...then) => (entry as FileSystemFileEntry).file(...then)));
    else for (const child of await childrenOf(entry as FileSystemDirectoryEntry)) await collect(child, offer);
  } catch {
    offer.refused.push({ name: entry.name, reason: 'unreadable' });
  }
}

/** Without the hidden files, which the user does not know are there. */
async function childrenOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const children: FileSystemEntry[] = [];
  // A reader gives a hundred at a time.
  for (let more; (more = await new Promise<FileSystemEntry[]>((...then) => reader.readEntries(...then))).length;)
    children.push(...more);
  return children
    .filter(({ name }) => !/^(\.|(thumbs\.db|desktop\.ini)$)/i.test(name))
    .sort((a, b) => a.name.localeCompare(b.name, undefined, { numeric: true }));
}
