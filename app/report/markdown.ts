import type { Framework } from '../model/frameworks';
import type { Badge } from './bar-wording';
import { digest, type FindingEntry, type Fix, type PairEntry, type ScreenEntry } from './digest';
import { noteLines, printable } from './printable';
import type { Report } from '../model/capture';
import { describeScreen } from './screen-wording';
import { counted, severityBadge, summarize, thresholdOf } from './summary';
import { gapsOf } from '../audit/verdict';
import { caveatsOf, verdictBadge } from './verdict-wording';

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

function table(screens: readonly ScreenEntry[]): string[] {
  return [
    row(['Screen', 'Verdict', 'Status bar', 'Navigation bar', 'Not checked']),
    row(['---', '---', '---', '---', '---']),
    ...screens.map(({ capture, bars }) =>
      row([
        escape(capture.name),
        marked(verdictBadge(capture)),
        ...bars.map(({ badge }) => marked(badge)),
        gapsOf(capture)
          .map(({ part }) => part)
          .join(', '),
      ]),
    ),
  ];
}

function fixLines({ number, frameworkLabel, snippet: { language, code, notes } }: Fix): string[] {
  const fence = [`\`\`\`${language === 'typescript' ? 'tsx' : language}`, ...code.split('\n'), '```'];
  return folded(`Fix ${number}, for ${frameworkLabel}`, [
    ...fence,
    ...notes.flatMap((note) => ['', escape(note)]),
  ]);
}

function findingLines({ finding, fix }: FindingEntry): string[] {
  const head = `- **${severityBadge(finding).text}** · ${escape(finding.rule)}: ${escape(finding.message)}`;
  if (!fix) return [head];
  if (fix.isRepeat) return [`${head} See fix ${fix.number}.`];
  return [head, ...fixLines(fix).map((line) => line && `  ${line}`), ''];
}

function screenLines({ capture, bars, findings }: ScreenEntry): string[] {
  const remarks = [...bars.flatMap(({ lumaWarning }) => lumaWarning ?? []), ...caveatsOf(capture)];
  return [
    `### ${escape(capture.name)}`,
    '',
    `_${escape(describeScreen(capture))}_`,
    '',
    ...noteLines(capture.annotation).flatMap((line) => [`> Note: ${escape(line)}`, '']),
    ...findings.flatMap(findingLines),
    ...remarks.map((remark) => `- Note: ${escape(remark)}`),
  ];
}

function pairLines({ comparison, findings }: PairEntry): string[] {
  return [
    `### ${comparison.captures.map(escape).join(' compared with ')}`,
    '',
    ...findings.flatMap(findingLines),
  ];
}

/** For a pull request: what needs attention shows, and the rest is folded away. */
export function renderMarkdown(report: Report, framework: Framework | null): string {
  const { screens, pairs } = digest(report, { framework: framework ?? 'by-platform', order: 'worst-first' });
  const { headline, detail } = summarize(report);
  const isSerious = ({ capture }: ScreenEntry) =>
    capture.pushedStyle !== undefined || capture.findings.some(({ severity }) => severity !== 'info');
  const [serious, rest] = [screens.filter(isSerious), screens.filter((screen) => !isSerious(screen))];
  const hasMore = ({ capture }: ScreenEntry) =>
    capture.findings.length + capture.notes.length > 0 || capture.annotation;
  const quiet = [...table(rest), ...rest.filter(hasMore).flatMap((screen) => ['', ...screenLines(screen)])];
  const blocks = [
    [`## Edgewise: ${headline}`, '', detail],
    serious.length > 0 ? table(serious) : [],
    report.errors.map(({ name, message }) => `- **Not checked** · ${escape(name)}: ${escape(message)}`),
    ...serious.map(screenLines),
    ...pairs.filter(({ findings }) => findings.length > 0).map(pairLines),
    rest.length > 0 ? folded(`${counted(rest.length, 'screen')} with no error or warning`, quiet) : [],
    screens.length > 0
      ? [`<sub>Ratios are WCAG 2, never rounded up. A bar passes at ${thresholdOf(report)}.</sub>`]
      : [],
  ];
  return `${blocks.flatMap((lines) => lines.join('\n').trimEnd() || []).join('\n\n')}\n`;
}
