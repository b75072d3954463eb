import { stringify } from 'csv-stringify/sync';
import type { Finding } from '#app/model/finding';
import { noteLines, printable } from '#app/report/printable';
import type { Capture, Report } from '#app/model/capture';
import { BAR_NAMES, type BarName } from '#app/model/terms';
import { gapsOf, verdictOf } from '#app/audit/verdict';
import { describeGap, listStyle } from '#app/report/verdict-wording';

const COLUMNS = [
  'kind',
  'capture',
  'platform',
  'theme',
  'bar',
  'state',
  'verdict',
  'contrast',
  'threshold',
  'icons',
  'owner',
  'advised_icons',
  'scrim_color',
  'scrim_alpha',
  'advised_contrast',
  'rule',
  'severity',
  'baseline',
  'element',
  'overlap_dp',
  'message',
  'compared_with',
  'annotation',
  'capture_verdict',
  'not_checked',
  'pushed_style',
  'screen',
  'cause',
  'why',
  'evidence',
  'advice',
] as const;
type Row = Partial<Record<(typeof COLUMNS)[number], string | number | null | undefined>>;

function barRow(capture: Capture, bar: BarName): Row {
  const { state, verdict, contrast, icons, owner, recommendation } = capture[bar];
  return {
    kind: 'bar',
    bar,
    state,
    verdict,
    contrast,
    icons,
    owner,
    threshold: capture.minContrast,
    advised_icons: recommendation?.icons,
    scrim_color: recommendation?.scrim?.color,
    scrim_alpha: recommendation?.scrim?.alpha,
    advised_contrast: recommendation?.contrast,
  };
}

function findingRow({
  bar,
  contrast,
  rule,
  severity,
  baseline,
  element,
  message,
  cause,
  advice,
}: Finding): Row {
  return {
    kind: 'finding',
    bar,
    contrast,
    rule,
    severity,
    baseline,
    message,
    cause: cause?.id,
    why: cause?.message,
    evidence: cause?.evidence.join('. '),
    advice,
    element: element?.name,
    overlap_dp: element?.overlapDp,
  };
}

function captureRows(capture: Capture): Row[] {
  const { name, platform, theme, findings, notes } = capture;
  const annotation = noteLines(capture.annotation).join(' ');
  const whole = {
    screen: capture.screenName,
    capture_verdict: verdictOf(capture),
    not_checked: gapsOf(capture).map(describeGap).join(', '),
    pushed_style: capture.pushedStyle && listStyle(capture.pushedStyle),
  };
  return [
    ...BAR_NAMES.map((bar) => barRow(capture, bar)),
    ...findings.map(findingRow),
    ...notes.map((message) => ({ kind: 'note', message })),
  ].map((row) => ({ ...row, capture: name, platform, theme, annotation, ...whole }));
}

/** Excel needs the byte order mark to read UTF-8. A cell that could be a formula gets an apostrophe. */
export function renderCsv({ captures, comparisons = [], fixed = [], errors }: Report): string {
  const rows: Row[] = [
    ...captures.flatMap(captureRows),
    ...comparisons.flatMap(({ captures: [first, second], findings }) =>
      findings.map((finding) => ({ ...findingRow(finding), capture: first, compared_with: second })),
    ),
    ...fixed.map(({ capture, finding }) => ({
      ...findingRow(finding),
      kind: 'fixed',
      baseline: 'fixed',
      capture,
    })),
    ...errors.map(({ name, message }) => ({ kind: 'error', capture: name, message })),
  ];
  return stringify(rows, {
    columns: [...COLUMNS],
    header: true,
    bom: true,
    record_delimiter: 'windows',
    escape_formulas: true,
    // Where the list separator is a semicolon, Excel starts a new cell at each one, quoted or not.
    cast: { string: (text) => printable(text).replace(/(^ +|; *"*)(?=[=+@-])/g, "$1'") },
  });
}
