import { setImmediate } from 'node:timers/promises';
import { InputError, messageOf } from '../input/error.js';
import { memo } from '../input/memo.js';
import type { Prepared } from '../site/assets.js';
import { renderPage } from '../site/render-page.js';
import { Site } from '../site/site.js';
import { fingerprinter } from '../site/uses.js';
import { writeInto } from './write.js';

/** One page in one brand and language. */
export interface Job {
  brand: string;
  name: string;
  locale: string;
  /** From the output's root. */
  file: string;
}

export interface Done {
  /** Its HTML, or its stamp if it has been written already. */
  page: string | { stamp: string };
  /** JSON of each use with its fingerprint. Most pages have the same, so it is kept as text that they can share. */
  uses: string;
  /** JSON of `Needed`, for the same reason. */
  needs: string;
}

export interface Needed {
  files: string[];
  tags: string[];
}

export interface Results {
  /** In the order of the jobs, unless there are errors. */
  pages: Done[];
  errors: string[];
  warnings: string[];
}

/** All that a thread or a machine is told of a build, besides the site's files. */
export interface Brief {
  base?: string;
  /** Where a thread of the build's own writes its pages, which spares handing them over. */
  into?: string;
  prepared: Record<string, Prepared>;
}

/** Somewhere that pages are rendered. */
export interface Renderer {
  /** How many batches it should be given at once. */
  readonly capacity: number;
  render(jobs: Job[]): Promise<Results>;
  close(): Promise<void>;
}

const texts = new WeakMap<string[], string>();

/** Pages with the same needs have the same list of files. */
function needsText(files: string[], tags: string[]): string {
  if (!texts.has(files)) texts.set(files, JSON.stringify({ files, tags }));
  return texts.get(files)!;
}

/** Opens a site, and gives the function that renders its batches here. */
export async function renderHere(root: string, brief: Brief): Promise<Renderer['render']> {
  const warnings = new Set<string>();
  const site = await Site.open(root, { mode: 'build', ...brief, warn: (message) => warnings.add(message) });
  const fingerprints = memo((brand) => fingerprinter(site.brand(brand)));

  async function render({ brand: brandName, name, locale, file }: Job): Promise<Done> {
    const brand = site.brand(brandName);
    const page = brand.pages.find(name);
    if (!page) throw new InputError({ file: `pages/${name}` }, 'it was removed during the build.');
    const { html, uses, files, tags, failures } = await renderPage(brand, page, locale);
    if (failures.length) throw failures[0];
    const taken = await Promise.all([...uses].sort().map(async (use) => [use, await fingerprints(brandName)(use)]));
    return {
      page: brief.into ? { stamp: writeInto(brief.into, file, html) } : html,
      uses: JSON.stringify(taken),
      needs: needsText(files, tags),
    };
  }

  return async (jobs) => {
    const started: Promise<Done>[] = [];
    for (const job of jobs) {
      started.push(render(job));
      started.at(-1)!.catch(() => undefined);
      // A page that waits for nothing is done by the next turn, so few are in memory at once. The others overlap.
      await setImmediate();
    }
    const settled = await Promise.allSettled(started);
    const heard = [...warnings];
    warnings.clear();
    return {
      pages: settled.flatMap((one) => (one.status === 'fulfilled' ? one.value : [])),
      errors: settled.flatMap((one, index) => {
        if (one.status === 'fulfilled') return [];
        return one.reason instanceof InputError
          ? one.reason.message
          : `The page "${jobs[index]!.name}": ${messageOf(one.reason)}`;
      }),
      warnings: heard,
    };
  };
}
