// Stands in for a published widget in the stories of <remote-widget>. It is served as it is, so it has no imports.
const { store, watch } = await globalThis.importEntry('store');
const version = new URL(import.meta.url).searchParams.get('version');

class HelloCard extends HTMLElement {
  #stop;

  connectedCallback() {
    const greet = (name) => {
      this.shadowRoot.querySelector('[part=greeting]').textContent = name ? `Hello, ${name}.` : 'Hello.';
    };
    greet(store.member?.name);
    this.#stop = watch(() => store.member?.name, greet);
  }

  disconnectedCallback() {
    this.#stop();
  }
}

customElements.define(`hello-card--${version.replaceAll('.', '-')}`, HelloCard);
