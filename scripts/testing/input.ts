// The part of Puppeteer's keyboard and mouse that the test runner calls, as WebDriver actions.

interface Source {
  type: 'key' | 'pointer';
  id: string;
  parameters?: object;
  actions: object[];
}

export type Perform = (sources: Source[]) => Promise<unknown>;

type Button = (typeof BUTTONS)[number];
type Keyboard = Record<'down' | 'up' | 'press' | 'type', (key: string) => Promise<unknown>>;

interface Mouse {
  move(x: number, y: number): Promise<unknown>;
  click(x: number, y: number, options: { button?: Button }): Promise<unknown>;
  down(options: { button?: Button }): Promise<unknown>;
  up(options: { button?: Button }): Promise<unknown>;
  reset(): Promise<unknown>;
}

const BUTTONS = ['left', 'middle', 'right'] as const;
const KEYS: Record<string, string> = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  NumpadEnter: '\uE007',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  Space: ' ',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Delete: '\uE017',
  F2: '\uE032',
  F4: '\uE034',
  F6: '\uE036',
  F8: '\uE038',
  F10: '\uE03A',
  Meta: '\uE03D',
  '\n': '\uE006',
};

function codeOf(key: string): string {
  if (KEYS[key] || [...key].length === 1) return KEYS[key] ?? key;
  throw new Error(`The key "${key}" has no WebDriver code. Add it to scripts/testing/input.ts.`);
}

export function keyboard(perform: Perform): Keyboard {
  const send = (keys: string[], ...types: string[]): Promise<unknown> => {
    const actions = keys.flatMap((key) => types.map((type) => ({ type, value: codeOf(key) })));
    return perform([{ type: 'key', id: 'keyboard', actions }]);
  };
  return {
    down: (key) => send([key], 'keyDown'),
    up: (key) => send([key], 'keyUp'),
    press: (key) => send([key], 'keyDown', 'keyUp'),
    type: (text) => send([...text], 'keyDown', 'keyUp'),
  };
}

export function mouse(perform: Perform): Mouse {
  const send = (...actions: object[]): Promise<unknown> =>
    perform([{ type: 'pointer', id: 'mouse', parameters: { pointerType: 'mouse' }, actions }]);
  const to = (x: number, y: number): object => ({ type: 'pointerMove', duration: 0, x, y });
  const change = (type: string, button: Button = 'left'): object => ({ type, button: BUTTONS.indexOf(button) });
  return {
    move: (x, y) => send(to(x, y)),
    click: (x, y, { button }) => send(to(x, y), change('pointerDown', button), change('pointerUp', button)),
    down: ({ button }) => send(change('pointerDown', button)),
    up: ({ button }) => send(change('pointerUp', button)),
    reset: () => send(change('pointerUp'), to(0, 0)),
  };
}
