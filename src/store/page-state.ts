/** Writes state as an inert script element. Escaping `<` keeps any text in it from ending the element. */
export function stateScript(state: object): string {
  return `<script type="application/json" data-ui-state>${JSON.stringify(state).replaceAll('<', '\\u003c')}</script>`;
}

/** Hands `load` each state that a server put in the page, in order. One that is broken is reported and skipped. */
export function readPageState(load: (state: unknown) => void): void {
  for (const script of globalThis.document?.querySelectorAll?.('script[data-ui-state]') ?? []) {
    try {
      load(JSON.parse(script.textContent));
    } catch (error) {
      console.error(`<script data-ui-state> was skipped: ${(error as Error).message}`, script);
    }
  }
}
