import type { Command } from 'commander';
import type { DevOptions } from '../dev/server.js';
import { stopOnSignal, surviveStrayErrors } from './lifetime.js';
import { hostOption, portOption, SITE } from './options.js';

export function addDev(program: Command): void {
  program
    .command('dev')
    .description('develop a site: pages render on request, and reload as files change')
    .argument(...SITE)
    .addOption(portOption(8000))
    .addOption(hostOption())
    .option('--brand <name>', 'the brand to begin with (default: the first)')
    .action(async (site: string, options: DevOptions) => {
      const { startDev } = await import('../dev/server.js');
      const { url, close, report } = await startDev(site, options);
      surviveStrayErrors(report);
      stopOnSignal(close);
      console.log(`Developing ${site} at ${url}\nIts pages and widgets are listed at ${url}/_widgets/`);
    });
}
