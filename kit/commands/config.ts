import type { Command } from 'commander';
import { SITE } from './options.js';

export function addConfig(program: Command): void {
  program
    .command('config')
    .description("show a page's merged settings, and where each value came from")
    .argument('<page>', 'its name, route or file, such as offers')
    .argument(...SITE)
    .option('--brand <name>', 'with this brand on top')
    .option('--json', 'print { settings, values } as JSON')
    .action(async (page: string, root: string, { brand = '', json }: { brand?: string; json?: boolean }) => {
      const [{ Site }, { explain }] = await Promise.all([import('../site/site.js'), import('../site/explain.js')]);
      const site = await Site.open(root, { mode: 'build', warn: console.warn });
      const explained = explain(site.brand(brand), page);
      if (json) return console.log(JSON.stringify(explained, null, 2));
      const lines = explained.values.map(
        ({ path, value, from }) => [`${path} = ${value === null ? '(removed)' : JSON.stringify(value)}`, from] as const,
      );
      const width = Math.min(80, Math.max(...lines.map(([text]) => text.length)));
      for (const [text, from] of lines) console.log(`${text.padEnd(width)}  ${from}`);
    });
}
