import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../input/error.js';
import { LIMITS } from '../input/limits.js';
import { decode } from '../input/text.js';

/** Marks a folder that a build made, and lists what the build put there. */
export const OUTPUT_MARK = '.widgets-build.json';

const LITTER = /^(node_modules|\.git|\.DS_Store|\._.*|Thumbs\.db|desktop\.ini|__MACOSX|.*~|#.*#|\..*\.sw.)$/i;

/** Changes whenever the file or folder does. */
export function stampOf(path: string): string {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(path);
    return `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
  } catch {
    return '';
  }
}

export interface FolderOptions {
  /** It remembers what it has seen, for `isStale`. */
  isLive?: boolean;
  /** Folders from elsewhere, by the place that they take, such as `elements/hello-card/`. */
  mounts?: Record<string, string>;
  /** It has only those. */
  isBare?: boolean;
}

/** The files of a site at one moment, by their paths from its root, with `/` and in Unicode's composed form. */
export class Folder {
  readonly files = new Set<string>();
  readonly folders = new Set<string>();
  /** The names that the disk spells another way, as macOS does accents. */
  readonly #spellings = new Map<string, string>();
  readonly #stamps?: Map<string, string>;

  /** The longest first. */
  readonly mounts: [start: string, path: string][];

  constructor(
    readonly root: string,
    { isLive, mounts = {}, isBare }: FolderOptions = {},
  ) {
    if (isLive) this.#stamps = new Map();
    this.mounts = Object.entries(mounts).sort(([a], [b]) => b.length - a.length);
    if (!isBare) this.#list('', [realpathSync(root)]);
    for (const [start, path] of this.mounts) this.#list(start, [realpathSync(path)]);
  }

  #locate(spelling: string): string {
    const mount = this.mounts.find(([start]) => spelling.startsWith(start));
    return mount ? join(mount[1], spelling.slice(mount[0].length)) : join(this.root, spelling);
  }

  #list(folder: string, trail: string[]): void {
    const path = this.#locate(folder);
    this.track(path);
    const entries = readdirSync(path, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
    if (folder && entries.some(({ name }) => name === OUTPUT_MARK)) return;
    if (folder) this.folders.add(folder.slice(0, -1).normalize());
    const isPublic = /^(brands\/[^/]+\/)?public\//.test(folder);
    for (const entry of entries) {
      if (LITTER.test(entry.name) || (entry.name.startsWith('.') && !isPublic)) continue;
      const file = folder + entry.name;
      const kind = entry.isSymbolicLink() ? statSync(join(path, entry.name), { throwIfNoEntry: false }) : entry;
      if (kind?.isFile()) this.#add(file);
      if (!kind?.isDirectory() || this.mounts.some(([start]) => start === `${file}/`)) continue;
      const real = realpathSync(join(path, entry.name));
      if (trail.includes(real)) throw new InputError({ file }, 'this link leads to a folder that holds it.');
      this.#list(`${file}/`, [...trail, real]);
    }
  }

  #add(spelling: string): void {
    const file = spelling.normalize();
    if (this.files.has(file))
      throw new InputError({ file }, 'two files have this name, with its accents spelt two ways.');
    this.files.add(file);
    if (file !== spelling) this.#spellings.set(file, spelling);
  }

  pathOf(file: string): string {
    return this.#locate(this.#spellings.get(file) ?? file);
  }

  bytes(file: string): Buffer {
    const path = this.pathOf(file);
    this.track(path);
    const limit = /\.(json|po)$/i.test(file) ? LIMITS.data : LIMITS.source;
    if (statSync(path).size > limit)
      throw new InputError({ file }, `the file is over the limit of ${limit / 2 ** 20} MB.`);
    return readFileSync(path);
  }

  text(file: string): string {
    return decode(file, this.bytes(file));
  }

  /** Counts a change to `path` as a change to the site. */
  track(path: string, stamp?: string): void {
    if (this.#stamps && !this.#stamps.has(path)) this.#stamps.set(path, stamp ?? stampOf(path));
  }

  /** Whether a file has come or gone, or one that was read has changed. */
  isStale(): boolean {
    for (const [path, stamp] of this.#stamps ?? []) if (stampOf(path) !== stamp) return true;
    return false;
  }
}
