import * as fs from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { InputError } from '../input/error.js';
import { OUTPUT_MARK } from '../site/folder.js';
import { stampIn, targetIn, writeInto, type Content } from './write.js';

const SOURCES = /^(pages|layouts|fragments|elements|data|locales|mocks|public|brands)(\/|$)/;
const LITTER = /^(\.DS_Store|Thumbs\.db|\.gitkeep)$/;

function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** Follows links as far as the path exists. */
function realPath(path: string): string {
  return fs.existsSync(path) ? fs.realpathSync(path) : join(realPath(dirname(path)), basename(path));
}

function isRunning(pid: number): boolean {
  try {
    return pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** The files that the build which wrote a mark made. */
export function filesInMark(text: string): string[] {
  const { files } = JSON.parse(text) as { files?: unknown };
  return Array.isArray(files) ? files.map(String) : [];
}

/**
 * A build's folder. The next version grows beside it, sharing unchanged files through hard links, and takes its place by
 * renaming. So a build that fails or is killed leaves the last one whole.
 */
export class Output {
  static readonly #open = new Set<string>();

  readonly path: string;
  readonly #work: string;
  /** The folder in which the next version grows. */
  readonly next: string;
  readonly #written = new Set<string>();
  readonly #kept = new Set<string>();

  constructor(given: string, site: string) {
    const path = (this.path = realPath(resolve(given)));
    const refuse = (cause: string): never => {
      throw new InputError({ file: given }, cause);
    };
    const root = realPath(site);
    if (isInside(path, root) || SOURCES.test(relative(root, path).replaceAll(sep, '/'))) {
      refuse("the output cannot hold the site, or lie among the site's sources. Choose another folder.");
    }
    if (Output.#open.has(path)) refuse('another build is writing there.');
    this.#tidy(refuse);
    const stats = fs.statSync(path, { throwIfNoEntry: false });
    if (stats && !stats.isDirectory()) refuse('this is a file, not a folder.');
    if (stats && stats.dev !== fs.statSync(dirname(path)).dev)
      refuse('a mount point cannot be replaced. Build into a folder inside it.');
    if (stats && !fs.existsSync(join(path, OUTPUT_MARK)) && !fs.readdirSync(path).every((name) => LITTER.test(name))) {
      refuse('this folder has files that no build made, so it is left alone. Empty it, or choose another.');
    }
    this.#work = join(dirname(path), `.${basename(path)}.widgets-${process.pid}`);
    this.next = join(this.#work, 'next');
    fs.mkdirSync(this.next, { recursive: true });
    Output.#open.add(path);
  }

  /** Clears up after killed builds. One that was killed between its two renames has the last good output with it. */
  #tidy(refuse: (cause: string) => never): void {
    const parent = dirname(this.path);
    const start = `.${basename(this.path)}.widgets-`;
    for (const name of fs.existsSync(parent) ? fs.readdirSync(parent) : []) {
      if (!name.startsWith(start) || !/^\d+$/.test(name.slice(start.length))) continue;
      if (isRunning(Number(name.slice(start.length))))
        refuse(`another build is writing there. If none is, delete ${name} beside it.`);
      const last = join(parent, name, 'last');
      if (fs.existsSync(last) && !fs.existsSync(this.path)) fs.renameSync(last, this.path);
      fs.rmSync(join(parent, name), { recursive: true, force: true });
    }
  }

  /** Tells whether a file of the present output is still as a build left it. */
  stampOf(file: string): string {
    return stampIn(this.path, file);
  }

  /** Takes a file over from the present output. */
  keep(file: string): void {
    this.#kept.add(file);
  }

  /** Gives the new file's stamp. */
  write(file: string, content: Content): string {
    this.adopt(file);
    return writeInto(this.next, file, content);
  }

  /** Counts a file that a thread has written into `next`. */
  adopt(file: string): void {
    this.#written.add(file);
  }

  #share(file: string): void {
    const [from, to] = [join(this.path, file), targetIn(this.next, file)];
    try {
      fs.linkSync(from, to);
    } catch {
      fs.cpSync(from, to, { preserveTimestamps: true, verbatimSymlinks: true });
    }
  }

  /** What others have put into the output, such as a `.git` folder, stays there. */
  #shareStrangers(folder: string, made: Set<string>): void {
    const entries = fs.readdirSync(join(this.path, folder), { withFileTypes: true });
    if (!entries.length) fs.mkdirSync(join(this.next, folder), { recursive: true });
    for (const entry of entries) {
      const file = folder + entry.name;
      if (entry.isDirectory()) this.#shareStrangers(`${file}/`, made);
      else if (made.has(file.normalize()) || file === OUTPUT_MARK) continue;
      else if (stampIn(this.next, file) || this.#isBlocked(file)) {
        throw new InputError(
          { file: join(this.path, file) },
          'no build made this, and the site now needs its place. Move it away.',
        );
      } else this.#share(file);
    }
  }

  #isBlocked(file: string): boolean {
    return [...file.matchAll(/\//g)].some(({ index }) => this.#written.has(file.slice(0, index)));
  }

  commit(): void {
    const mark = `${JSON.stringify({ format: 1, files: [...this.#written, ...this.#kept].sort() }, null, 1)}\n`;
    const markPath = join(this.path, OUTPUT_MARK);
    const before = fs.existsSync(markPath) ? fs.readFileSync(markPath, 'utf8') : undefined;
    // One rename is whole by itself, and spares a large site the linking.
    if (before === mark && this.#written.size <= 1 && [...this.#written].every((file) => this.stampOf(file))) {
      for (const file of this.#written) fs.renameSync(join(this.next, file), join(this.path, file));
      return;
    }
    for (const file of this.#kept) this.#share(file);
    fs.writeFileSync(join(this.next, OUTPUT_MARK), mark);
    if (!fs.existsSync(this.path)) return fs.renameSync(this.next, this.path);
    fs.chmodSync(this.next, fs.statSync(this.path).mode);
    this.#shareStrangers('', new Set(before ? filesInMark(before) : []));
    fs.renameSync(this.path, join(this.#work, 'last'));
    try {
      fs.renameSync(this.next, this.path);
    } catch (error) {
      fs.renameSync(join(this.#work, 'last'), this.path);
      throw error;
    }
  }

  /** Removes the working folder, whether the build was committed or not. */
  close(): void {
    if (!fs.existsSync(join(this.#work, 'last')) || fs.existsSync(this.path))
      fs.rmSync(this.#work, { recursive: true, force: true, maxRetries: 5 });
    Output.#open.delete(this.path);
  }
}
