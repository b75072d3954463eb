import type { Framework } from '../model/frameworks';
import type { BarWording } from './bar-wording';
import { digest, type FindingEntry, type Fix, type PairEntry, type ScreenEntry } from './digest';
import { noteLines, printable } from './printable';
import type { Report } from '../model/capture';
import { describeScreen } from './screen-wording';
import { severityBadge, summarize } from './summary';
import { caveatsOf, verdictBadge } from './verdict-wording';

const PAGE_COLUMNS = 110;
/** Labels hang in this margin, and all else starts after it. */
const MARGIN = ' '.repeat(18);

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

function barLines({ label, verdict, figure, seen, advice, lumaWarning }: BarWording): string[] {
  const head = `${verdict.text.padEnd(6)}  ${(figure ?? '').padStart(figure ? 6 : 0)}${figure ? '  ' : ''}${seen ?? ''}`;
  return labelled(label, [head, ...[advice, lumaWarning].flatMap((text) => (text ? wrap(text) : []))]);
}

function fixLines({ number, frameworkLabel, snippet, isRepeat }: Fix): string[] {
  if (isRepeat) return [`See fix ${number}, above.`];
  const code = snippet.code.split('\n').map((line) => `  ${line}`);
  return ['', `Fix ${number}, for ${frameworkLabel}:`, ...code, ...snippet.notes.flatMap(wrap), ''];
}

function findingLines({ finding, fix }: FindingEntry): string[] {
  return labelled(severityBadge(finding).text, [
    ...wrap(`${finding.rule}: ${finding.message}`),
    ...(fix ? fixLines(fix) : []),
  ]);
}

function screenLines({ capture, bars, findings }: ScreenEntry): string[] {
  return [
    printable(capture.name),
    `  ${printable(describeScreen(capture))}`,
    ...labelled('Verdict', [verdictBadge(capture).text]),
    ...labelled('Your note', noteLines(capture.annotation).flatMap(wrap)),
    ...bars.flatMap(barLines),
    ...findings.flatMap(findingLines),
    ...caveatsOf(capture).flatMap((note) => labelled('Note', wrap(note))),
  ];
}

function pairLines({ comparison, screens, findings }: PairEntry): string[] {
  const [first, second] = screens;
  const figure = (bar?: BarWording) => bar?.figure ?? bar?.verdict.text ?? '';
  return [
    `Compared: ${comparison.captures.map(printable).join('  and  ')}`,
    ...(first && second
      ? first.bars.flatMap((bar, index) =>
          labelled(bar.label, [`${figure(bar)} → ${figure(second.bars[index])}`]),
        )
      : []),
    ...findings.flatMap(findingLines),
  ];
}

/** For a terminal. Inputs that could not be read are only counted, because they go to stderr. */
export function renderText(report: Report, framework: Framework | null): string {
  const { screens, pairs } = digest(report, { framework, order: 'as-given' });
  const { headline, detail } = summarize(report);
  const blocks = [...screens.map(screenLines), ...pairs.map(pairLines), [`${headline}. ${detail}`]];
  return `${blocks.map((lines) => lines.join('\n').trimEnd()).join('\n\n')}\n`;
}
