import { setTimeout as sleep } from 'node:timers/promises';
import { buildFirstRelease } from './first-release';
import { missingForLiveWindow, withLiveWindow, type LiveWindow } from './live-window';
import { drawScreen } from './support';

/** Garbage collection makes any one reading a matter of luck, so each figure is the median of this many seconds. */
const WINDOW_SECONDS = 30;
const LONG_SECONDS = 600;
const work = 'Memory of all processes, live with video, against release 1.0';

/** The readings around each of these seconds, in MB. */
async function readingsAt({ app, phone }: LiveWindow, ...seconds: number[]): Promise<number[][]> {
  const screens = [await drawScreen('photo'), await drawScreen('app')];
  const startMs = performance.now();
  const readings: { second: number; megabytes: number }[] = [];
  for (
    let second = 0;
    second < Math.max(...seconds) + WINDOW_SECONDS / 2;
    second = (performance.now() - startMs) / 1000
  ) {
    // The screen keeps changing, so that frames go on being measured, sent and drawn.
    await phone.change({ screen: screens[readings.length % 2]! });
    await sleep(1000);
    const metrics = await app.evaluate(({ app }) => app.getAppMetrics());
    readings.push({
      second,
      megabytes: metrics.reduce((sum, { memory }) => sum + memory.workingSetSize, 0) / 1024,
    });
  }
  return seconds.map((at) =>
    readings
      .filter(({ second }) => Math.abs(second - at) <= WINDOW_SECONDS / 2)
      .map(({ megabytes }) => megabytes),
  );
}

export async function run() {
  const missing = missingForLiveWindow();
  if (missing) return [{ work, skipped: `needs ${missing}` }];
  const [early, late] = await withLiveWindow((window) => readingsAt(window, 60, LONG_SECONDS));
  const firstRelease = buildFirstRelease();
  const [baseline] = firstRelease
    ? await withLiveWindow((window) => readingsAt(window, 60), firstRelease)
    : [];
  return [
    baseline
      ? { work, value: early, baseline, unit: 'MB', atMost: 0.667 }
      : { work, skipped: "needs the repository's history" },
    {
      work: `The same after ${LONG_SECONDS / 60} minutes, against 1`,
      value: late,
      baseline: early,
      unit: 'MB',
      atMost: 1.15,
    },
  ];
}
