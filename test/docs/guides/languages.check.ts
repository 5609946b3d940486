import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { guide } from '../blocks.js';
import { failOnConsoleProblems, paste } from '../reader.js';

const block = guide('languages');
const I18N = "import { addTranslations, setLocale, t } from '@org/widgets/i18n';";
/** Keeps what each line that calls `t` gives. */
const noting = (code) => `const said = [];\n${code.replace(/^(t\(.*\));/gm, 'said.push($1);')}\nexport default said;`;

describe('languages', () => {
  failOnConsoleProblems();

  it('loads French for Canadian French', async () => {
    const { run, page } = await paste('', { '/fr.js': "export default { 'Welcome, {name}': 'Bienvenue, {name}' };" });
    assert.deepEqual(await run(noting(block("setLocale('fr-CA')"))), ['Bienvenue, Ada']);
    assert.equal(await page.$eval('html', ({ lang }) => lang), 'fr-CA');
  });

  it('chooses plurals and contexts, in English and from the Polish catalogue', async () => {
    const { run } = await paste('', { '/pl.js': block('// pl.js') });
    const messages = noting(block("context: 'verb'"));
    assert.deepEqual(await run(I18N, 'const count = 0;', messages), ['No replies', 'Post']);
    const polish = "addTranslations('pl', () => import('./pl.js')); await setLocale('pl'); const count = 3;";
    assert.deepEqual(await run(I18N, polish, messages), ['3 odpowiedzi', 'Opublikuj']);
  });

  it('formats a number and leaves a year alone', async () => {
    const code = block('posts since');
    assert.deepEqual(await (await paste('')).run(I18N, noting(code)), [/\/\/ (.*)/.exec(code)[1]]);
  });

  it('changes a built-in string', async () => {
    const reader = await paste('<profile-card></profile-card><profile-card lang="de"></profile-card>');
    await reader.run(I18N, block('No profile yet'));
    await reader.sees(/Nobody here.*Hier ist noch niemand/);
  });

  it('formats numbers and dates', async () => {
    const reader = await paste(block('<ui-format-number'));
    await reader.sees(/€49\.90 None yet March 9, 2026 at 3:30 PM/);
    await reader.run("import { store } from '@org/widgets/store'; store.member = { followers: 12500 };");
    await reader.sees(/€49\.90 13K/);
  });
});
