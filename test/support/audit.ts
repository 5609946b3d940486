import type Axe from 'axe-core';
import { everyElement } from '../../src/testing/tree.js';
import { harness } from './harness.js';
import { settled } from './inspect.js';

let loading: Promise<unknown> | undefined;

/** What axe objects to under an element. The contract sees elements at rest, so this is for their other states. */
export async function violations(root: Element): Promise<string[]> {
  await (loading ??= new Promise((onload) =>
    document.head.append(Object.assign(document.createElement('script'), { src: harness.axeUrl, onload })),
  ));
  await settled();
  for (const animation of [root, ...everyElement(root)].flatMap((one) => one.shadowRoot?.getAnimations() ?? [])) {
    if (animation.effect?.getComputedTiming().iterations !== Infinity) animation.finish();
  }
  const found = await (window as unknown as { axe: typeof Axe }).axe.run(root, {
    rules: { region: { enabled: false } },
  });
  return found.violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}
