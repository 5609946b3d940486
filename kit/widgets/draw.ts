import type { Realm } from '../realm/inside.js';
import { startTag } from '../templates/markup.js';
import { CONTENT, type WidgetContext } from './context.js';

export type Drawable = Pick<WidgetContext, 'tag' | 'attributes' | 'data' | 'render' | 'wake'>;

const ADDRESSES = ['href', 'src', 'action', 'formaction', 'xlink:href', 'data'];

/** The attributes whose address would run as a script. Browsers pass over white space and controls in a scheme. */
export function scriptAddresses(attributes: Record<string, string>): string[] {
  return ADDRESSES.filter(
    (name) =>
      name in attributes &&
      /^(javascript|vbscript):|^data:text\/html/i.test(attributes[name]!.slice(0, 500).replace(/[\p{Cc}\s]/gu, '')),
  );
}

/** One widget's HTML, with all that the browser needs to take it over. Call it inside `renderWithStore`. */
export function drawWidget(realm: Realm, widget: Drawable, stylesheet: (tag: string) => string | undefined): string {
  const { tag, render, wake } = widget;
  if (realm.failures.has(tag)) throw realm.failures.get(tag);
  if (!realm.isDefined(tag)) throw new Error(`its module never defines it. End it with define('${tag}', …).`);
  const { attributes: fromData, properties } = realm.assign(tag, widget.data);
  const given = { ...widget.attributes, ...fromData };
  const { attributes, shadow } =
    render === 'client'
      ? { attributes: given, shadow: '' }
      : realm.draw(tag, { attributes: given, properties }, stylesheet);
  const waits = render !== 'server' && wake !== 'load';
  const opening = startTag(tag, {
    ...attributes,
    'data-ui-props': render !== 'server' && Object.keys(properties).length ? JSON.stringify(properties) : undefined,
    'data-ui-wake': waits ? wake : undefined,
    // Another instance may load its code, and this one must not stir then.
    'defer-hydration': render === 'server' || (waits && shadow) ? '' : attributes['defer-hydration'],
  });
  return `${opening}${shadow}${CONTENT}</${tag}>`;
}
