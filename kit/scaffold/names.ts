import { objectionTo } from '../site/routes.js';

export function unfit(name: string, kind: string, cause: string): RangeError {
  return new RangeError(`${JSON.stringify(name)} cannot name ${kind}: ${cause}.`);
}

/** A name must work on every system, in an address, and inside the templates that it is put in. */
function objectionToPart(part: string): string | undefined {
  const [odd] = /[<>:"|?*#%{}`$[\]]/.exec(part) ?? [];
  if (odd) return `it has a ${odd}`;
  const objection = objectionTo(part);
  if (objection) return objection;
  if (/^[._]/.test(part)) return `the kit passes over a name that begins with ${part[0]}`;
  if (/^ |[. ~]$/.test(part)) return 'it begins with a space, or ends in a space, a dot or a ~';
  if (/^(con|prn|aux|nul|com\d|lpt\d|node_modules)(\.|$)/i.test(part)) return `"${part}" is reserved`;
  return undefined;
}

/** A name that is safe as a path inside the site. */
export function checkedName(given: string, kind: string, allowed: { folders?: true; brackets?: true } = {}): string {
  const name = given.normalize();
  const parts = allowed.folders ? name.split('/') : [name];
  if (parts.length > 1 && parts.some((part) => /^\.{0,2}$/.test(part)))
    throw unfit(given, kind, 'write a path inside its folder, such as shop/offers');
  for (const part of parts) {
    const objection = objectionToPart(allowed.brackets ? part.replace(/\[([a-z]\w*)\]/gi, '$1') : part);
    if (objection) throw unfit(given, kind, objection);
  }
  return name;
}

/** Many disks ignore case, so names that differ only in it are one name. */
export function isSameName(one: string, other: string): boolean {
  return one.toLowerCase() === other.toLowerCase();
}

/** `gift-cards` gives `Gift cards`. */
export function titleOf(name: string): string {
  return name
    .replace(/[-_\s]+/g, ' ')
    .trim()
    .replace(/^./u, (first) => first.toUpperCase());
}

/** `gift-cards` gives `GiftCards`. */
export function pascalCase(name: string): string {
  return (name.match(/[\p{L}\p{M}\p{Nd}]+/gu) ?? []).map(titleOf).join('');
}

/** Some text in quotes, for a script or for Liquid. It must have no backslash or double quote. */
export function quoted(text: string): string {
  return text.includes("'") ? `"${text}"` : `'${text}'`;
}
