import { matchPattern } from '../router/patterns.js';
import { joinPatterns, type RouteDefinition } from '../router/routes.js';
import type { Reader } from '../template/plan.js';

/** A `<ui-route>`, as the router sees it. */
export interface ViewDefinition extends RouteDefinition {
  /** The same for a route in a template and for its live copy. Routes with one key show together. */
  key: string;
  title?: string;
  module?: string;
  children: ViewDefinition[];
}

export function keyOf(parentKey: string, path: string | null | undefined, isFallback: boolean): string {
  return `${parentKey} ${isFallback ? '!' : joinPatterns('', path ?? '') || '/'}`;
}

export function attributeOf<N>(node: N, reader: Reader<N>, name: string): string | undefined {
  return reader.attributes(node).find((attribute) => attribute.name === name)?.value;
}

/** Reads the routes under a node, also those that are still inside templates. */
export function outline<N>(node: N, reader: Reader<N>, parentKey: string = ''): ViewDefinition[] {
  return reader.children(node).flatMap((child): ViewDefinition[] => {
    const tag = reader.tag(child);
    if (tag !== 'ui-route') return tag ? outline(child, reader, parentKey) : [];
    const read = (name: string): string | undefined => attributeOf(child, reader, name);
    const [path, fallback, redirect] = [read('path'), read('fallback') !== undefined, read('redirect')];
    const key = keyOf(parentKey, path, fallback);
    if (problemWith(path, redirect)) return [];
    return [
      {
        key,
        path,
        fallback,
        redirect,
        title: read('page-title'),
        module: read('module'),
        children: outline(child, reader, key),
      },
    ];
  });
}

/** Says what is wrong with a route's patterns. The router passes such a route by. */
export function problemWith(path?: string, redirect?: string): string | undefined {
  try {
    matchPattern(joinPatterns('', path), '/', true);
    if (redirect && /^([a-z][\w+.-]*:|[/\\]{2})/i.test(redirect.trim()))
      return `redirect="${redirect}" must stay inside the app.`;
    return undefined;
  } catch (error) {
    return `path="${path}" is not a pattern. ${(error as Error).message}`;
  }
}
