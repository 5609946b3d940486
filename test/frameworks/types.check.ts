// Each app's `mistakes` file has right lines, and wrong ones that say what the error must mention.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { here, isChosen, tool } from './commands.js';

const OF_TSC = /^(?:(.+?)\((\d+),\d+\): )?error (.*(?:\n .*)*)/gm;
const OF_SVELTE = /^\d+ (?:ERROR|WARNING) "(.+?)" (\d+):\d+ (.*)/gm;

const checkers = [
  ['react', 'mistakes.tsx', OF_TSC, 'tsc'],
  ['preact', 'mistakes.tsx', OF_TSC, 'tsc'],
  ['vue', 'mistakes.vue', OF_TSC, 'vue-tsc'],
  ['svelte', 'mistakes.svelte', OF_SVELTE, 'svelte-check', '--tsconfig', 'tsconfig.json', '--output', 'machine'],
];

for (const [app, mistakes, pattern, ...command] of checkers.filter(([name]) => isChosen(name))) {
  describe(`${command[0]} on the ${app} app`, () => {
    const marked = readFileSync(join(here, 'apps', app, mistakes), 'utf8')
      .split('\n')
      .map((text, index) => ({ line: index + 1, parts: /(<.*?)(?:, \/\/|<!--) wrong: (\S+)/.exec(text) }))
      .filter(({ parts }) => parts);
    let errors;

    before(async () => {
      const output = await tool(app, ...command).catch((error) => error.message);
      errors = [...output.matchAll(pattern)].map(([, file, line, text]) => ({ file, line: +line, text }));
      assert.ok(errors.length && marked.length, output);
    });

    it('passes the app, the right lines and the typings themselves', () => {
      const isMarked = (error) => error.file === mistakes && marked.some(({ line }) => line === error.line);
      assert.deepEqual(
        errors.filter((error) => !isMarked(error)),
        [],
      );
    });

    for (const { line, parts } of marked) {
      it(`refuses ${parts[1]}`, () => {
        const texts = errors.filter((error) => error.file === mistakes && error.line === line).map(({ text }) => text);
        assert.match(texts.join().replaceAll('\\"', '"'), new RegExp(parts[2]));
      });
    }
  });
}
