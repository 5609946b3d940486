import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import ts from 'typescript';
import { filesIn, read, root, tags } from '../scripts/build/project.js';

const LANGUAGES = ['ar', 'de', 'es', 'fr', 'ja', 'pl', 'pt', 'zh'];
const sources = ['elements', 'src'].flatMap((folder) => filesIn(folder, /(?<!\.(test|stories|styles|generated))\.ts$/));
const manifest = JSON.parse(read('custom-elements.json'));

/** The messages that a file passes to `t()`, by their key in a catalogue. */
function messagesIn(file) {
  const found = new Map();
  const field = (node, name) => node?.properties?.find((one) => one.name?.text === name)?.initializer.text;
  const visit = (node) => {
    if (ts.isCallExpression(node) && node.expression.getText() === 't') {
      const [message, , options] = node.arguments;
      const text = ts.isStringLiteralLike(message) ? message.text : field(message, 'other');
      assert.ok(text, `${file}: give t() its text directly, not ${message.getText()}`);
      const context = field(options, 'context');
      found.set(context ? `${context}|${text}` : text, { text, isPlural: !ts.isStringLiteralLike(message) });
    }
    node.forEachChild(visit);
  };
  visit(ts.createSourceFile(file, read(file), ts.ScriptTarget.Latest, true));
  return found;
}

const placeholders = (text) => [...new Set(text.match(/\{\w+\}/g))].filter((name) => name !== '{count}').sort();

describe('built-in strings', () => {
  for (const folder of new Set(sources.map((file) => file.split('/', 2).join('/')))) {
    const files = sources.filter((file) => file.startsWith(`${folder}/`));
    const messages = new Map(files.flatMap((file) => [...messagesIn(file)]));
    const catalogues = files.filter((file) => file.endsWith('.strings.ts'));
    if (!messages.size && !catalogues.length) continue;

    it(`${folder} has each of its own in every language, and no others`, async () => {
      const modules = await Promise.all(catalogues.map((file) => import(`../${file}`)));
      for (const language of LANGUAGES) {
        const catalogue = Object.assign({}, ...modules.map((module) => module.default[language]));
        assert.deepEqual(Object.keys(catalogue).sort(), [...messages.keys()].sort(), `${language} differs`);
        // Romance languages have a form for millions, which `other` serves well enough.
        const forms = new Intl.PluralRules(language)
          .resolvedOptions()
          .pluralCategories.filter((form) => form !== 'many' || /ar|pl/.test(language));
        for (const [key, { text, isPlural }] of messages) {
          const translations =
            isPlural && forms.length > 1
              ? forms.map((form) => catalogue[key][form])
              : [catalogue[key].other ?? catalogue[key]];
          for (const translation of translations) {
            assert.ok(translation, `${language}: "${key}" lacks one of ${forms}`);
            assert.deepEqual(placeholders(translation), placeholders(text), `${language}: "${key}"`);
          }
        }
      }
    });
  }
});

/** How a story file shows each state: in its markup, or in the name of a story where it takes a request or a click. */
const STATES = {
  disabled: /\sdisabled[\s>]/,
  readonly: /\sreadonly[\s>]/,
  error: /\serror="|export const \w*Failed|the first try fails/,
  loading: /export const \w*(Loading|Waiting)/,
  empty: /export const \w*(Empty|NoData)/,
};

for (const tag of tags()) {
  const element = manifest.modules.map(({ declarations }) => declarations[0]).find(({ tagName }) => tagName === tag);

  it(`elements/${tag} is whole and documented`, () => {
    const files = filesIn(`elements/${tag}`, /./);
    for (const ending of ['.template.ts', '.scss', '.test.ts', '.stories.ts', '.usage.md']) {
      assert.ok(files.includes(`elements/${tag}/${tag}${ending}`), `${tag}${ending} is missing`);
    }
    assert.match(read(`elements/${tag}/${tag}.ts`), new RegExp(`interface HTMLElementTagNameMap \\{\\s+'${tag}'`));
    assert.ok(element.summary, 'It has no @summary');
    assert.deepEqual(
      element.members.filter(({ description }) => !description).map(({ name }) => name),
      [],
      'These have no description',
    );
  });

  it(`elements/${tag} says when to use it, its keys and its accessibility`, () => {
    const notes = read(`elements/${tag}/${tag}.usage.md`);
    const sections = Object.fromEntries(
      [...notes.matchAll(/^## (.+)\n([^]*?)(?=^## |(?![^]))/gm)].map((match) => match.slice(1)),
    );
    assert.deepEqual(Object.keys(sections), ['When to use', 'When not to use', 'Keyboard', 'Accessibility']);
    for (const [heading, text] of Object.entries(sections)) assert.ok(text.trim(), `"${heading}" is empty`);
    assert.match(sections['When not to use'], /\]\(\.\.\/[\w-]+\/[\w-]+\.usage\.md\)/, 'Link to the better element');
    for (const [, path] of notes.matchAll(/\]\((\.[^)#]+)/g))
      assert.ok(existsSync(join(root, 'elements', tag, path)), `${path} does not exist`);
    const code = sources.filter((file) => file.startsWith(`elements/${tag}/`)).map(read);
    if (code.join().includes(': KeyboardEvent'))
      assert.match(sections.Keyboard, /<kbd>/, 'It handles keys, so list them');
  });

  it(`elements/${tag} has a story for each of its states`, () => {
    const stories = read(`elements/${tag}/${tag}.stories.ts`);
    const names = [...element.attributes, ...(element.cssStates ?? [])].map(({ name }) => name);
    assert.deepEqual(
      Object.keys(STATES).filter((state) => names.includes(state) && !STATES[state].test(stories)),
      [],
    );
  });
}
