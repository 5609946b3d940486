// Real files on disk, through the browser's own chooser and its own drag and drop.
import { executeServerCommand } from '@web/test-runner-commands';
import { centreOf } from './user.js';

/** By name: a file's text, its size in bytes, or a folder. */
export interface Tree {
  [name: string]: string | number | Tree;
}

/** Answers the file chooser that `open` brings up. */
export async function choose(files: Tree, open: () => unknown): Promise<void> {
  await executeServerCommand('await-chooser');
  await open();
  await executeServerCommand('answer-chooser', Object.entries(files));
}

/** Drags files over an element, runs `meanwhile`, and lets go. */
export async function drop(element: Element, files: Tree, meanwhile?: () => unknown): Promise<void> {
  const [x, y] = centreOf(element);
  const step = (type: string): Promise<unknown> =>
    executeServerCommand('drag-files', { type, x, y, files: Object.entries(files) });
  for (const type of ['dragEnter', 'dragOver']) await step(type);
  await meanwhile?.();
  await step('drop');
}
