import type { Command } from 'commander';

export function addNew(program: Command): void {
  program
    .command('new')
    .description('start a site')
    .argument('<folder>', 'where to put it; nothing there is overwritten')
    .action(async (folder: string) => {
      const { newSite } = await import('../scaffold/site.js');
      newSite(folder);
      const argument = /^[\w./:\\-]+$/.test(folder) ? folder : `"${folder}"`;
      console.log(`Made a site in ${folder}. To see it:\n\n  npx widgets dev ${argument}\n`);
    });
}
