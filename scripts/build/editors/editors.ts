import { elements } from '../elements.js';
import { write } from '../project.js';
import { cssData, htmlData } from './vscode.js';
import { webTypes } from './web-types.js';

/** Completion and hover text for editors, from the manifest and the default theme. Generate first. */
export function buildEditorData(): void {
  const all = elements();
  const files = { 'vscode.html-data': htmlData(all), 'vscode.css-data': cssData(all), 'web-types': webTypes(all) };
  for (const [name, data] of Object.entries(files)) write(`dist/editors/${name}.json`, `${JSON.stringify(data)}\n`);
}
