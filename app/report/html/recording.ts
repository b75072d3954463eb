import { formatSeconds } from '../../model/recording';
import type { ScreenEntry } from '../digest';
import type { Artwork } from '../figures';
import { markup, type Markup } from '../markup';
import { chartOf, describeRecording, isRecording } from '../recording-chart';
import { chip } from './parts';
import { thumbnail } from './screens';

const [WIDTH, HEIGHT] = [800, 110];

/** A recording's worst frame beside its timeline. Nothing for any other capture. */
export function recordingCard({ capture, badge }: ScreenEntry, artwork: Artwork): Markup[] {
  if (!isRecording(capture)) return [];
  const { lines, failing, thresholdY, frameX } = chartOf(capture, WIDTH, HEIGHT);
  const shapes = [
    failing.map(({ x, width }) => markup`<rect x="${x}" width="${width}" height="${HEIGHT}"/>`),
    markup`<path class="threshold" d="M0 ${thresholdY}H${WIDTH}"/><path class="frame" d="M${frameX} 0V${HEIGHT}"/>`,
    lines.map(({ bar, path }) => markup`<path class="${bar}" d="${path}"/>`),
  ];
  const keys = [
    ...lines,
    { bar: 'threshold', label: `${capture.minContrast}:1` },
    { bar: 'frame', label: 'Worst frame' },
  ];
  return [
    markup`<article class="card recording">${thumbnail(capture, artwork)}<div>
<p>${chip(badge)} <strong><bdi>${capture.name}</bdi></strong></p>
<svg class="timeline" viewBox="0 0 ${WIDTH} ${HEIGHT}" preserveAspectRatio="none" role="img" aria-label="Contrast over time">${shapes}</svg>
<p class="axis hint"><span>0 s</span><span>${keys.map(({ bar, label }) => markup`<span class="key ${bar}">${label}</span>`)}</span><span>${formatSeconds(capture.recording.duration)}</span></p>
${describeRecording(capture).map((line) => markup`<p>${line}</p>`)}
</div></article>\n`,
  ];
}
