import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { corpus } from '#test/support/needs';
import { CLI, ROOT } from '#test/support/programs';
import { inTurn, withFolder } from './support';

const PRINT_PEAK = new URL('print-peak.js', import.meta.url).href;
const work = '`edgewise check` on the corpus';

export function timed(args: string[], peaksMb: number[] = []): number {
  const start = performance.now();
  const { stdout, status, stderr } = spawnSync(process.execPath, ['--import', PRINT_PEAK, ...args], {
    encoding: 'utf8',
  });
  if (status !== 0 && status !== 1) throw new Error(stderr);
  peaksMb.push(Number(stdout) / 1024);
  return (performance.now() - start) / 1000;
}

export async function run() {
  if (!corpus) return [{ work, skipped: 'needs EDGEWISE_CORPUS' }];
  const screenshots = join(corpus, 'screenshots');
  return withFolder(async (folder) => {
    const [tenfold, out] = [join(folder, 'tenfold'), join(folder, 'report.json')];
    for (let copy = 0; copy < 10; copy++)
      cpSync(screenshots, join(tenfold, String(copy)), { recursive: true });
    const [peaks, tenfoldPeaks]: number[][] = [[], []];
    const check = (path: string, into?: number[]) => () => timed([CLI, 'check', path, '--out', out], into);
    const reported = () => JSON.parse(readFileSync(out, 'utf8')).captures.length;

    const [once, decoding] = await inTurn(7, check(screenshots, peaks), () =>
      timed([join(ROOT, 'bench', 'decode-only.js'), screenshots]),
    );
    const count = reported();
    const [tenTimes] = await inTurn(3, check(tenfold, tenfoldPeaks));
    if (reported() !== 10 * count) throw new Error('Not every copy was checked');
    return [
      { work, value: once, baseline: decoding, unit: 's', atMost: 1.5 },
      { work: 'Ten times the files: time', value: tenTimes, baseline: once, unit: 's', atMost: 11 },
      {
        work: 'Ten times the files: peak memory',
        value: tenfoldPeaks,
        baseline: peaks,
        unit: 'MB',
        atMost: 1.3,
      },
    ];
  });
}
