import type { Capture } from '../model/capture';
import { formatRatio } from '../model/color/contrast';
import type { Rect } from '../model/geometry';
import { formatSeconds, formatSpan, type Recording, type Stretch } from '../model/recording';
import { BAR_NAMES, barLabel, type BarName } from '../model/terms';

export type RecordingCapture = Capture & { readonly recording: Recording };

/** A recording's timeline, for the window, HTML and PDF alike to draw. */
export interface Chart {
  /** An SVG path for each bar that was ever measured. */
  readonly lines: readonly { readonly bar: BarName; readonly label: string; readonly path: string }[];
  readonly failing: readonly Rect[];
  readonly thresholdY: number;
  /** Where the capture's own frame is. */
  readonly frameX: number;
}

const MAX_LISTED = 12;

export const isRecording = (capture: Capture): capture is RecordingCapture => capture.recording !== undefined;

export function chartOf(
  { recording, minContrast, platform }: RecordingCapture,
  width: number,
  height: number,
): Chart {
  const { timeline, duration, failing, at } = recording;
  const rounded = (length: number) => Math.round(length * 10) / 10;
  const xOf = (seconds: number) => rounded((seconds / duration) * width);
  // Ratios are logarithmic to the eye, and all that matters happens below 5.
  const yOf = (ratio: number) => rounded(height * (0.95 - (0.9 * Math.log(ratio)) / Math.log(21)));
  const pathOf = (bar: BarName) =>
    timeline
      .map(({ at, [bar]: ratio }, index) => {
        if (ratio === null) return '';
        const start = timeline[index - 1]?.[bar] ? 'V' : `M${xOf(at)} `;
        return `${start}${yOf(ratio)}H${xOf(timeline[index + 1]?.at ?? duration)}`;
      })
      .join('');
  return {
    lines: BAR_NAMES.map((bar) => ({ bar, label: barLabel(bar, platform), path: pathOf(bar) })).filter(
      ({ path }) => path,
    ),
    failing: failing.map(({ from, to }) => ({
      x: xOf(from),
      y: 0,
      width: rounded(xOf(to) - xOf(from)),
      height,
    })),
    thresholdY: yOf(minContrast),
    frameX: xOf(at),
  };
}

export const describeStretch = (stretch: Stretch, { platform }: Capture): string =>
  `${barLabel(stretch.bar, platform)} fails during ${formatSpan(stretch)}, down to about ${formatRatio(stretch.contrast)}.`;

/** The timeline in words. */
export function describeRecording(capture: RecordingCapture): string[] {
  const { duration, at, failing, timeline } = capture.recording;
  const wasMeasured = timeline.some((moment) => BAR_NAMES.some((bar) => moment[bar] !== null));
  if (!wasMeasured) return [`${formatSeconds(duration)} long. No bar could be measured in it.`];
  const unlisted = failing.length - MAX_LISTED;
  return [
    `${formatSeconds(duration)} long. The worst frame is at ${formatSeconds(at)}.`,
    ...failing.slice(0, MAX_LISTED).map((stretch) => describeStretch(stretch, capture)),
    ...(unlisted > 0 ? [`And ${unlisted} more, in the JSON report.`] : []),
    ...(failing.length === 0 ? ['No bar fails for half a second or more.'] : []),
  ];
}
