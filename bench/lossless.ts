import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { connect } from 'node:net';
import { findTool } from '#test/support/needs';
import { startPhoneProcess } from '#test/support/stand-in-phone/own-process';
import type * as Subjects from './subjects';
import { drawScreen, inTurn } from './support';

const ROUND_MS = 4000;
type Phone = Awaited<ReturnType<typeof startPhoneProcess>>;

/** From the first frame to the last, so that where the round happens to end does not count. */
const perSecond = (timesMs: number[]) => ((timesMs.length - 1) * 1000) / (timesMs.at(-1)! - timesMs[0]!);

async function loop(capture: () => Promise<unknown>): Promise<number> {
  const times = [];
  for (const end = performance.now() + ROUND_MS; performance.now() < end; times.push(performance.now()))
    await capture();
  return perSecond(times);
}

/** The same request that Edgewise makes, with nothing but a socket. */
async function bareCapture({ port, serial }: Phone): Promise<void> {
  const socket = connect({ port, host: '127.0.0.1', noDelay: true });
  const request = (text: string) => socket.write(text.length.toString(16).padStart(4, '0') + text);
  request(`host:transport:${serial}`);
  await once(socket, 'data');
  request('exec:screencap 2>/dev/null');
  await once(socket.resume(), 'close');
}

function adbCapture({ serial, env }: Phone): Promise<unknown> {
  const adb = spawn('adb', ['-s', serial, 'exec-out', 'screencap', '-p'], { env });
  adb.stdout.resume();
  return once(adb, 'close');
}

export async function run({ androidSource, inspect, streamFrames }: typeof Subjects) {
  const work = 'Lossless frames analysed';
  if (!findTool('adb')) return [{ work, skipped: 'needs adb' }];
  const phone = await startPhoneProcess({ screen: await drawScreen('app') });

  /** Measures every frame, though the window would skip these, as their bars do not change. */
  async function analyser(
    variables: Record<string, string>,
    onlyBars = false,
  ): Promise<() => Promise<number>> {
    const [device] = (
      await androidSource({ env: { ...phone.env, ...variables } }).list(new AbortController().signal)
    ).devices;
    return async () => {
      const times: number[] = [];
      const onFrame = ({ pixels, screen }) => {
        inspect('', pixels, screen, { minContrast: 3 });
        return times.push(performance.now()) > 0;
      };
      await streamFrames(
        device!,
        { onFrame, onBars: onFrame, wantsOnlyBars: () => onlyBars, onError: console.error },
        AbortSignal.timeout(ROUND_MS),
      );
      return perSecond(times);
    };
  }

  try {
    const [value, baseline] = await inTurn(5, await analyser({ EDGEWISE_TRANSFER: 'raw' }), () =>
      loop(() => bareCapture(phone)),
    );
    await phone.change({ linkSpeed: 30, encodeEachFrame: true });
    const choosing = await analyser({});
    // The first round goes on timing the three transfers.
    await choosing();
    const banded = await analyser({}, true);
    for (let round = 0; round < 2; round++) await banded();
    const [slow, slowBaseline, bands] = await inTurn(
      3,
      choosing,
      () => loop(() => adbCapture(phone)),
      banded,
    );
    return [
      { work, value, baseline, unit: 'a second', atLeast: 0.9 },
      { work: `${work}, 30 MB/s link`, value: slow, baseline: slowBaseline, unit: 'a second' },
      {
        work: 'Lossless verdicts from the bands alone, 30 MB/s link',
        value: bands,
        baseline: slow,
        unit: 'a second',
        atLeast: 2.5,
      },
    ];
  } finally {
    await phone.stop();
  }
}
