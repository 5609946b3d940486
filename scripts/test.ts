// Runs every test but the kit's slow ones, or with words after `npm test --`, those whose path contains one of them.
// With `--browser=chromium`, `firefox` or `webkit` it runs only the browser's tests, in that engine.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { parseArgs, stripVTControlCharacters } from 'node:util';
import { generate } from './build/generate.js';
import { buildKit } from './build/kit.js';
import { buildLibraryIfStale } from './build/modules.js';
import { filesIn, root, tags } from './build/project.js';
import { launcherFor } from './testing/engines.js';

const CONTRACT = 'test/contract.test.ts';
const RUNNER = join(root, 'node_modules/@web/test-runner/dist/bin.js');

interface Job {
  name: string;
  args: string[];
  env?: Record<string, string>;
}

const {
  values: { browser: engine },
  positionals: words,
} = parseArgs({ options: { browser: { type: 'string' } }, allowPositionals: true });
const isChosen = (path: string): boolean => !words.length || words.some((word) => path.includes(word));
const files = ['elements', 'src', 'test', 'themes', 'kit/test']
  .flatMap((folder) => filesIn(folder, /\.test\.ts$/))
  .filter(
    (file) => file !== CONTRACT && !/^(kit\/)?test\/(chrome|package|storybook|services)\//.test(file) && isChosen(file),
  )
  .filter((file) => words.length || !file.includes('/end-to-end/'))
  .filter((file) => !engine || !file.endsWith('.node.test.ts'));
const inNode = files.filter((file) => file.endsWith('.node.test.ts'));
const inBrowser = files.filter((file) => !inNode.includes(file));
const chosenTags = tags().filter((tag) => isChosen(CONTRACT) || isChosen(`elements/${tag}/`));

const lanes = Math.min(4, Math.max(2, availableParallelism()));

/** Deals a long list out into several runs, so that every lane has work until the end. */
function inParts(name: string, items: string[], job: (part: string[]) => Omit<Job, 'name'>): Job[] {
  const count = Math.min(lanes, Math.ceil(items.length / 16));
  return Array.from({ length: count }, (_, part) => ({
    name: count > 1 ? `${name}, part ${part + 1} of ${count}` : name,
    ...job(items.filter((_, index) => index % count === part)),
  }));
}

const jobs: Job[] = [
  ...inParts('Browser', inBrowser, (part) => ({ args: [RUNNER, ...part] })),
  ...inParts('Contract', chosenTags, (part) => ({ args: [RUNNER, CONTRACT], env: { CONTRACT_TAGS: part.join() } })),
  ...inParts('Node', inNode, (part) => ({ args: ['--import', 'tsx', '--test', '--test-reporter=spec', ...part] })),
];
if (!jobs.length) throw new Error(`No test's path contains ${words.join(' or ')}.`);

const total = { passed: 0, failed: 0, skipped: 0 };

async function run({ name, args, env }: Job): Promise<void> {
  const child = spawn(process.execPath, args, {
    cwd: root,
    env: { ...process.env, TEST_ENGINE: engine, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  console.log(`${name}: running…`);
  let output = '';
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding('utf8').on('data', (text: string) => (output += text));
  const [code] = (await once(child, 'close')) as [number | null];
  const counts = [...output.matchAll(/(\d+) passed, (\d+) failed|pass (\d+)\n.*fail (\d+)/g)].at(-1);
  const passed = Number(counts?.[1] ?? counts?.[3] ?? 0);
  // A run that breaks down before its tests still counts as a failure.
  const failed = Number(counts?.[2] ?? counts?.[4] ?? 0) || (code === 0 && passed ? 0 : 1);
  const skipped = Number([...stripVTControlCharacters(output).matchAll(/ failed, (\d+) skipped/g)].at(-1)?.[1] ?? 0);
  total.skipped += skipped;
  total.passed += passed;
  total.failed += failed;
  if (failed)
    console.log(
      stripVTControlCharacters(output)
        .replace(/^(Running|Chrome:|Firefox:|WebKit:|Finished).*\n+/gm, '')
        .replace(/^[^]*failing tests:/, ''),
    );
  console.log(`${name}: ${failed ? `${failed} of ${passed + failed} went wrong` : `all ${passed} are fine`}`);
}

// Says if the engine is missing, and unpacks the packaged browser if it is needed, before two runners both try to.
await launcherFor(engine).catch(({ message }: Error) => {
  console.error(message);
  process.exit(1);
});
await generate();
if (files.some((file) => file.startsWith('kit/'))) {
  await buildLibraryIfStale();
  await buildKit();
}
const lane = async (): Promise<void> => {
  for (let job; (job = jobs.shift());) await run(job);
};
await Promise.all(Array.from({ length: lanes }, lane));
console.log(`\n${total.passed} passed, ${total.failed} failed${total.skipped ? `, ${total.skipped} skipped` : ''}`);
process.exitCode = total.failed ? 1 : 0;
