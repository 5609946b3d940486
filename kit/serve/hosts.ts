import type { Site } from '../site/site.js';

/**
 * The brand that a host name belongs to: by its `hosts` or its `url`, or else by the name's first label, as in
 * `harbour.localhost`.
 */
export function brandOfHost(site: Site, host: string, path = '/'): string | undefined {
  const asked = host.toLowerCase().replace(/\.?(:\d+)?$/, '');
  const claims = site.brands.filter((name) => {
    try {
      const { hosts = [], url } = site.brand(name).settings.value;
      const own = [...hosts, ...(url ? [new URL(url).hostname] : [])].map((one) =>
        one.toLowerCase().replace(/:\d+$/, ''),
      );
      return own.some((one) => one === asked || (one.startsWith('*.') && asked.endsWith(one.slice(1))));
    } catch {
      // A brand with a broken site.json must not take the others down.
      return false;
    }
  });
  const named = site.brands.find((name) => name.toLowerCase() === asked.replace(/^www\./, '').split('.')[0]);
  // Brands on one host differ by the path of their `url`.
  const baseOf = (name: string): string => site.brand(name).base;
  const [deepest] = claims
    .filter((name) => baseOf(name) !== '/' && `${path}/`.startsWith(baseOf(name)))
    .sort((a, b) => baseOf(b).length - baseOf(a).length);
  return (
    deepest ?? (claims.length === 1 ? claims[0] : (named ?? claims.find((name) => baseOf(name) === '/') ?? claims[0]))
  );
}
