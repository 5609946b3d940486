// Reads the tree that WebKit gives a screen reader (AT-SPI), in the words of Chromium's.
import type { Call } from './bus.js';

type Reference = [owner: string, path: string];

const ATSPI = 'org.a11y.atspi';
const GET = 'org.freedesktop.DBus.Properties.Get';
const CONTROLLER_FOR = 3;
/** Bit numbers in AT-SPI's state set. */
const STATE = {
  checked: 4,
  enabled: 8,
  expandable: 9,
  expanded: 10,
  focused: 12,
  horizontal: 14,
  modal: 16,
  selectable: 22,
  selected: 23,
  vertical: 29,
  indeterminate: 32,
  required: 33,
  invalid: 36,
  checkable: 41,
};

async function describe(call: Call, node: Reference): Promise<object> {
  const ask = <T>(member: string): Promise<T> => call(...node, `${ATSPI}.Accessible.${member}`);
  const get = <T>(kind: string, name: string): Promise<T> => call(...node, GET, `${ATSPI}.${kind}`, name);
  const [pairs, states, relations, interfaces, name, description] = await Promise.all([
    ask<[string, string][]>('GetAttributes'),
    ask<number[]>('GetState'),
    ask<[number, Reference[]][]>('GetRelationSet'),
    ask<string[]>('GetInterfaces'),
    get<string>('Accessible', 'Name'),
    get<string>('Accessible', 'Description'),
  ]);
  const attributes = Object.fromEntries(pairs);
  const has = (state: keyof typeof STATE): boolean => !!((states[STATE[state] >> 5]! >>> (STATE[state] & 31)) & 1);
  const isRange = interfaces.includes(`${ATSPI}.Value`);
  const textOf = async (): Promise<string | undefined> =>
    interfaces.includes(`${ATSPI}.Text`)
      ? (await call<string>(...node, `${ATSPI}.Text.GetText`, 0, -1)).trimEnd()
      : undefined;
  return {
    role: attributes['computed-role']?.replace(/^img$/, 'image'),
    name,
    description: description || undefined,
    value: isRange ? await get('Value', 'CurrentValue') : await textOf(),
    valuemax: isRange ? await get('Value', 'MaximumValue') : undefined,
    level: Number(attributes.level) || undefined,
    roledescription: attributes.roledescription,
    controls: relations.find(([kind]) => kind === CONTROLLER_FOR)?.[1].length,
    hasPopup: attributes.haspopup?.replace('true', 'menu'),
    checked: has('indeterminate') ? 'mixed' : has('checkable') ? String(has('checked')) : undefined,
    expanded: has('expanded') || (has('expandable') ? false : undefined),
    selected: has('selected'),
    orientation: (['horizontal', 'vertical'] as const).find(has),
    invalid: String(has('invalid')),
    disabled: !has('enabled') || undefined,
    focused: has('focused') || undefined,
    required: has('required'),
    modal: has('modal'),
  };
}

async function walk(call: Call, node: Reference): Promise<object[]> {
  const children = await call<Reference[]>(...node, `${ATSPI}.Accessible.GetChildren`);
  const below = await Promise.all(
    children.map(async (child) => [await describe(call, child), ...(await walk(call, child))]),
  );
  return below.flat();
}

export async function accessibilityTree(call: Call): Promise<object[]> {
  const names = await call<string[]>('org.freedesktop.DBus', '/', 'org.freedesktop.DBus.ListNames');
  const trees = names
    .filter((name) => name.includes('WebProcess'))
    .map(async (name) => {
      const [first] = await call<[Reference][]>(name, '/org/a11y/atspi/cache', `${ATSPI}.Cache.GetItems`);
      return first ? walk(call, first[0]) : [];
    });
  if (!trees.length) throw new Error(`No page is on the accessibility bus, only ${names.join(', ')}.`);
  return (await Promise.all(trees)).flat();
}
