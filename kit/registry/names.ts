import semver from 'semver';
import { isCustomTag } from '../document/tags.js';
import { hash } from '../input/hash.js';

/** OpenComponents' Node client asks for this one, so no widget can have its name. */
export const OC_CLIENT = 'oc-client';

/** Says why a widget cannot have a name, if it cannot. */
export function objectionToName(name: string): string | undefined {
  if (name === OC_CLIENT) return `"${name}" is reserved`;
  const isPlain = /^[a-z][a-z\d]*(-[a-z\d]+)+$/.test(name) && isCustomTag(name) && name.length <= 100;
  return isPlain
    ? undefined
    : `${JSON.stringify(name.slice(0, 120))} is not a tag of lower-case letters, digits and hyphens, like hello-card`;
}

/** With build metadata, two versions could be equal to every range. */
export function objectionToVersion(version: string): string | undefined {
  const isPlain = semver.valid(version) === version && version.length <= 100;
  return isPlain
    ? undefined
    : `${JSON.stringify(version.slice(0, 120))} is not a version such as 1.2.0 or 2.0.0-beta.1`;
}

/** A page has one definition of a tag, so each version has a tag of its own: `hello-card--1-2-0`. */
export function versionedTag(tag: string, name: string, version: string): string {
  const { major, minor, patch, prerelease } = semver.parse(version)!;
  const isOwn = tag === name && !prerelease.length;
  return `${tag}--${major}-${minor}-${patch}${isOwn ? '' : `-${hash(`${name}@${version}`).slice(0, 6)}`}`;
}
