import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { findTool } from '#test/support/needs';
import { startCli } from '#test/support/programs';
import { appScreen } from '#test/support/stand-in-phone/app-screens';
import { startPhoneProcess } from '#test/support/stand-in-phone/own-process';
import { VIEW, withFolder } from './support';

const SCREENS = 30;
const ROUNDS = 10;
const work = '`edgewise watch`: peak memory, late against early';

const residentMb = (pid: number) => Number(execFileSync('ps', ['-o', 'rss=', '-p', String(pid)])) / 1024;

export async function run() {
  if (!findTool('adb') || !findTool('ps')) return [{ work, skipped: 'needs adb and ps' }];
  const phone = await startPhoneProcess();
  return withFolder(async (home) => {
    const args = ['watch', '--out', join(home, 'report.json'), '--', 'sleep', '3600'];
    const { child, done, output } = startCli(args, { ...phone.variables, EDGEWISE_HOME: home });
    const rounds = Array.from({ length: ROUNDS }, (): number[] => []);
    try {
      for (const readings of rounds) {
        for (let id = 1; id <= SCREENS; id++) {
          await phone.change({ screen: await appScreen(id)({ ...VIEW, scale: 3 }) });
          await sleep(1000);
          readings.push(residentMb(child.pid!));
        }
      }
    } finally {
      child.kill('SIGTERM');
      await done;
    }
    if ((output.stderr.match(/: Bars pass$/gm)?.length ?? 0) < SCREENS) throw new Error(output.stderr);
    // Between collections the size swings by a third, so each round counts by its peak.
    const peaks = rounds.map((readings) => Math.max(...readings));
    return [{ work, value: peaks.slice(-3), baseline: peaks.slice(1, 4), unit: 'MB', atMost: 1.15 }];
  }).finally(() => phone.stop());
}
