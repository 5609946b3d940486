// Puts a story on the page, with the store, fixtures and toolbar choices that it should see.
import type { Decorator, StoryContext } from '@storybook/web-components-vite';
import { stateMarkup } from './markup.js';
import { log } from './panels/report.js';
import { setScene } from './scene.js';
import { reviveScripts } from './scripts.js';
import { storyFrame } from './story-frame.js';
import type { Setting } from './story.js';
import { asThumbnail, isThumbnail } from './thumbnail.js';
import { applyLanguage, applyLook, initialGlobals } from './toolbar.js';

function markupOf(context: StoryContext): string {
  const markup: unknown = (context.originalStoryFn as (...given: unknown[]) => unknown)(context.args, context);
  return typeof markup === 'string' ? markup : '';
}

/** What a reader copies. */
export function sourceOf(context: StoryContext): string {
  const { state } = context.parameters as Setting;
  return [markupOf(context), state && stateMarkup(state)].filter(Boolean).join('\n\n');
}

/** A page has one store. On a docs page the playground has it, and any other story that wants one gets a frame. */
function isFramed(context: StoryContext): boolean {
  const { framed, state, fixtures: routes } = context.parameters as Setting;
  if (context.viewMode !== 'docs' || context.parameters.isPlayground) return false;
  return Boolean(framed || state || routes || /\sbind=|\$store|@org\/widgets\/(store|router)/.test(markupOf(context)));
}

function frame({ id, name, globals }: StoryContext): HTMLElement {
  return Object.assign(storyFrame(id, name, globals), { className: 'story-frame' });
}

function fitFrame(stage: HTMLElement): void {
  const element = window.frameElement as HTMLElement | null;
  if (element?.className !== 'story-frame') return;
  new ResizeObserver(() => stage.offsetHeight && (element.style.height = `${stage.offsetHeight}px`)).observe(stage);
}

// Storybook sends links to the window around the preview, which would replace Storybook itself.
document.querySelector('base')?.removeAttribute('target');

// No server is behind a story's form, so what it would send goes to the Events panel.
window.addEventListener('submit', (event) => {
  const form = event.target as HTMLFormElement;
  if (event.defaultPrevented || form.method === 'dialog') return;
  event.preventDefault();
  log('submit', '<form>', Object.fromEntries(new FormData(form, event.submitter)));
});

export const onStage: Decorator = (story, context) => {
  const isDocs = context.viewMode === 'docs';
  applyLook(context.globals);
  // The prose of a docs page is English whatever its stories speak.
  applyLanguage(document.documentElement, isDocs ? initialGlobals : context.globals);
  if (!isDocs || context.parameters.isPlayground) setScene(`${context.viewMode}/${context.id}`, context.parameters);
  const content = story();
  if (isFramed(context)) return frame(context);
  if (typeof content !== 'string') return content;

  const { arrange = 'row', height = '', opens } = context.parameters as Setting;
  const stage = Object.assign(document.createElement('div'), { className: `stage ${arrange}`, innerHTML: content });
  stage.style.minHeight = height;
  applyLanguage(stage, context.globals);
  void reviveScripts(stage);
  fitFrame(stage);
  if (isThumbnail) asThumbnail(stage, opens);
  return stage;
};
