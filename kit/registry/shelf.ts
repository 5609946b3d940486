import { LRUCache } from 'lru-cache';
import semver from 'semver';
import { meant } from '../input/error.js';
import { Refusal } from './refusal.js';
import type { Entry } from './storage/log.js';

export interface Release {
  name: string;
  version: string;
  /** The sum of its stored manifest. */
  manifest: string;
  description?: string;
  publishedAt: string;
  publishedBy: string;
  withdrawn: boolean;
}

export interface Widget {
  /** The newest first. */
  releases: Release[];
  history: Entry[];
}

/** What the log adds up to: each widget's versions, and which of them ranges may resolve to. */
export class Shelf {
  readonly widgets = new Map<string, Widget>();
  readonly #resolved = new LRUCache<string, Release>({ max: 5000 });

  readonly apply = (entry: Entry): void => {
    const { action, name, version, manifest, description, at, by } = entry;
    const widget = this.widgets.get(name) ?? { releases: [], history: [] };
    const release = this.exact(name, version);
    if (action === 'publish' && !release) {
      const added = {
        name,
        version,
        manifest: manifest!,
        description,
        publishedAt: at,
        publishedBy: by,
        withdrawn: false,
      };
      const index = widget.releases.findIndex((other) => semver.gt(version, other.version));
      widget.releases.splice(index < 0 ? widget.releases.length : index, 0, added);
    } else if (release && action !== 'publish') release.withdrawn = action === 'rollback';
    else return;
    widget.history.push(entry);
    this.widgets.set(name, widget);
    this.#resolved.clear();
  };

  exact(name: string, version: string): Release | undefined {
    return this.widgets.get(name)?.releases.find((release) => release.version === version);
  }

  widget(name: string): Widget {
    const widget = this.widgets.get(name);
    if (widget) return widget;
    const near = meant(name.slice(0, 100), this.widgets.keys());
    throw new Refusal(
      404,
      `There is no widget ${JSON.stringify(name.slice(0, 100))}${near ? `; did you mean "${near}"?` : '.'}`,
    );
  }

  /** The highest version that is not withdrawn. A pre-release counts only where there is nothing else. */
  newest(name: string): Release | undefined {
    const offered = this.widget(name).releases.filter(({ withdrawn }) => !withdrawn);
    return offered.find(({ version }) => !version.includes('-')) ?? offered[0];
  }

  /** As npm would, but only an exact version reaches one that is withdrawn. */
  resolve(name: string, range: string): Release {
    const known = this.#resolved.get(`${name}@${range}`);
    if (known) return known;
    const { releases } = this.widget(name);
    const wanted = range === 'latest' ? '' : range;
    if (wanted.length > 200 || semver.validRange(wanted) === null) {
      throw new Refusal(400, `${JSON.stringify(wanted.slice(0, 200))} is not a range such as 1.x, ~1.2.0 or 1.2.3.`);
    }
    const pin = semver.clean(wanted);
    const release = pin
      ? this.exact(name, pin)
      : releases.find(({ version, withdrawn }) => !withdrawn && semver.satisfies(version, wanted));
    if (!release) {
      const some = releases.slice(0, 8).map(({ version, withdrawn }) => `${version}${withdrawn ? ' (withdrawn)' : ''}`);
      throw new Refusal(
        404,
        `${name} has no version for "${wanted || '*'}". It has ${some.join(', ')}${releases.length > 8 ? ' and older ones' : ''}.`,
      );
    }
    this.#resolved.set(`${name}@${range}`, release);
    return release;
  }
}
