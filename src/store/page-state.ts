import { isObject, type Data } from './json.js';

/** Writes state as an inert script element. Escaping `<` keeps any text in it from ending the element. */
export function stateScript(state: object): string {
  return `<script type="application/json" data-ui-state>${JSON.stringify(state).replaceAll('<', '\\u003c')}</script>`;
}

/** Reads the state that a server put in the page. Later scripts replace the top-level branches of earlier ones. */
export function readPageState(): Data {
  let state: Data = {};
  for (const script of globalThis.document?.querySelectorAll?.('script[data-ui-state]') ?? []) {
    try {
      const part: unknown = JSON.parse(script.textContent);
      if (!isObject(part) || Array.isArray(part)) throw new TypeError('it must hold a JSON object');
      state = { ...state, ...part };
    } catch (error) {
      console.error(`<script data-ui-state> was skipped: ${(error as Error).message}`, script);
    }
  }
  return state;
}
