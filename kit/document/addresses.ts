export const ADDRESSES = ['href', 'src', 'srcset', 'action', 'formaction', 'poster', 'xlink:href', 'data'];

/** Browsers pass over white space and controls in a scheme. */
function wouldRun(address: string | undefined): boolean {
  return (
    !!address?.includes(':') && /^(javascript:|vbscript:|data:text\/html)/i.test(address.replace(/[\p{Cc}\s]/gu, ''))
  );
}

/** Removes the attributes whose address would run as a script, and gives their names. */
export function dropScriptAddresses(attributes: Record<string, string>): string[] {
  const dropped = ADDRESSES.filter((name) => wouldRun(attributes[name]));
  for (const name of dropped) Reflect.deleteProperty(attributes, name);
  return dropped;
}
