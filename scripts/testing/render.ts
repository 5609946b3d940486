import { html, render } from '@lit-labs/ssr';
import { collectResultSync } from '@lit-labs/ssr/lib/render-result.js';
import '../../elements/index.generated.js';
import { renderWithStore, type RenderOptions } from '../../src/server/index.js';

const STATE = /<script type="application\/json" data-ui-state(?:="")?>([^]*?)<\/script>/g;

/** Renders markup as a server would. State scripts in it fill the store, and come back as one, in front. */
export async function renderMarkup(markup: string, options: RenderOptions = {}): Promise<string> {
  const state = Object.assign(
    {},
    options.state,
    ...[...markup.matchAll(STATE)].map(([, json]) => JSON.parse(json!) as object),
  ) as object;
  const body = markup.replace(STATE, '');
  const template = html(Object.assign([body], { raw: [body] }));
  const page = await renderWithStore(() => collectResultSync(render(template)), { ...options, state });
  return page.stateScript + page.html;
}
