// Loaded into each contestant. At its exit it reports its CPU time and peak memory, with those of the processes that it
// started and left running, such as esbuild's, which the system would not count. Linux only.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';

const TICKS_A_SECOND = 100;
/** @type {(path: string) => string} */
const read = (path) => readFileSync(`/proc/${path}`, 'utf8');

if (isMainThread) {
  process.on('exit', () => {
    const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
    const usage = { cpu: (userCPUTime + systemCPUTime) / 1e6, megabytes: maxRSS / 1024 };
    for (const pid of readdirSync('/proc').filter((name) => /^\d+$/.test(name))) {
      try {
        const fields = read(`${pid}/stat`)
          .replace(/^.*\) /s, '')
          .split(' ');
        if (Number(fields[1]) !== process.pid) continue;
        usage.cpu += (Number(fields[11]) + Number(fields[12])) / TICKS_A_SECOND;
        usage.megabytes += Number(/VmHWM:\s*(\d+)/.exec(read(`${pid}/status`))?.[1] ?? 0) / 1024;
      } catch {
        // It has ended meanwhile.
      }
    }
    writeFileSync(String(process.env.USAGE_FILE), JSON.stringify(usage));
  });
}
