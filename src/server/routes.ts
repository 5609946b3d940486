import { APP, withoutOrigin, type Mode } from '../router/address.js';
import { modeOf } from '../router/navigator.js';
import { extendTrail, matchRoutes, redirectOf } from '../router/routes.js';
import { store } from '../store/index.js';
import { plan } from '../template/plan.js';
import { leadsTo } from '../views/current-links.js';
import { attributeOf, keyOf, outline } from '../views/outline.js';
import { NAMES, scope, titleOf } from '../views/scope.js';
import { elementsIn, setChildren, stamp, textNode, textOf, treeReader, type Element, type Node } from './tree.js';

export interface Routed {
  /** 404 where only a fallback or nothing matched, and 302 after a redirect. */
  status: 200 | 302 | 404;
  /** Where a redirect leads. The HTML shows that route. */
  redirect?: string;
  /** The route's `page-title`. A whole document has it in its `<title>` too. */
  title?: string;
}

const attribute = (element: Element, name: string): string | undefined => attributeOf<Node>(element, treeReader, name);

/** Puts the views for a URL into the page's routes, and the route into the store. */
export function showRoutes(page: Node, url: URL): Routed {
  const routers = elementsIn(page).filter(({ tagName }) => tagName === 'ui-router');
  if (!routers[0]) return { status: 200 };
  const mode = modeOf({
    mode: attribute(routers[0], 'mode')?.toLowerCase() as 'hash',
    base: attribute(routers[0], 'base'),
  });
  const asked = mode.toAddress(url);
  if (!asked) return { status: 404 };
  const routes = routers.flatMap((router) => outline<Node>(router, treeReader));
  const trail: string[] = [];
  let address = asked;
  let match = matchRoutes(routes, address);
  for (let next; (next = redirectOf(match, address)); match = matchRoutes(routes, address))
    extendTrail(trail, (address = next));

  store.route = match.route;
  const keys = match.chain.map(({ key }) => key);
  for (const router of routers) showViews(router, keys, '');
  const title = titleOf(match.chain)?.();
  for (const element of elementsIn(page)) {
    if (element.tagName === 'title' && element.parentNode?.nodeName === 'head' && title !== undefined) {
      element.attrs.push({ name: 'data-ui-title', value: textOf(element) });
      setChildren(element, [textNode(title)]);
    } else if (isCurrentLink(element, mode, url, address)) element.attrs.push({ name: 'aria-current', value: 'page' });
  }
  if (address !== asked) return { status: 302, redirect: mode.toHref(withoutOrigin(address)), title };
  return { status: match.chain.at(-1)?.fallback === false ? 200 : 404, title };
}

function showViews(parent: Element, keys: string[], parentKey: string): void {
  for (const child of parent.childNodes) {
    if (!('tagName' in child)) continue;
    if (child.tagName !== 'ui-route') {
      showViews(child, keys, parentKey);
      continue;
    }
    const path = attribute(child, 'path');
    const key = keyOf(parentKey, path, attribute(child, 'fallback') !== undefined);
    if (!keys.includes(key)) continue;
    child.attrs.push({ name: 'active', value: '' });
    const source = child.childNodes.find(({ nodeName }) => nodeName === 'template');
    if (source) {
      const view = stamp(
        plan(treeReader.children(source), treeReader, NAMES, `<ui-route path="${path ?? ''}">`),
        scope,
      );
      setChildren(child, child.childNodes.toSpliced(child.childNodes.indexOf(source) + 1, 0, ...view));
    }
    showViews(child, keys, key);
  }
}

function isCurrentLink(element: Element, mode: Mode, page: URL, address: URL): boolean {
  const href =
    /^(a|ui-button)$/.test(element.tagName) && !attribute(element, 'aria-current') && attribute(element, 'href');
  if (!href || /^#(?!!?\/)/.test(href) || !URL.canParse(href, APP)) return false;
  const url = new URL(href, page);
  // In hash mode, another path is another document.
  const isOurs = url.origin === page.origin && (!mode.toHref('/').startsWith('#') || url.pathname === page.pathname);
  const target = isOurs && mode.toAddress(url);
  return !!target && leadsTo(target, address);
}
