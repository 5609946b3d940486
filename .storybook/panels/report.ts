// Runs in the preview, and tells the panels what happens to the store and which events the elements fire.
import { addons } from 'storybook/preview-api';
import { snapshot, store, watch } from '../../src/store/index.js';
import { elements } from '../manifest.js';
import { LOG_CLEARED, LOGGED, STORE_EDITED, STORE_SHOWN, type Entry, type Leaf } from './messages.js';

const LONGEST_DETAIL = 400;
const MOST_WRITES = 20;
const SECRET = '••••••';

const channel = addons.getChannel();
/** A story in a frame of a docs page has no panels. */
const hasPanels = window.frameElement?.id === 'storybook-preview-iframe';

function readable(key: string, value: unknown): unknown {
  if (/password/i.test(key)) return SECRET;
  if (value instanceof Element) return `<${value.localName}>`;
  if (value instanceof File) return value.name;
  return value instanceof Error ? value.message : value;
}

function asText(detail: unknown): string {
  try {
    return JSON.stringify(detail ?? undefined, readable) ?? '';
  } catch {
    // A page's own data may be circular.
    return String(detail);
  }
}

export function log(name: string, source: string, detail: unknown): void {
  const text = asText(detail);
  const shown = text.length > LONGEST_DETAIL ? `${text.slice(0, LONGEST_DETAIL)}…` : text;
  if (hasPanels) channel.emit(LOGGED, { time: Date.now(), name, source, detail: shown } satisfies Entry);
}

function valueOf(target: HTMLInputElement & { values?: unknown; page?: number }): unknown {
  if (target.type === 'password') return SECRET;
  if (typeof target.checked === 'boolean' && target.type === 'checkbox') return target.checked;
  return (target.multiple ? target.values : undefined) ?? target.value ?? target.page;
}

function onEvent(event: Event): void {
  const target = event.target as HTMLInputElement;
  if (!target.localName?.includes('-')) return;
  const isOfValue = event.type === 'input' || event.type === 'change';
  log(
    event.type,
    `<${target.localName}>`,
    isOfValue ? valueOf(target) : event instanceof CustomEvent ? event.detail : null,
  );
}

function leavesOf(value: unknown, path: string[] = []): Leaf[] {
  const children = typeof value === 'object' && value ? Object.entries(value) : [];
  if (!children.length && path.length) return [{ path, json: JSON.stringify(value) }];
  return children.flatMap(([key, child]) => leavesOf(child, [...path, key]));
}

let known = new Map<string, string>();

function showStore(): void {
  const leaves = leavesOf(snapshot(store));
  const before = known;
  known = new Map(leaves.map(({ path, json }) => [path.join('.'), json]));
  const written = [...new Set([...known.keys(), ...before.keys()])].filter(
    (path) => known.get(path) !== before.get(path),
  );
  for (const path of written.slice(0, MOST_WRITES)) log('store', path, JSON.parse(known.get(path) ?? 'null'));
  if (written.length > MOST_WRITES) log('store', `${written.length - MOST_WRITES} more paths`, null);
  channel.emit(STORE_SHOWN, leaves);
}

function write({ path, json }: Leaf): void {
  const branch = path.slice(0, -1).reduce((parent, key) => parent?.[key], store);
  if (branch) branch[path.at(-1)!] = JSON.parse(json);
}

/** Begins the log of another story. */
export function startReport(): void {
  if (!hasPanels) return;
  showStore();
  channel.emit(LOG_CLEARED);
}

if (hasPanels) {
  watch(() => JSON.stringify(store), showStore);
  channel.on(STORE_EDITED, write);
  // Capturing hears the events that do not bubble.
  for (const { name } of elements.flatMap(({ events = [] }) => events)) window.addEventListener(name, onEvent, true);
}
