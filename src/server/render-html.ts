import { parse, parseFragment, serialize } from 'parse5';
import { APP } from '../router/address.js';
import { renderWithStore, type Rendered, type RenderOptions } from './render-with-store.js';
import { showRoutes, type Routed } from './routes.js';

export interface HtmlOptions extends RenderOptions {
  /** The address that was asked for, whole or from its path on. It decides which `<ui-route>` shows. */
  url?: string;
}

export interface RenderedHtml extends Rendered, Routed {}

/** Only those who render on a server need Lit's renderer, so it is theirs to install. */
async function loadRenderer(): Promise<(markup: string) => string> {
  const [{ html, render }, { collectResultSync }] = await Promise.all([
    import('@lit-labs/ssr'),
    import('@lit-labs/ssr/lib/render-result.js'),
  ]).catch((cause: unknown) => {
    throw new Error("renderHtml() needs Lit's renderer. Run: npm i @lit-labs/ssr", { cause });
  });
  return (markup) => collectResultSync(render(html(Object.assign([markup], { raw: [markup] }))));
}

async function renderPage(
  markup: string,
  options: HtmlOptions,
  finish: (html: string) => string,
): Promise<RenderedHtml> {
  const source = markup.replace(/^\uFEFF/, '');
  const given = options.url ?? '/';
  // A request for `//a/b` names a path, not a host.
  const url = new URL(given.startsWith('/') ? APP + given : given, APP);
  let routed: Routed = { status: 200 };
  const rendered = await renderWithStore(() => {
    const page = /^\s*(<!--[^]*?-->\s*)*<(!doctype|html)\b/i.test(source) ? parse(source) : parseFragment(source);
    routed = showRoutes(page, url);
    return finish(serialize(page));
  }, options);
  return { ...rendered, ...routed };
}

/**
 * Renders a document or a piece of one: the route for `url`, and declarative shadow DOM for every element that has been
 * imported. The markup must be your own; users' text goes in `state`.
 */
export async function renderHtml(markup: string, options: HtmlOptions = {}): Promise<RenderedHtml> {
  return renderPage(markup, options, await loadRenderer());
}

/** Shows the route for `url`, as `renderHtml` does, and leaves the elements to a renderer of your own. */
export function renderRoutes(markup: string, options: HtmlOptions = {}): Promise<RenderedHtml> {
  return renderPage(markup, options, (html) => html);
}
