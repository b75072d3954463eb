import { BAR_NAMES } from '../model/terms';
import { describeBar, type BarWording } from './bar-wording';
import type { Digest, Fix, Line, ProblemEntry, ScreenEntry } from './digest';
import { noteLines, printable } from './printable';
import { describeRecording, isRecording } from './recording-chart';
import { topicsOf } from './problem-wording';
import { describeScreen } from './screen-wording';

const PAGE_COLUMNS = 110;
/** Labels hang in this margin, and all else starts after it. */
const MARGIN = ' '.repeat(18);
/** With more captures than this, each gets one line. */
const MAX_IN_FULL = 8;

/** An agent fixes the worst and asks again. */
const MAX_IN_BRIEF = 5;

function wrap(text: string): string[] {
  const lines: string[] = [];
  for (const word of printable(text).split(' ')) {
    const last = lines.at(-1);
    if (last === undefined || MARGIN.length + last.length + word.length >= PAGE_COLUMNS) lines.push(word);
    else lines[lines.length - 1] = `${last} ${word}`;
  }
  return lines;
}

function labelled(label: string, lines: readonly string[]): string[] {
  return lines.map((line, index) =>
    ((index === 0 ? `  ${label}`.padEnd(MARGIN.length) : MARGIN) + line).trimEnd(),
  );
}

function barLines({ label, verdict, figure, seen, lumaWarning }: BarWording): string[] {
  const head = `${verdict.text.padEnd(6)}  ${(figure ?? '').padStart(figure ? 6 : 0)}${figure ? '  ' : ''}${seen ?? ''}`;
  return labelled(label, [head, ...(lumaWarning ? wrap(lumaWarning) : [])]);
}

function fixLines({ number, frameworkLabel, snippet, isRepeat }: Fix): string[] {
  if (isRepeat) return labelled('Code', [`See fix ${number}, above.`]);
  const code = snippet.code.split('\n').map((line) => `  ${line}`);
  return labelled('Code', [`Fix ${number}, for ${frameworkLabel}:`, ...code, ...snippet.notes.flatMap(wrap)]);
}

function problemLines(
  { finding, title, badge, places, explanation, fix }: ProblemEntry,
  mark: string,
): string[] {
  return [
    printable(
      `${mark} ${title}  [${badge.text}; ${finding.rule}${finding.cause ? `, ${finding.cause.id}` : ''}]`,
    ),
    ...labelled('Where', wrap(places)),
    ...labelled('What', wrap(finding.message)),
    ...explanation.flatMap(({ label, lines }) => labelled(label, lines.flatMap(wrap))),
    ...(fix ? fixLines(fix) : []),
    ...labelled('About', [
      printable(
        topicsOf(finding)
          .map((id) => `docs/rules.md#${id}`)
          .join('  '),
      ),
    ]),
  ];
}

const listed = (heading: string, lines: readonly Line[]): string[] =>
  lines.length > 0 ? [heading, ...lines.map(({ title, text }) => printable(`  ${title}: ${text}`))] : [];

function screenLines({ capture, badge }: ScreenEntry): string[] {
  return [
    printable(capture.name),
    `  ${printable(describeScreen(capture))}`,
    ...labelled('Verdict', [badge.text]),
    ...labelled('Your note', noteLines(capture.annotation).flatMap(wrap)),
    ...labelled('Recording', isRecording(capture) ? describeRecording(capture).flatMap(wrap) : []),
    ...BAR_NAMES.flatMap((name) => barLines(describeBar(capture, name))),
  ];
}

function screenRow({ capture, badge }: ScreenEntry): string {
  const figures = BAR_NAMES.map((name) => (describeBar(capture, name).figure ?? '–').padStart(10));
  return `  ${badge.text.padEnd(12)}${figures.join('  ')}  ${printable(capture.name)}`;
}

const tableOf = (screens: readonly ScreenEntry[]) => [
  `  ${'Verdict'.padEnd(12)}Status bar  Navigation  Capture`,
  ...screens.map(screenRow),
];
const joined = (blocks: readonly string[][]) =>
  `${blocks.flatMap((lines) => lines.join('\n').trimEnd() || []).join('\n\n')}\n`;

/** For a coding agent, whose attention is dear. */
export function renderBrief({ summary, problems, unchecked, screens }: Digest): string {
  const more = problems.length - MAX_IN_BRIEF;
  return joined([
    [`${summary.headline}. ${summary.detail}`],
    ...problems.slice(0, MAX_IN_BRIEF).map((entry) => problemLines(entry, `${entry.number}.`)),
    more > 0 ? [`And ${more} more. Fix these, and check again.`] : [],
    listed('Not checked', unchecked.slice(0, MAX_IN_FULL)),
    screens.length > 0 && screens.length <= MAX_IN_FULL ? tableOf(screens) : [],
  ]);
}

/** For a terminal. Inputs that could not be read are only counted, because they go to stderr. */
export function renderText({
  report,
  summary,
  problems,
  fixed,
  unchecked,
  remarks,
  screens,
}: Digest): string {
  return joined([
    [report.title, summary.headline, summary.subject].flatMap((line) => (line ? printable(line) : [])),
    ...problems.map((entry) => problemLines(entry, `${entry.number}.`)),
    listed('Fixed', fixed),
    listed('Not checked', unchecked.slice(report.errors.length)),
    ...remarks.map((entry) => problemLines(entry, 'Note:')),
    ...(screens.length > MAX_IN_FULL ? [tableOf(screens)] : screens.map(screenLines)),
    [`${summary.headline}. ${summary.detail}`],
  ]);
}
