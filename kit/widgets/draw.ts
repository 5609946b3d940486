import { dropScriptAddresses } from '../document/addresses.js';
import type { Realm } from '../realm/inside.js';
import { startTag } from '../document/html.js';
import { CONTENT, type WidgetContext } from './context.js';

export interface Drawable extends Pick<WidgetContext, 'tag' | 'attributes' | 'data' | 'render' | 'wake'> {
  /** The address of its static/ folder, for a property of that name. */
  staticPath?: string;
  /** Makes the addresses among its attributes safe, in place. */
  mend?(attributes: Record<string, string>): unknown;
}

/** One widget's HTML, with all that the browser needs to take it over. Call it inside `renderWithStore`. */
export function drawWidget(realm: Realm, widget: Drawable, stylesheet: (tag: string) => string | undefined): string {
  const { tag, render, wake } = widget;
  if (realm.failures.has(tag)) throw realm.failures.get(tag);
  if (!realm.isDefined(tag)) throw new Error(`its module never defines it. End it with define('${tag}', …).`);
  const { attributes: given, properties } = realm.assign(tag, widget.data, widget.attributes);
  if (widget.staticPath) Object.assign(given, realm.assign(tag, { staticPath: widget.staticPath }).attributes);
  (widget.mend ?? dropScriptAddresses)(given);
  const { attributes, shadow } =
    render === 'client'
      ? { attributes: given, shadow: '' }
      : realm.draw(tag, { attributes: given, properties }, stylesheet);
  const waits = render !== 'server' && wake !== 'load';
  if (render !== 'server' && Object.keys(properties).length) {
    // In a route's template, {$ would begin a placeholder.
    attributes['data-ui-props'] = JSON.stringify(properties).replaceAll('{$', '{\\u0024');
  }
  if (waits) attributes['data-ui-wake'] = wake;
  // Another instance may load its code, and this one must not stir then.
  if (render === 'server' || (waits && shadow)) attributes['defer-hydration'] = '';
  return `${startTag(tag, attributes)}${shadow}${CONTENT}</${tag}>`;
}
