// Loading the widget and the version that the address names.
import { batch, store } from '@org/widgets/store';
import { setUpPlayground } from './playground.js';
import { isPrerelease, newestOf } from './ranges.js';
import { getInfo, getVersions } from './requests.js';
import { state } from './state.js';

let loading: AbortController | undefined;

export async function loadWidget(): Promise<void> {
  loading?.abort();
  const { signal } = (loading = new AbortController());
  const { name, version: range } = store.route?.params ?? {};
  // Between versions of one widget the old view stays until the new one is ready.
  if (name !== state.widget.name)
    batch(() => {
      state.widget = { name };
      state.playground = { fields: [], faults: [], languages: [], locale: '' };
    });
  if (!name) return;
  state.widget.error = undefined;
  let known: typeof state.widget = { name };
  try {
    const { versions, history } = await getVersions(name, signal);
    const newest = newestOf(versions);
    const marked = versions.map((one) => ({
      ...one,
      isNewest: one.version === newest,
      isPrerelease: isPrerelease(one.version),
    }));
    known = { name, versions: marked, history };
    const info = await getInfo(name, range ?? newest ?? versions[0]!.version, signal);
    const shown = versions.find(({ version }) => version === info.version);
    // It was published between the two requests.
    if (!shown) throw new Error(`${name}@${info.version} is not in the list of versions yet.`);
    batch(() => {
      state.widget = { ...known, shown };
      setUpPlayground(info);
    });
  } catch (error) {
    if (!signal.aborted) state.widget = { ...known, error: (error as Error).message };
  }
}
