import assert from 'node:assert/strict';
import { renderPage } from '../../dist/site/render-page.js';
import { Site } from '../../dist/site/site.js';
import { makeFolder, type Files } from './site.js';

interface Where {
  brand?: string;
  locale?: string;
  state?: Record<string, unknown>;
}

export interface Opened {
  root: string;
  warnings: string[];
  render(name: string, where?: Where): ReturnType<typeof renderPage>;
  /** The page's HTML. No widget may fail. */
  html(name: string, where?: Where): Promise<string>;
  /** The inside of its `<main>`. */
  main(name: string, where?: Where): Promise<string>;
  /** The message of the error that stops it, or of its first widget that fails. */
  fault(name: string, where?: Where): Promise<string>;
}

/** A site that renders in this process, as it would in a build. */
export function openSite(files: Files, base?: string): Opened {
  const root = makeFolder(files);
  const warnings: string[] = [];
  let site: Promise<Site> | undefined;
  const render: Opened['render'] = async (name, { brand = '', locale, state } = {}) => {
    const own = (await (site ??= Site.open(root, { mode: 'build', base, warn: (text) => warnings.push(text) }))).brand(
      brand,
    );
    const page = own.pages.find(name);
    assert.ok(page, `There is no page ${name}`);
    return renderPage(own, page, locale ?? own.locales[0]!, { state });
  };
  const html: Opened['html'] = async (name, where) => {
    const page = await render(name, where);
    assert.deepEqual(page.failures, []);
    return page.html;
  };
  return {
    root,
    warnings,
    render,
    html,
    main: async (name, where) => /<main>([^]*)<\/main>/.exec(await html(name, where))![1]!.trim(),
    fault: (name, where) =>
      render(name, where).then(
        ({ failures }) => failures[0]?.message ?? 'Nothing went wrong.',
        (error: Error) => error.message,
      ),
  };
}
