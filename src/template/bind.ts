import { focused } from '../element/focus.js';
import { batch, createStore, watch } from '../store/index.js';
import { between, Cursor, inside } from './cursor.js';
import type { Scope } from './expression.js';
import type { BlockStep, ElementStep, Step } from './plan.js';
import { rowsOf, within, type Row } from './rows.js';

type Stop = () => void;

/** Live nodes between two comments. */
export interface View {
  marks: [open: Comment, close: Comment];
  /** Stops following the store, and leaves the nodes as they are. */
  stop(): void;
  remove(): void;
}

/** Shows a template's steps at a cursor, and keeps them up to date. */
export function bind(steps: Step<Node>[], scope: Scope, cursor: Cursor): View {
  const marks = cursor.enclose();
  const stops: Stop[] = [];
  const content = inside(marks);
  bindSteps(steps, scope, content, stops);
  content.finish();
  const stop = (): void => stops.splice(0).forEach((one) => one());
  return {
    marks,
    stop,
    remove() {
      stop();
      for (const node of between(...marks)) node.remove();
    },
  };
}

function follow<T>(read: () => T, show: (value: T) => void, stops: Stop[]): void {
  let first: T;
  stops.push(watch(() => (first = read()), show));
  show(first!);
}

function bindSteps(steps: Step<Node>[], scope: Scope, cursor: Cursor, stops: Stop[]): void {
  for (const step of steps) {
    if (step.kind === 'block') bindBlock(step, scope, cursor, stops);
    else if (step.kind === 'element') bindElement(step, scope, cursor, stops);
    else {
      const node = cursor.take<Text>('#text') ?? cursor.add(new Text());
      follow(
        () => step.text(scope),
        (text) => text === node.data || (node.data = text),
        stops,
      );
    }
  }
}

function bindElement({ source, bound, steps }: ElementStep<Node>, scope: Scope, cursor: Cursor, stops: Stop[]): void {
  const served = cursor.take<Element>(source.nodeName);
  // A copy stays inert until it is added, so it never requests an address that still has a placeholder in it.
  const element = served ?? (source.cloneNode(!steps) as Element);
  for (const [name, read] of bound)
    follow(
      () => read(scope),
      (value) => setAttribute(element, name, value),
      stops,
    );
  if (steps) {
    const children = new Cursor(element, element.firstChild);
    bindSteps(steps, scope, children, stops);
    // A custom element may have children of its own making.
    if (!element.localName.includes('-')) children.finish();
  }
  if (element.localName === 'select' && bound.has('value')) keepChosen(element as HTMLSelectElement, stops);
  if (!served) cursor.add(element);
}

/** A select forgets a value that it has no option for, and options often arrive later. */
function keepChosen(select: HTMLSelectElement, stops: Stop[]): void {
  let chosen: HTMLOptionElement | undefined;
  const choose = (): void => {
    const value = select.getAttribute('value') ?? '';
    const option = [...select.options].find((one) => one.value === value);
    if (option !== chosen) select.value = value;
    chosen = option;
  };
  const observer = new MutationObserver(choose);
  observer.observe(select, { subtree: true, childList: true, characterData: true, attributeFilter: ['value'] });
  stops.push(() => observer.disconnect());
  choose();
}

function setAttribute(element: Element, name: string, value: string | null): void {
  if (value === element.getAttribute(name)) return;
  if (value === null) element.removeAttribute(name);
  else element.setAttribute(name, value);
  // Once a control has been edited, it no longer follows these attributes.
  const control = element as Element & Record<string, unknown>;
  if (name === 'value' && 'form' in element && element.getAttribute('type') !== 'file') control.value = value ?? '';
  else if (/^(checked|selected)$/.test(name) && name in element) control[name] = value !== null;
}

interface LiveRow {
  view: View;
  update(row: Row): void;
}

function bindRow(block: BlockStep<Node>, scope: Scope, first: Row, cursor: Cursor): LiveRow {
  let row = first;
  // The item itself stays out of this store, which would copy it.
  const turns = createStore({ $item: 0, $index: 0, $key: 0 });
  // With a prototype, V8 would keep the first row's getters for good, and with them its nodes.
  const names = Object.create(null) as object;
  for (const name of block.each ? (['$item', '$index', '$key'] as const) : []) {
    Object.defineProperty(names, name, { get: () => (void turns[name], row[name]) });
  }
  return {
    view: bind(block.steps, within(scope, names), cursor),
    update(next) {
      const before = row;
      row = next;
      for (const name of ['$item', '$index', '$key'] as const) if (next[name] !== before[name]) turns[name]++;
    },
  };
}

function bindBlock(block: BlockStep<Node>, scope: Scope, cursor: Cursor, stops: Stop[]): void {
  const marks = cursor.enclose();
  /** Several rows may have one identity. */
  let shown = new Map<unknown, LiveRow[]>();
  let served: Cursor | undefined = inside(marks);

  function show(rows: Row[]): void {
    const before = shown;
    const kept = rows.map((row) => before.get(row.identity)?.shift());
    for (const gone of before.values()) for (const { view } of gone) view.remove();
    shown = new Map();
    let last: ChildNode = marks[0];
    rows.forEach((row, index) => {
      const next = last.nextSibling;
      const live = kept[index] ?? bindRow(block, scope, row, served ?? new Cursor(last.parentNode!, next, next));
      live.update(row);
      if (kept[index] && live.view.marks[0] !== next) move(live.view, last);
      if (!shown.get(row.identity)?.push(live)) shown.set(row.identity, [live]);
      last = live.view.marks[1];
    });
    served?.finish();
    served = undefined;
  }

  follow(
    () => rowsOf(block, scope),
    (rows) => batch(() => show(rows)),
    stops,
  );
  stops.push(() => shown.forEach((rows) => rows.forEach(({ view }) => view.stop())));
}

/** Moving a node takes the focus from it, so it is given back. */
function move({ marks }: View, after: ChildNode): void {
  const before = focused();
  after.after(...between(...marks));
  if (document.activeElement === document.body) before?.focus({ preventScroll: true });
}
