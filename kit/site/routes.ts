export type Params = Record<string, string>;

const PARAMETER = /\[([^[\]/]+)\]/g;

/** `pages/members/index.md` is named `members`, and `pages/index.html` is `index`. */
export function nameOf(path: string): string {
  return path.replace(/^pages\/|(\/index)?\.[^./]+$/g, '').replace(/\/index$/, '');
}

export function parametersOf(name: string): string[] {
  return [...name.matchAll(PARAMETER)].map(([, key]) => key!);
}

export function fill(name: string, params: Params): string {
  return name.replace(PARAMETER, (_, key: string) => params[key]!);
}

/** The values that make a name with brackets into `name`, if any do. */
export function match(pattern: string, name: string): Params | undefined {
  const source = pattern
    .split(PARAMETER)
    .map((part, index) =>
      index % 2 ? '([^/]+)' : part.replace(/[^\p{L}\p{N}/ _-]/gu, (c) => `\\u{${c.codePointAt(0)!.toString(16)}}`),
    );
  const values = new RegExp(`^${source.join('')}$`, 'u').exec(name)?.slice(1);
  if (!values || values.some(objectionTo)) return undefined;
  return Object.fromEntries(parametersOf(pattern).map((key, index) => [key, values[index]!]));
}

/** Says why some text cannot be one folder's name in the output, if it cannot. */
export function objectionTo(segment: string): string | undefined {
  if (!segment.trim()) return 'it is empty';
  if (/^[. ]+$/.test(segment)) return 'it is only dots';
  if (/[/\\]/.test(segment)) return 'it has a slash';
  if (/[\p{Cc}\p{Cs}]/u.test(segment)) return 'it has a control character';
  if (Buffer.byteLength(segment) > 200) return 'it is over 200 bytes long';
  return undefined;
}

export function encodePath(path: string): string {
  return path.replace(/[^/]+/g, (segment) =>
    encodeURIComponent(segment).replace(/[!'()*]/g, (c) => `%${c.charCodeAt(0).toString(16).toUpperCase()}`),
  );
}

/** The path as files are named, or nothing if it is not well formed. */
export function decodePath(path: string): string | undefined {
  try {
    return /%2f/i.test(path) ? undefined : decodeURIComponent(path).normalize();
  } catch {
    return undefined;
  }
}

export const NOT_FOUND = '404';

/** A page's address from its language's root, not yet encoded. */
export function routeOf(name: string): string {
  return name === 'index' ? '' : name === NOT_FOUND ? '404.html' : `${name}/`;
}

/** `shop`, `/shop` and `/shop/` all give `/shop/`. */
export function normalBase(base: string): string {
  const segments = decodePath(base)?.split('/').filter(Boolean);
  if (!segments || /[?#]|:\/\//.test(base) || segments.some(objectionTo)) {
    throw new RangeError(`The base ${JSON.stringify(base)} must be a path, such as /shop/.`);
  }
  return encodePath(['', ...segments, ''].join('/'));
}
