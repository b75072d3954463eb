import { setTimeout as sleep } from 'node:timers/promises';
import { framesPresented } from '#test/support/programs';
import { missingForLiveWindow, withLiveWindow, type LiveWindow } from './live-window';

const SECONDS = 20;
const FAILURES = 20;
/** 100 ms of video. */
const FAILING_FRAMES = 3;
const work = 'Mirror frames drawn';

async function rates({ page, phone }: LiveWindow) {
  const counts = async () => ({
    drawn: await framesPresented(page),
    // The count is redrawn four times a second, so it is read as it changes.
    rated: await page.locator('.chart .provisional').evaluate(
      (group) =>
        new Promise<number>((resolve) =>
          new MutationObserver(() => resolve(Number(group.getAttribute('data-frames')))).observe(group, {
            attributes: true,
          }),
        ),
    ),
    sent: (await phone.change()).videoFrames,
  });
  const start = await counts();
  await sleep(SECONDS * 1000);
  const end = await counts();
  const rate = (what: keyof typeof start) => (end[what] - start[what]) / SECONDS;
  const against = { baseline: rate('sent'), unit: 'a second', atLeast: 0.95 };
  return [
    { work, value: rate('drawn'), ...against },
    { work: 'Video frames given a provisional ratio', value: rate('rated'), ...against },
  ];
}

async function briefFailures({ page, phone }: LiveWindow) {
  const fail = async (pauseMs: number) => {
    await phone.change({ framesWithoutIcons: FAILING_FRAMES });
    await sleep(pauseMs);
  };
  // The stand-in encodes the failing picture the first time.
  await fail(5000);
  await page.getByRole('button', { name: 'Start a new run' }).click();
  await sleep(1000);
  for (let count = 0; count < FAILURES; count++) await fail(1000 + count * 13);
  const value = await page.locator('.chart .flag').count();
  return {
    work: 'Failures of 100 ms flagged on the timeline',
    value,
    baseline: FAILURES,
    unit: '',
    atLeast: 0.95,
  };
}

export async function run() {
  const missing = missingForLiveWindow();
  if (missing) return [{ work, skipped: `needs ${missing}` }];
  return withLiveWindow(async (window) => {
    await sleep(5000);
    return [...(await rates(window)), await briefFailures(window)];
  });
}
