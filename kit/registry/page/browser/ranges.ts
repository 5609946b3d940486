// What the usual ranges resolve to. Each is a prefix of the version's numbers, so no semver parser need be sent.
import type { Version } from './requests.js';

export interface Effect {
  range: string;
  before: string | null;
  after: string | null;
}

export const isPrerelease = (version: string): boolean => version.includes('-');

/** `versions` has the highest first, as the registry lists them. */
function resolve(versions: Version[], prefix: string): string | null {
  return (
    versions.find(({ version, withdrawn }) => !withdrawn && !isPrerelease(version) && version.startsWith(prefix))
      ?.version ?? null
  );
}

/** As in the registry's list, a pre-release counts only where there is nothing else. */
export function newestOf(versions: Version[]): string | undefined {
  return resolve(versions, '') ?? versions.find(({ withdrawn }) => !withdrawn)?.version;
}

/** The numbers that compatible versions share, such as `1` or `0.4`, if that range resolves to this very version. */
export function lineOf(versions: Version[], version: string): string | undefined {
  const line = /^(0\.)?[1-9]\d*/.exec(version)?.[0];
  return line && resolve(versions, `${line}.`) === version ? line : undefined;
}

/** What withdrawing a version, or restoring a withdrawn one, does to the ranges that hold it. */
export function effectsOf(versions: Version[], version: string): Effect[] {
  if (isPrerelease(version)) return [];
  const changed = versions.map((one) => (one.version === version ? { ...one, withdrawn: !one.withdrawn } : one));
  const [major, minor] = version.split('.');
  return ['', `${major}.`, `${major}.${minor}.`].map((prefix) => ({
    range: prefix ? `${prefix}x` : 'latest',
    before: resolve(versions, prefix),
    after: resolve(changed, prefix),
  }));
}
