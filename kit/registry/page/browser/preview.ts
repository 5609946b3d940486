// The frame in which a widget runs.
import { ask, type Failure } from './requests.js';
import { state, type Problem } from './state.js';

/** Milliseconds without a key after which the registry is asked. */
const PAUSE = 150;

let loading: AbortController | undefined;

function problemOf({ status, message }: Failure): Problem {
  if (status === 400)
    return {
      variant: 'warning',
      title: 'Check the parameters',
      message: message.replace(/^The parameters are not valid: /, ''),
    };
  if (status === 414 || status === 431)
    return { variant: 'warning', title: 'Check the parameters', message: 'They are too long to fit in an address.' };
  return {
    variant: 'danger',
    title: status >= 500 ? `The widget failed (${status})` : 'The preview could not be loaded',
    message,
  };
}

/** A new frame each time adds nothing to the browser's history, and lets the old one show until it has loaded. */
function swapFrame(path: string, title: string, signal: AbortSignal): void {
  const frames = document.getElementById('frames');
  const frame = document.createElement('iframe');
  frame.setAttribute('sandbox', 'allow-scripts allow-forms allow-popups');
  Object.assign(frame, { title, inert: true, src: path });
  const abandon = (): void => frame.remove();
  const reveal = (): void => {
    signal.removeEventListener('abort', abandon);
    while (frame.previousSibling) frame.previousSibling.remove();
    frame.inert = false;
    state.preview = {};
  };
  signal.addEventListener('abort', abandon);
  frame.addEventListener('load', reveal, { once: true, signal });
  frames?.append(frame);
}

export function clearPreview(problem?: Problem): void {
  loading?.abort();
  document.getElementById('frames')?.replaceChildren();
  state.preview = { problem };
}

export function showPreview(path: string, title: string): void {
  loading?.abort();
  const { signal } = (loading = new AbortController());
  state.preview.isBusy = true;
  const timer = setTimeout(async () => {
    try {
      // A sandboxed frame tells nothing of its status, and would show a failure as raw JSON.
      await (await ask(path, { signal })).arrayBuffer();
      if (!signal.aborted) swapFrame(path, title, signal);
    } catch (error) {
      if (!signal.aborted) clearPreview(problemOf(error as Failure));
    }
  }, PAUSE);
  signal.addEventListener('abort', () => clearTimeout(timer));
}
