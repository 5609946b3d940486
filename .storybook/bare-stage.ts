import { storyFrame } from './story-frame.js';

/** A stage like any other story's, which an example app fills to its edges. */
export function bareStage(...content: Node[]): HTMLElement {
  const stage = Object.assign(document.createElement('div'), { className: 'stage' });
  stage.style.cssText = 'display: block; min-block-size: 100vh; padding: 0; background: none';
  stage.append(...content);
  return stage;
}

/** A bare stage that another story fills, in a window of its own. */
export function windowStage(...story: Parameters<typeof storyFrame>): HTMLElement {
  const frame = storyFrame(...story);
  frame.style.cssText = 'display: block; inline-size: 100%; block-size: 100vh; border: 0';
  return bareStage(frame);
}
