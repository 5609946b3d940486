import type { Command } from 'commander';
import { warnOnce } from './lifetime.js';
import { SITE } from './options.js';

export function addExtract(program: Command): void {
  program
    .command('extract')
    .description('update the .po files with the messages of pages, widgets and scripts')
    .argument(...SITE)
    .action(async (root: string) => {
      const [{ openProject }, { extract }] = await Promise.all([
        import('../scaffold/project.js'),
        import('../languages/extract.js'),
      ]);
      const updates = await extract(await openProject(root, warnOnce()));
      if (!updates.length) console.log('The site has only its source language. "widgets add locale <tag>" adds one.');
      for (const { file, added, untranslated, obsolete } of updates)
        console.log(`${file}: ${added} new, ${untranslated} untranslated, ${obsolete} obsolete`);
    });
}
