// Two elements that measure tokens where they stand, so that the figures are those of the theme and scheme on show.
const system = matchMedia('(prefers-color-scheme: dark)');

abstract class Reading extends HTMLElement {
  readonly #show = (): void => void (this.innerHTML = this.read());

  connectedCallback(): void {
    this.#show();
    system.addEventListener('change', this.#show);
  }

  disconnectedCallback(): void {
    system.removeEventListener('change', this.#show);
  }

  protected abstract read(): string;

  /** What the browser makes of a colour token: red, green and blue, from 0 to 255. */
  protected channels(token: string): number[] {
    this.style.outlineColor = `var(--ui-${token})`;
    return getComputedStyle(this)
      .outlineColor.match(/[\d.]+/g)!
      .slice(0, 3)
      .map(Number);
  }
}

class TokenValue extends Reading {
  protected read(): string {
    const name = this.getAttribute('name')!;
    const value = getComputedStyle(this).getPropertyValue(`--ui-${name}`);
    if (CSS.supports('color', value))
      return `#${this.channels(name)
        .map((byte) => byte.toString(16).padStart(2, '0'))
        .join('')}`;
    const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
    return /^[\d.]+rem$/.test(value) ? `${value} · ${parseFloat(value) * rem}px` : value;
  }
}

function luminance(channels: number[]): number {
  const [red, green, blue] = channels
    .map((byte) => byte / 255)
    .map((share) => (share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red! + 0.7152 * green! + 0.0722 * blue!;
}

class ContrastRatio extends Reading {
  protected read(): string {
    const sides = ['of', 'on'].map((side) => luminance(this.channels(this.getAttribute(side)!)) + 0.05);
    const ratio = Math.max(...sides) / Math.min(...sides);
    const levels = this.hasAttribute('text') ? { AAA: 7, AA: 4.5 } : { AA: 3 };
    const level = Object.entries(levels).find(([, least]) => ratio >= least)?.[0];
    // Rounded down, since WCAG counts 4.499 as a failure.
    const figure = (Math.floor(ratio * 100) / 100).toFixed(2);
    return `<span>${figure}</span> <ui-badge variant="${level ? 'success' : 'danger'}">${level ?? 'Fails'}</ui-badge>`;
  }
}

customElements.define('token-value', TokenValue);
customElements.define('contrast-ratio', ContrastRatio);
