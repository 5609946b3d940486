// Prerendering beside Eleventy. Usage, on Linux: npm run build:kit && npx tsx bench/build.ts [--rounds 3] [--only peers|scale]
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { root } from '../scripts/build/project.js';
import { CARDS, pageText, writeBareSite, writeEleventySite, writeKitSite } from './build/sites.js';
import { median } from './store/median.js';

interface Usage {
  cpu: number;
  wall: number;
  megabytes: number;
}

const PAGES = 2000;
const MANY = 20_000;
const SCRATCH = join(root, 'bench/.cache/build');
const KIT = [join(root, 'kit/bin/widgets.js'), 'build'];
const ELEVENTY = [join(root, 'bench/node_modules/@11ty/eleventy/cmd.cjs'), '--quiet'];
const { rounds, only } = parseArgs({
  options: { rounds: { type: 'string', default: '3' }, only: { type: 'string' } },
}).values;

function run(site: string, args: string[]): Usage {
  const env = { ...process.env, USAGE_FILE: join(SCRATCH, 'usage.json') };
  const start = performance.now();
  execFileSync(process.execPath, ['--import', join(root, 'bench/build/usage.mjs'), ...args], {
    cwd: join(SCRATCH, site),
    env,
  });
  const wall = (performance.now() - start) / 1000;
  return { ...(JSON.parse(readFileSync(env.USAGE_FILE, 'utf8')) as Usage), wall };
}

const built = (site: string, page: number): string =>
  readFileSync(join(SCRATCH, site, `dist/p${page}/index.html`), 'utf8');

/** From nothing: no output and no cache. It fails unless every card of every page came out. */
function fresh(site: string, args: string[], pages: number, mark = /<template [^>]*shadowrootmode/g): Usage {
  for (const folder of ['dist', '.cache']) rmSync(join(SCRATCH, site, folder), { recursive: true, force: true });
  const usage = run(site, args);
  for (let page = 0; page < pages; page++)
    assert.equal(built(site, page).match(mark)?.length, CARDS, `${site}: page ${page}`);
  return usage;
}

/** Gives each trial its turn in every round, and takes medians. */
function compare(trials: Record<string, () => Usage>): Record<string, Usage> {
  const runs = Array.from({ length: Number(rounds) }, () => Object.values(trials).map((trial) => trial()));
  return Object.fromEntries(
    Object.keys(trials).map((name, index) => {
      const of = (key: keyof Usage): number => Number(median(runs.map((round) => round[index]![key])).toFixed(2));
      return [name, { cpu: of('cpu'), wall: of('wall'), megabytes: Math.round(of('megabytes')) }];
    }),
  );
}

function report(what: string, ratio: number, target?: number): void {
  console.log(`${what}: ${ratio.toFixed(2)}${target ? `, ${ratio <= target ? 'within' : 'OVER'} ${target}` : ''}`);
}

writeKitSite(join(SCRATCH, 'kit'), PAGES);

if (only !== 'scale') {
  writeEleventySite(join(SCRATCH, 'lit'), PAGES, true);
  writeEleventySite(join(SCRATCH, 'plain'), PAGES, false);
  writeBareSite(join(SCRATCH, 'bare'), PAGES);
  const results = compare({
    kit: () => fresh('kit', KIT, PAGES),
    'Eleventy with Lit': () => fresh('lit', ELEVENTY, PAGES),
    'plain Eleventy, which renders no card': () => fresh('plain', ELEVENTY, PAGES, /<product-card /g),
    'bare @lit-labs/ssr': () => fresh('bare', ['build.mjs'], PAGES),
  });
  console.table(results);
  for (const [name, { cpu }] of Object.entries(results)) {
    report(
      `CPU time, ${name} ÷ Eleventy with Lit`,
      cpu / results['Eleventy with Lit']!.cpu,
      name === 'kit' ? 0.6 : undefined,
    );
  }
  console.log(`Bytes in a page: kit ${built('kit', 1).length}, Eleventy with Lit ${built('lit', 1).length}`);
}

if (only !== 'peers') {
  writeKitSite(join(SCRATCH, 'large'), MANY);
  let edits = 0;
  const results = compare({
    small: () => fresh('kit', KIT, PAGES),
    large: () => fresh('large', KIT, MANY),
    rebuild() {
      writeFileSync(join(SCRATCH, 'large/pages/p7.html'), `${pageText(7)}Edit ${++edits}`);
      const usage = run('large', KIT);
      assert.ok(built('large', 7).includes(`Edit ${edits}`));
      return usage;
    },
  });
  const { small, large, rebuild } = results as Record<'small' | 'large' | 'rebuild', Usage>;
  console.table(results);
  report('CPU time, ten times the pages', large.cpu / small.cpu, 10);
  report('Peak memory, ten times the pages', large.megabytes / small.megabytes, 1.5);
  report('CPU time, rebuild ÷ full build', rebuild.cpu / large.cpu, 0.2);
  report('Time on the clock, rebuild ÷ full build', rebuild.wall / large.wall, 0.2);
}
rmSync(SCRATCH, { recursive: true, force: true });
