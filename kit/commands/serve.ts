import type { Command } from 'commander';
import { stopOnSignal, surviveStrayErrors } from './lifetime.js';
import { baseOption, hostOption, portOption, SITE } from './options.js';

export function addServe(program: Command): void {
  program
    .command('serve')
    .description('render pages on request, choosing the brand by host')
    .argument(...SITE)
    .addOption(portOption(3000))
    .addOption(hostOption())
    .addOption(baseOption())
    .option('--brand <name>', 'the brand for a host that none claims (default: the first)')
    .action(async (site: string, options: { port: number; host: string; base?: string; brand?: string }) => {
      const [{ getRequestListener }, { SiteServer }, { listen }] = await Promise.all([
        import('@hono/node-server'),
        import('../serve/handler.js'),
        import('../serve/listen.js'),
      ]);
      const server = new SiteServer({ ...options, site });
      // Compiling first means that a broken site does not start, and that no visitor waits for it.
      const { base } = await server.brand(() => undefined);
      for (const name of (await server.live.current()).brands) await server.brand(() => name);
      const listener = getRequestListener((request) => server.fetch(request, undefined), {
        overrideGlobalObjects: false,
      });
      const { url, close } = await listen(
        (request, response) => void listener(request, response),
        options.port,
        options.host,
      );
      surviveStrayErrors(server.report);
      stopOnSignal(close);
      console.log(`Serving ${site} at ${url}${base}`);
    });
}
