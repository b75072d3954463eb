import { failingStretches, worstTime } from '../../measure/stretches';
import type { Corrections, MeasureOptions } from '../../model/options';
import type { Pixels } from '../../model/pixels';
import { type Footage, type Moment, type Recording, SAMPLES_PER_SECOND } from '../../model/recording';
import type { Screen } from '../../model/screen';
import { BarWatcher } from './bar-watcher';
import { findStaging, type Staging, usualRows } from './staging';

/** A recording's worst frame, and what `inspect` needs besides to make its capture. */
export interface Scanned {
  readonly pixels: Pixels;
  readonly recording: Recording;
  readonly corrections: Corrections;
}

export interface ScanOptions extends MeasureOptions {
  /** Told how many seconds are done. */
  readonly onProgress: (seconds: number) => void | Promise<void>;
}

async function readTimeline(footage: Footage, staging: Staging, { onProgress }: ScanOptions) {
  const [status, navigation] = [
    new BarWatcher('statusBar', staging),
    new BarWatcher('navigationBar', staging),
  ];
  const timeline: Moment[] = [];
  let index = 0;
  for await (const frame of footage.samples(staging.rows)) {
    const at = index++ / SAMPLES_PER_SECOND;
    const moment = { at, statusBar: status.ratioIn(frame), navigationBar: navigation.ratioIn(frame) };
    const last = timeline.at(-1);
    if (last?.statusBar !== moment.statusBar || last.navigationBar !== moment.navigationBar)
      timeline.push(moment);
    await onProgress(at);
  }
  return { timeline, backdrops: { statusBar: status.backdrops, navigationBar: navigation.backdrops } };
}

async function watchBars(footage: Footage, screen: Screen, options: ScanOptions) {
  const rows = usualRows(footage);
  const stopReadingAhead = rows && footage.readAhead?.(rows);
  try {
    const staging = await findStaging(footage, screen, options.corrections ?? {});
    return { staging, ...(await readTimeline(footage, staging, options)) };
  } finally {
    stopReadingAhead?.();
  }
}

/** Measures both bars all through a recording. No frame is held on to: the worst is decoded again. */
export async function scanRecording(
  footage: Footage,
  screen: Screen,
  options: ScanOptions,
): Promise<Scanned> {
  const { staging, ...watched } = await watchBars(footage, screen, options);
  const duration = Math.round(footage.duration * 1000) / 1000;
  const seen = { duration, ...watched };
  const at = worstTime(seen, options.minContrast);
  const { rect, frame, corrections } = staging;
  const isFramed = rect.width < footage.width || rect.height < footage.height;
  return {
    pixels: at === frame.at ? frame.pixels : await footage.frameAt(at),
    recording: { at, failing: failingStretches(seen, options.minContrast), ...seen },
    corrections: isFramed ? { ...corrections, screen: rect } : corrections,
  };
}
