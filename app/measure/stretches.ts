import type { Moment, Recording, Stretch } from '../model/recording';
import { BAR_NAMES, type BarName } from '../model/terms';

/** In seconds. Anything shorter is a cross-fade, which nobody tries to read. */
const MIN_STRETCH = 0.5;
/** A scrolling photo lets a bar pass for a frame or two, and that does not end the stretch. */
const MAX_PAUSE = 0.2;
const ROUNDING = 0.001;

type Timeline = Pick<Recording, 'timeline' | 'duration'>;

function stretchesWhere({ timeline, duration }: Timeline, holds: (moment: Moment) => boolean) {
  const runs: { from: number; to: number; held: number; moments: Moment[] }[] = [];
  for (const [index, moment] of timeline.entries()) {
    if (!holds(moment)) continue;
    let run = runs.at(-1);
    if (!run || moment.at - run.to > MAX_PAUSE + ROUNDING)
      runs.push((run = { from: moment.at, to: moment.at, held: 0, moments: [] }));
    run.to = timeline[index + 1]?.at ?? duration;
    run.held += run.to - moment.at;
    run.moments.push(moment);
  }
  return runs.filter(({ held }) => held + ROUNDING >= Math.min(MIN_STRETCH, duration));
}

export function failingStretches(recording: Timeline, minContrast: number): Stretch[] {
  return BAR_NAMES.flatMap((bar) =>
    stretchesWhere(recording, (moment) => (moment[bar] ?? Infinity) < minContrast).map(
      ({ from, to, moments }) => ({
        from,
        to,
        bar,
        contrast: Math.min(...moments.map((moment) => moment[bar] ?? Infinity)),
      }),
    ),
  ).sort((a, b) => a.from - b.from);
}

/** Where a bar that shows at other times could not be read. */
export function unreadStretches(recording: Timeline, bar: BarName): Pick<Stretch, 'from' | 'to'>[] {
  if (recording.timeline.every((moment) => moment[bar] === null)) return [];
  return stretchesWhere(recording, (moment) => moment[bar] === null).map(({ from, to }) => ({ from, to }));
}

/** The lowest point of a failing stretch; with none, the lowest passing level that is no cross-fade. */
export function worstTime(recording: Timeline, minContrast: number): number {
  const { timeline } = recording;
  const [worst] = failingStretches(recording, minContrast).sort((a, b) => a.contrast - b.contrast);
  if (worst)
    return timeline.find((each) => each.at >= worst.from && each[worst.bar] === worst.contrast)?.at ?? 0;
  const lowest = (moment: Moment) => Math.min(...BAR_NAMES.map((bar) => moment[bar] ?? Number.MAX_VALUE));
  const passing = timeline.filter((moment) => lowest(moment) >= minContrast);
  const withStatusBar = passing.filter(({ statusBar }) => statusBar !== null);
  const candidates = withStatusBar.length > 0 ? withStatusBar : passing;
  const isSustained = (moment: Moment) =>
    stretchesWhere(recording, (other) => lowest(other) <= lowest(moment)).some((run) =>
      run.moments.includes(moment),
    );
  candidates.sort((a, b) => lowest(a) - lowest(b));
  return (candidates.find(isSustained) ?? candidates[0])?.at ?? 0;
}
