import type { PageScene } from '../document/finish.js';
import { startTag } from '../document/html.js';
import { scan } from '../document/scan.js';
import { InputError } from '../input/error.js';
import { CONTENT, type WidgetContext } from './context.js';
import { failureOf, translated, type Findings } from './interceptors.js';
import { parametersAmong, type Written } from './written.js';

/** A widget of the registry. When that is slow or down, a server leaves it to the browser, and a build stops. */
export async function drawRemote(
  scene: PageScene,
  written: Written,
  context: WidgetContext,
  findings: Findings,
): Promise<string> {
  const { brand, uses, locale } = scene;
  const { render, wake, attributes: all } = context;
  const client = brand.registry();
  if (!client) throw new InputError(written.placeOf(), 'site.json has no "registry".');
  if (written.set) throw new InputError(written.placeOf('data'), 'a widget from a registry has no data sets.');
  const given = parametersAmong(all).filter(([name]) => name !== 'id');
  const params = { ...context.data, ...Object.fromEntries(given) };
  const attributes = Object.fromEntries(
    Object.entries(all).filter(([name]) => !given.some(([other]) => other === name)),
  );

  if (render !== 'client') {
    uses.note('remote', JSON.stringify([written.remote, params, locale]));
    const { status, html, error } = await client.render(written.remote!, params, { locale });
    if (status === 'refused' || (status === 'deferred' && (brand.site.options.mode === 'build' || render === 'server')))
      throw new Error(error);
    if (status === 'rendered') {
      const { tag, attributes: own, inner, close, end } = scan(html).custom[0]!;
      const script = html.slice(end);
      const waits = render === 'both' && wake !== 'load';
      const module = waits ? scan(script).linking[0]!.attributes.src : undefined;
      const still = {
        'data-ui-wake': waits ? wake : undefined,
        'data-ui-module': module,
        'defer-hydration': waits || render === 'server' ? '' : undefined,
      };
      return `${startTag(tag, { ...own, ...attributes, ...still })}${html.slice(inner, close)}${CONTENT}</${tag}>${waits || render === 'server' ? '' : script}`;
    }
    findings.failure = failureOf(scene, written, new Error(`${error} It was left to the browser.`));
  }
  const opening = startTag('remote-widget', {
    ...attributes,
    href: client.href(written.remote!, params),
    loading: wake === 'visible' ? undefined : 'eager',
  });
  return `${opening}${written.fallback ? await translated(scene, written.fallback) : ''}${CONTENT}</remote-widget>`;
}
