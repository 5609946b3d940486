import type { Command } from 'commander';
import { warnOnce } from './lifetime.js';

export function addAdd(program: Command): void {
  program
    .command('add')
    .description('add to the site in this folder; nothing is overwritten')
    .argument('<kind>', 'element, page, layout, brand, locale, model or mock')
    .argument('<name>', 'such as offer-card, shop/offers or pt-BR')
    .action(async (kind: string, name: string) => {
      const { add } = await import('../scaffold/add.js');
      const { files, edits = {}, notes } = await add(kind, name, warnOnce());
      for (const file of Object.keys(files)) console.log(`Made ${file}`);
      for (const file of Object.keys(edits)) console.log(`Updated ${file}`);
      console.log(`\n${notes.join('\n')}`);
    });
}
