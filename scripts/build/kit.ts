import { transform } from 'esbuild';
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { filesIn, read, root, write } from './project.js';

const NOT_SOURCE = /^kit\/(dist|node_modules|test|scaffold\/templates)(\/|$)|\.(test|d)\.ts$/;

/** Strips the kit's types into `kit/dist`. Worker threads and the bundler need plain JavaScript, so tests run that too. */
export async function buildKit(): Promise<void> {
  const sources = readdirSync(join(root, 'kit'), { withFileTypes: true })
    .filter(({ name }) => !NOT_SOURCE.test(`kit/${name}`))
    .flatMap((entry) => (entry.isDirectory() ? filesIn(`kit/${entry.name}`, /./) : `kit/${entry.name}`))
    .filter((file) => file.endsWith('.ts') && !NOT_SOURCE.test(file));
  const outputs = sources.map((file) => file.replace(/^kit/, 'kit/dist').replace(/\.ts$/, '.js'));
  const tsconfigRaw = read('tsconfig.json');
  await Promise.all(
    sources.map(async (sourcefile, index) => {
      const { code } = await transform(read(sourcefile), { sourcefile, loader: 'ts', target: 'node20', tsconfigRaw });
      write(outputs[index]!, code);
    }),
  );
  if (!existsSync(join(root, 'kit/dist'))) return;
  for (const file of filesIn('kit/dist', /\.js$/)) if (!outputs.includes(file)) rmSync(join(root, file));
}
