import '../../elements/index.generated.js';
import { renderHtml, type HtmlOptions } from '../../src/server/index.js';

const STATE = /<script type="application\/json" data-ui-state(?:="")?>([^]*?)<\/script>/g;

/** Renders markup as a server would. State scripts in it fill the store, and come back as one, in front. */
export async function renderMarkup(markup: string, options: HtmlOptions = {}): Promise<string> {
  const parts = [...markup.matchAll(STATE)].map(([, json]) => JSON.parse(json!) as object);
  const page = await renderHtml(markup.replace(STATE, ''), {
    ...options,
    state: Object.assign({}, options.state, ...parts) as object,
  });
  return page.stateScript + page.html;
}
