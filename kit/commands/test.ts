import type { Command } from 'commander';
import { warnOnce } from './lifetime.js';

export function addTest(program: Command): void {
  program
    .command('test')
    .description("run this folder's *.test.ts files in a browser, with mocks/ answering")
    .argument('[words...]', 'only the files whose path contains one of these')
    .option('--brand <name>', "run the shared tests with this brand's files on top")
    .action(async (words: string[], { brand }: { brand?: string }) => {
      const { isLibrary, openProject } = await import('../scaffold/project.js');
      if (isLibrary('.')) throw new RangeError('The library has a runner of its own. Use "npm test" here.');
      const [site, { runTests }] = await Promise.all([openProject('.', warnOnce()), import('../testing/run.js')]);
      const hasPassed = await runTests(site, words, brand);
      // A mock's module may hold a timer.
      process.stdout.write('', () => process.exit(hasPassed ? 0 : 1));
    });
}
