/** A stage like any other story's, which an example app fills to its edges. */
export function bareStage(...content: Node[]): HTMLElement {
  const stage = Object.assign(document.createElement('div'), { className: 'stage' });
  stage.style.cssText = 'display: block; min-block-size: 100vh; padding: 0; background: none';
  stage.append(...content);
  return stage;
}
