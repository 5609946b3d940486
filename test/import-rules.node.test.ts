import { ESLint } from 'eslint';
import assert from 'node:assert/strict';
import { it } from 'node:test';

const eslint = new ESLint();

async function objections(filePath, specifier) {
  const [{ messages }] = await eslint.lintText(`import '${specifier}';\n`, { filePath });
  return messages.map(({ message }) => message).join();
}

for (const [file, specifier, expected] of [
  ['elements/profile-card/a.ts', '../ui-button/ui-button.js', /^$/],
  ['src/forms/a.ts', '../element/define.js', /^$/],
  ['elements/ui-button/a.ts', '../profile-card/profile-card.js', /No element imports a widget/],
  ['elements/ui-button/a.test.ts', '../profile-card/profile-card.js', /No element imports a widget/],
  ['elements/profile-card/a.ts', '../ui-avatar/initials.js', /entry module/],
  ['src/store/a.test.ts', '../../elements/ui-button/ui-button.js', /never imports elements/],
  ['src/store/a.ts', '../data/index.js', /src\/store may import only/],
  ['src/element/a.ts', '../forms/form-control.js', /src\/element may import only/],
  ['src/data/a.ts', 'node:fs', /nothing of Node/],
  ['kit/site/a.ts', '../../src/store/index.js', /public entry points/],
  ['src/store/json.ts', './branch.js', /Import cycle/],
]) {
  it(`the linter judges ${specifier} in ${file}`, async () =>
    assert.match(await objections(file, specifier), expected));
}
