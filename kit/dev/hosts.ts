import { isIP } from 'node:net';
import { hostsOf, isAmong, nameIn } from '../serve/hosts.js';
import type { LiveSite } from '../serve/live-site.js';

export interface HostGuard {
  /** Judges by the site's hosts as they were last read. */
  knows(host: string): boolean;
  admits(host: string): Promise<boolean>;
}

/**
 * Another site can point its own name at 127.0.0.1, and would then read our pages and their source maps. So a server on
 * loopback answers only to names that cannot be a stranger's.
 */
export function hostGuard(live: LiveSite, boundTo: string): HostGuard {
  const isLoopback = /^(::ffff:)?127\.|^::1$/.test(boundTo);
  const own = new Map<string, string[]>();

  function isLocal(host: string): boolean {
    const name = nameIn(host);
    return !isLoopback || /^([\w-]+\.)*localhost$/.test(name) || !!isIP(name.replace(/^\[(.*)\]$/, '$1'));
  }

  function knows(host: string): boolean {
    return isLocal(host) || isAmong(nameIn(host), [...own.values()].flat());
  }

  async function admits(host: string): Promise<boolean> {
    if (isLocal(host)) return true;
    const site = await live.current().catch(() => undefined);
    for (const brand of site?.brands ?? []) {
      try {
        own.set(brand, hostsOf(site!, brand));
      } catch {
        // While site.json is broken its last hosts stand, so that they can show the error.
      }
    }
    return knows(host);
  }

  return { knows, admits };
}
