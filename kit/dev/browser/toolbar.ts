// Brings the toolbar to life. The server has drawn it, and reads the choices back from a cookie.
import { reloadAfter } from './reload.js';

const FOCUS = 'widgets-dev-focus';

class DevTools extends HTMLElement {
  constructor() {
    super();
    const root = this.shadowRoot!;
    root.addEventListener('change', ({ target }) => {
      if (target instanceof HTMLSelectElement) this.#choose(target);
      else if (target instanceof HTMLInputElement) this.#save(target.name, target.checked ? 'on' : '');
    });
    const fold = root.querySelector('button')!;
    fold.addEventListener('click', () => {
      const wasOpen = fold.getAttribute('aria-expanded') === 'true';
      fold.setAttribute('aria-expanded', String(!wasOpen));
      this.#save(fold.name, wasOpen ? 'on' : '');
    });
  }

  connectedCallback(): void {
    this.#restoreFocus();
    reloadAfter(this.dataset.revision!);
  }

  #save(name: string, value: string): void {
    const start = `${this.dataset.cookie}=`;
    const saved = document.cookie.split('; ').find((one) => one.startsWith(start));
    const choices = new URLSearchParams(saved?.slice(start.length));
    if (value) choices.set(name, value);
    else choices.delete(name);
    document.cookie = `${start}${choices}; path=/; samesite=lax`;
  }

  #choose({ name, value, selectedOptions }: HTMLSelectElement): void {
    if (name !== 'locale') this.#save(name, value);
    sessionStorage.setItem(FOCUS, name);
    const url = selectedOptions[0]!.dataset.url;
    if (url && url !== location.pathname + location.search) location.assign(url + location.hash);
    else location.reload();
  }

  /** An arrow key on a select loads another page, and the next press should go on from there. */
  #restoreFocus(): void {
    const name = sessionStorage.getItem(FOCUS);
    sessionStorage.removeItem(FOCUS);
    const select = [...this.shadowRoot!.querySelectorAll('select')].find((one) => one.name === name);
    select?.focus();
    // It is hidden until its stylesheet has come.
    if (select && this.shadowRoot!.activeElement !== select)
      this.shadowRoot!.querySelector('link')!.addEventListener('load', () => select.focus());
  }
}

customElements.define('widgets-dev-tools', DevTools);
