// Real keys and a real pointer, through the browser's own input.
import { executeServerCommand, sendKeys, sendMouse } from '@web/test-runner-commands';
import { engine } from './capabilities.js';

/** WebKit's controls ignore keys until they are laid out, and a test can be quicker than the next frame. */
function layOut(page: Document = document): void {
  page.documentElement?.getBoundingClientRect();
  const inner = (page.activeElement as HTMLIFrameElement | null)?.contentDocument;
  if (inner) layOut(inner);
}

/** Presses keys in turn. Each may be a chord, such as `Shift+Tab`. */
export async function press(...keys: string[]): Promise<void> {
  for (const key of keys)
    await holding(key.split(/\+(?=.)/).slice(0, -1), () => sendKeys({ press: key.split(/\+(?=.)/).at(-1)! }));
}

export async function holding(keys: string[], act: () => Promise<void>): Promise<void> {
  layOut();
  for (const down of keys) await sendKeys({ down });
  try {
    await act();
  } finally {
    for (const up of keys) await sendKeys({ up });
  }
}

export function type(text: string): Promise<void> {
  layOut();
  return sendKeys({ type: text });
}

let hasComposed = false;

// Firefox ends a composition with events of its own, which must not reach the next test's field.
afterEach(async () => {
  if (hasComposed && engine === 'firefox') await executeServerCommand('end-composition');
  hasComposed = false;
});

/** Starts a real composition in the focused field, and presses keys while it is unfinished. */
export async function compose(text: string, ...keys: string[]): Promise<void> {
  hasComposed = true;
  await executeServerCommand('compose', text);
  for (const key of keys) await executeServerCommand('composing-key', key);
}

/** The middle of an element in the top window, which may be a frame or more above it. */
export function centreOf(element: Element): [number, number] {
  element.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  const box = element.getBoundingClientRect();
  let [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  for (
    let frame = element.ownerDocument.defaultView!.frameElement;
    frame && frame !== window.frameElement;
    frame = frame.ownerDocument.defaultView!.frameElement
  ) {
    const outer = frame.getBoundingClientRect();
    x += outer.x + frame.clientLeft;
    y += outer.y + frame.clientTop;
  }
  return [Math.round(x), Math.round(y)];
}

export function click(element: Element, button: 'left' | 'middle' | 'right' = 'left'): Promise<void> {
  return sendMouse({ type: 'click', position: centreOf(element), button });
}

export function hover(element: Element): Promise<void> {
  return sendMouse({ type: 'move', position: centreOf(element) });
}
