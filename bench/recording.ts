import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CLI } from '#test/support/programs';
import { ffmpeg, NEEDS_FFMPEG } from '#test/support/recordings';
import { timed } from './check';
import { drawScreen, elapsedMs, inTurn, photo, toPng, VIEW, withFolder } from './support';
import { plainScreen } from '#test/support/stand-in-phone/paint';

const SECONDS = 20;
const ENCODING = ['-c:v', 'libx264', '-preset', 'veryfast', '-crf', '18', '-g', '120', '-pix_fmt', 'yuv420p'];

/** A photo that scrolls without a pause at 60 frames a second, below a plain bar or behind the icons. */
async function record(folder: string, bar: 'plain' | 'clear'): Promise<string> {
  const [page, bars, path] = [join(folder, 'page.png'), join(folder, 'bars.png'), join(folder, `${bar}.mp4`)];
  writeFileSync(page, await photo(VIEW.height * 3));
  const clear = await plainScreen({ background: 'none', statusIcons: '#ffffff' })(VIEW);
  writeFileSync(bars, await toPng(bar === 'clear' ? clear : await drawScreen('flat')));
  const [top, height] = bar === 'clear' ? [0, VIEW.height] : [300, VIEW.height - 600];
  const scrolling = `[0]format=yuv420p,loop=-1:1,crop=iw:${height}:0:n*4[page]`;
  const layers =
    bar === 'clear' ? '[page][1]overlay' : `[1]format=yuv420p,loop=-1:1[bars];[bars][page]overlay=0:${top}`;
  const inputs = [page, bars].flatMap((file) => ['-framerate', '60', '-i', file]);
  ffmpeg(...inputs, '-filter_complex', `${scrolling};${layers}`, '-t', String(SECONDS), ...ENCODING, path);
  return path;
}

export async function run() {
  if (!NEEDS_FFMPEG.ffmpeg) return [{ work: 'A recording', skipped: 'needs ffmpeg' }];
  return withFolder(async (folder) => {
    const out = join(folder, 'report.json');
    const check = (path: string, peaks?: number[]) => () => timed([CLI, 'check', path, '--out', out], peaks);
    const decode = (path: string) => async () =>
      (await elapsedMs(() => spawnSync('ffmpeg', ['-v', 'error', '-i', path, '-f', 'null', '-']))) / 1000;
    const [plain, clear] = [await record(folder, 'plain'), await record(folder, 'clear')];
    const [peaks, tenfoldPeaks]: number[][] = [[], []];
    const [below, belowDecoding] = await inTurn(5, check(plain), decode(plain));
    const [behind, behindDecoding] = await inTurn(11, check(clear, peaks), decode(clear));

    const tenfold = join(folder, 'tenfold.mp4');
    ffmpeg('-stream_loop', '9', '-i', clear, '-c', 'copy', tenfold);
    check(tenfold, tenfoldPeaks)();
    if (JSON.parse(readFileSync(out, 'utf8')).captures[0].recording.duration < 10 * SECONDS - 1)
      throw new Error('Not all of the recording was checked');
    const timing = { unit: 's', atMost: 1.5 };
    return [
      { work: 'A recording, scrolling below the bars', value: below, baseline: belowDecoding, ...timing },
      { work: 'A recording, scrolling behind the bars', value: behind, baseline: behindDecoding, ...timing },
      {
        work: 'Ten times the length: peak memory',
        value: tenfoldPeaks,
        baseline: peaks,
        unit: 'MB',
        atMost: 1.3,
      },
    ];
  });
}
