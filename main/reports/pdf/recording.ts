import { formatSeconds } from '#app/model/recording';
import type { ScreenEntry } from '#app/report/digest';
import type { Artwork } from '#app/report/figures';
import { chartOf, describeRecording, isRecording, type RecordingCapture } from '#app/report/recording-chart';
import { cell, column, over, row, space, spread, type Block } from './blocks';
import { TEXT_WIDTH } from './flow';
import { COLORS, TOKEN_COLORS, TONES } from './palette';
import { chip, hint } from './parts';
import { shortened, thumbnail } from './screens';
import type { Typesetter } from './typesetter';

const FRAME = { width: 64, height: 110 };
const GAP = 12;
const CHART = { width: TEXT_WIDTH - FRAME.width - GAP, height: 56 };
const STROKES = {
  statusBar: { color: COLORS.accent, width: 1.2, dash: 0 },
  navigationBar: { color: TOKEN_COLORS.keyword, width: 1.2, dash: 2.5 },
  threshold: { color: TONES.error.mark, width: 0.6, dash: 1 },
  frame: { color: COLORS.text, width: 0.6, dash: 0 },
};
type Stroke = keyof typeof STROKES;

function stroke({ doc }: Typesetter, x: number, y: number, path: string, kind: Stroke): void {
  const { color, width, dash } = STROKES[kind];
  doc.save().translate(x, y).path(path).lineWidth(width);
  if (dash) doc.dash(dash, { space: 1.5 });
  doc.stroke(color).restore();
}

function timeline(type: Typesetter, capture: RecordingCapture): Block {
  const { width, height } = CHART;
  const { lines, failing, thresholdY, frameX } = chartOf(capture, width, height);
  const strokes = [
    ...lines,
    { bar: 'threshold', label: `${capture.minContrast}:1`, path: `M0 ${thresholdY}H${width}` },
    { bar: 'frame', label: 'Worst frame', path: `M${frameX} 0V${height}` },
  ] as const;
  const chart = over(
    (x, y) => {
      type.doc.rect(x, y, width, height).fill(COLORS.sunken);
      for (const rect of failing) type.doc.rect(x + rect.x, y, rect.width, height).fill(TONES.error.soft);
      for (const { bar, path } of strokes) stroke(type, x, y, path, bar);
    },
    space(width, height),
  );
  const keys = strokes.map(({ bar, label }) =>
    row(3, [over((x, y) => stroke(type, x, y, 'M0 0H10', bar), space(10)), hint(type, label)], 'middle'),
  );
  const end = hint(type, formatSeconds(capture.recording.duration));
  return column(2, [chart, spread(width, row(10, [cell(60, hint(type, '0 s')), ...keys]), end)]);
}

/** A recording's worst frame beside its timeline. Nothing for any other capture. */
export function recordingBlock(type: Typesetter, { capture, badge }: ScreenEntry, artwork: Artwork): Block[] {
  if (!isRecording(capture)) return [];
  const details = column(5, [
    row(6, [chip(type, badge), type.text(shortened(capture.name), { face: 'bold' })], 'middle'),
    timeline(type, capture),
    column(
      0,
      describeRecording(capture).map((line) => type.text(line, { width: CHART.width })),
    ),
  ]);
  const frame = cell(FRAME.width, thumbnail(type, capture, artwork, FRAME) ?? space(0));
  return [column(0, [row(GAP, [frame, details]), space(0, 12)])];
}
