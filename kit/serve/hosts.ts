import type { Site } from '../site/site.js';

/**
 * The brand that a host name belongs to: by its `hosts` or its `url`, or else by the name's first label, as in
 * `harbour.localhost`.
 */
export function brandOfHost(site: Site, host: string): string | undefined {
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
  return claims.length === 1 ? claims[0] : (named ?? claims[0]);
}
