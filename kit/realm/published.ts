// This file is bundled into every published widget. What it gives is part of the stored format, and so may only grow.
import type { Data } from '../input/values.js';
import { CONTENT } from '../widgets/context.js';
import { drawWidget } from '../widgets/draw.js';
import { furnish } from './inside.js';

export interface Published {
  /** The CSS of each tag that it defines. */
  styles: Record<string, string>;
  isPlainLit: boolean;
  render(request: {
    tag: string;
    attributes: Record<string, string>;
    data: Data;
    staticPath: string;
    locale: string;
    stylesheet(tag: string): string | undefined;
  }): Promise<string>;
}

/** `renamed` has the versioned tag for each of the widget's own. */
export async function publish(load: () => Promise<unknown>, renamed: Map<string, string>): Promise<Published> {
  const realm = await furnish({
    widget() {
      const noting = customElements.define;
      customElements.define = (tag, type) => noting(renamed.get(tag) ?? tag, type);
      return load();
    },
  });
  if (realm.failures.size) throw realm.failures.get('widget');
  const definitions = realm.definitions();
  return {
    styles: Object.fromEntries(definitions.map(({ tag, css }) => [tag, css])),
    isPlainLit: definitions.some(({ isPlainLit }) => isPlainLit),
    async render({ tag, attributes, data, staticPath, locale, stylesheet }) {
      const widget = { tag, attributes, data, staticPath, render: 'both', wake: 'load' } as const;
      const { html } = await realm.renderWithStore(() => drawWidget(realm, widget, stylesheet), { locale });
      return html.replace(`${CONTENT}</${tag}>`, `</${tag}>`);
    },
  };
}
