import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { isCustomTag } from '../document/tags.js';
import { libraryTags } from '../compile/home.js';
import { fromTemplates, taken, type Addition } from './files.js';
import { checkedName, pascalCase, titleOf, unfit } from './names.js';
import { isLibrary } from './project.js';

/** The names that an element's own files use for something else. */
const IN_USE = /^(WidgetElement|TemplateResult|Promise)$/;

export function newElement(root: string, tag: string): Addition {
  if (!isCustomTag(tag)) {
    throw unfit(tag, 'an element', 'a tag begins with a letter, is in lower case and has a hyphen, like offer-card');
  }
  checkedName(tag, 'an element');
  const folder = `elements/${tag}`;
  if (existsSync(join(root, folder)) && readdirSync(join(root, folder)).length) throw taken(folder);
  const values = { tag, title: titleOf(tag), class: pascalCase(tag).replace(IN_USE, 'Own$1') };
  if (isLibrary(root)) {
    const paths = { i18n: '../../src/i18n/translate.js', themes: '../../themes' };
    return {
      files: { ...fromTemplates('element', { ...values, ...paths }), ...fromTemplates('library-element', values) },
      notes: [`"npm start" shows it, and "npm test -- ${tag}" tests it.`, `Say in ${tag}.usage.md when to use it.`],
    };
  }
  if (libraryTags().includes(tag)) throw unfit(tag, 'an element', 'the library has one by that name');
  return {
    files: fromTemplates('element', { ...values, i18n: '@org/widgets/i18n', themes: '@org/widgets/themes' }),
    notes: [`Put <${tag} name="Ada"></${tag}> in a page. "widgets test ${tag}" tests it.`],
  };
}
