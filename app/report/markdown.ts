import { gapsOf } from '../audit/verdict';
import { BAR_NAMES } from '../model/terms';
import { describeBar, type Badge } from './bar-wording';
import type { Digest, Fix, Line, ProblemEntry, ScreenEntry } from './digest';
import { noteLines, printable } from './printable';
import { counted } from './problem-wording';
import { describeRecording, isRecording } from './recording-chart';
import { thresholdOf } from './summary';

/** GitHub takes a comment of 65,536 characters. Each part has its share of that. */
const ROOM = { problems: 38_000, list: 3000, screens: 12_000 };
/** GitHub would turn these into links: a colour to an issue, a name to a mention that sends mail. */
const LINKED = /(#[0-9a-f]+\b|(?<!\w)@[\w-]+|(?:https?:\/\/|www\.)[\w./-]+)/i;
const MARKS = { pass: '✅ ', error: '❌ ', warning: '⚠️ ', info: '' };

function escape(text: string): string {
  return printable(text)
    .split(LINKED)
    .map((part, index) => (index % 2 ? `\`${part}\`` : part.replace(/[\\`*_[\]<>|~&$#]/g, '\\$&')))
    .join('')
    .replaceAll('``', '');
}

const marked = ({ tone, text }: Badge) => MARKS[tone] + text;
const row = (cells: readonly string[]) => `| ${cells.join(' | ')} |`;
const folded = (title: string, lines: readonly string[]) => [
  `<details><summary>${title}</summary>`,
  '',
  ...lines,
  '',
  '</details>',
];

/** As many items as there is room for, and a line that counts the rest. */
function fitted<T>(items: readonly T[], room: number, linesOf: (item: T) => string[]): string[] {
  const lines: string[] = [];
  for (const [index, item] of items.entries()) {
    const own = linesOf(item);
    room -= own.join('\n').length + 1;
    if (room < 0) return [...lines, '', `_And ${items.length - index} more, in the HTML or JSON report._`];
    lines.push(...own);
  }
  return lines;
}

function table(screens: readonly ScreenEntry[]): string[] {
  return [
    row(['Capture', 'Verdict', 'Status bar', 'Navigation bar', 'Not checked']),
    row(['---', '---', '---', '---', '---']),
    ...fitted(screens, ROOM.screens, ({ capture, badge }) => [
      row([
        escape(capture.name),
        marked(badge),
        ...BAR_NAMES.map((name) => describeBar(capture, name).badge.text),
        gapsOf(capture)
          .map(({ part }) => part)
          .join(', '),
      ]),
    ]),
  ];
}

function fixLines({ number, frameworkLabel, snippet: { language, code, notes } }: Fix): string[] {
  const fence = [`\`\`\`${language === 'typescript' ? 'tsx' : language}`, ...code.split('\n'), '```'];
  return folded(`Fix ${number}, for ${frameworkLabel}`, [
    ...fence,
    ...notes.flatMap((note) => ['', escape(note)]),
  ]);
}

function problemLines({ number, finding, title, badge, places, explanation, fix }: ProblemEntry): string[] {
  return [
    `### ${MARKS[badge.tone]}${number}. ${escape(title)}`,
    '',
    `_${escape(`${places} · ${badge.text} · ${finding.rule}`)}_`,
    '',
    escape(finding.message),
    '',
    ...explanation.map(
      ({ label, lines }) => `- **${label}:** ${escape(lines.join(label === 'Evidence' ? '; ' : ' '))}`,
    ),
    ...(fix ? (fix.isRepeat ? [`- See fix ${fix.number}.`] : ['', ...fixLines(fix)]) : []),
    '',
  ];
}

const bullets = (lines: readonly Line[]) =>
  fitted(lines, ROOM.list, ({ title, text }) => [`- **${escape(title)}:** ${escape(text)}`]);
const listed = (heading: string, lines: readonly Line[]) =>
  lines.length > 0 ? [`### ${heading}`, '', ...bullets(lines)] : [];

/** For a pull request: what needs attention shows, and the rest is folded away. */
export function renderMarkdown({
  report,
  summary,
  problems,
  fixed,
  unchecked,
  remarks,
  screens,
}: Digest): string {
  const notes = [
    ...screens.flatMap(({ capture, caption }) =>
      capture.annotation ? { title: caption, text: noteLines(capture.annotation).join(' ') } : [],
    ),
    ...remarks.map(({ places, finding, explanation }) => ({
      title: places,
      text: [finding.message, ...explanation.flatMap(({ lines }) => lines.join('; '))].join(' '),
    })),
  ];
  const blocks = [
    [
      `## ${escape(report.title ?? 'Edgewise')}: ${summary.headline}`,
      '',
      escape(summary.subject),
      '',
      summary.detail,
    ],
    fitted(problems, ROOM.problems, problemLines),
    listed(
      'Recordings',
      report.captures
        .filter(isRecording)
        .map((capture) => ({ title: capture.name, text: describeRecording(capture).join(' ') })),
    ),
    listed('Fixed', fixed),
    listed('Not checked', unchecked),
    notes.length > 0 ? folded(counted(notes.length, 'note'), bullets(notes)) : [],
    screens.length > 0 ? folded(counted(screens.length, 'capture'), table(screens)) : [],
    screens.length > 0
      ? [`<sub>Ratios are WCAG 2, never rounded up. A bar passes at ${thresholdOf(report)}.</sub>`]
      : [],
  ];
  return `${blocks.flatMap((lines) => lines.join('\n').trimEnd() || []).join('\n\n')}\n`;
}
