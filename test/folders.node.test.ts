import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import ts from 'typescript';
import { filesIn, read, tags } from '../scripts/build/project.js';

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

for (const tag of tags()) {
  it(`elements/${tag} is whole and documented`, () => {
    const files = filesIn(`elements/${tag}`, /./);
    for (const ending of ['.template.ts', '.scss', '.test.ts', '.stories.ts']) {
      assert.ok(files.includes(`elements/${tag}/${tag}${ending}`), `${tag}${ending} is missing`);
    }
    assert.match(read(`elements/${tag}/${tag}.ts`), new RegExp(`interface HTMLElementTagNameMap \\{\\s+'${tag}'`));
    const element = manifest.modules.map(({ declarations }) => declarations[0]).find(({ tagName }) => tagName === tag);
    assert.ok(element.summary, 'It has no @summary');
    assert.deepEqual(
      element.members.filter(({ description }) => !description).map(({ name }) => name),
      [],
      'These have no description',
    );
  });
}
