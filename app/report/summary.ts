import { formatRatio } from '../model/color/contrast';
import { severitySchema, type Finding } from '../model/finding';
import { BAR_NAMES } from '../model/terms';
import type { Badge, Tone } from './bar-wording';
import { allFindings, failsRun } from '../audit/outcome';
import type { Capture, Report } from '../model/capture';

export interface Summary {
  readonly headline: string;
  /** The counts as sentences. */
  readonly detail: string;
  readonly figures: readonly { readonly label: string; readonly value: string; readonly tone: Tone }[];
}

const SEVERITY_NOUNS = { error: 'error', warning: 'warning', info: 'note' };
const BASELINE_STATES = ['new', 'worse', 'known'] as const;

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** For example `2 errors, 1 note`. */
export function tally(findings: readonly Finding[]): Badge {
  const parts = severitySchema.options.flatMap((severity) => {
    const matching = findings.filter((finding) => finding.severity === severity);
    const known = severity === 'error' ? matching.filter((finding) => !failsRun(finding)).length : 0;
    return [
      matching.length > known && counted(matching.length - known, SEVERITY_NOUNS[severity]),
      known > 0 && counted(known, 'known error'),
    ].filter(Boolean);
  });
  if (parts.length === 0) return { tone: 'info', text: 'No findings' };
  const isSerious = findings.some(({ severity }) => severity !== 'info');
  return { tone: findings.some(failsRun) ? 'error' : isSerious ? 'warning' : 'info', text: parts.join(', ') };
}

/** A finding's severity, and how it stands against the baseline. */
export function severityBadge({ severity, baseline }: Finding): Badge {
  return {
    tone: baseline === 'known' ? 'info' : severity,
    text: baseline ? `${severity}, ${baseline}` : severity,
  };
}

function headlineOf({ captures, comparisons = [], errors }: Report, findings: readonly Finding[]): string {
  if (captures.length === 0) return 'No screen was checked';
  const failing = captures.filter((capture) => capture.findings.some(failsRun)).length;
  if (failing > 0 && captures.length === 1) return 'The screen needs a fix';
  if (failing > 0)
    return `${failing} of ${captures.length} screens ${failing === 1 ? 'needs' : 'need'} a fix`;
  const pairs = comparisons.filter((pair) => pair.findings.some(failsRun)).length;
  if (pairs > 0) return `${counted(pairs, 'comparison')} ${pairs === 1 ? 'fails' : 'fail'}`;
  const qualifier = findings.some(({ severity }) => severity === 'error') ? 'new ' : '';
  const judged = captures.filter(({ checked, pushedStyle }) => checked.bars && !pushedStyle).length;
  if (judged === 0) return "The app's own bars could not be judged";
  const screens = counted(judged, 'screen');
  return `No ${qualifier}errors in ${errors.length > 0 || judged < captures.length ? `the ${screens} that could be checked` : screens}`;
}

/** Of the bars that the app can do something about. Icons that cannot be seen are at 1:1. */
function lowestContrast({ captures }: Report): { value: string; tone: Tone } {
  const bars = captures
    .filter(({ pushedStyle }) => !pushedStyle)
    .flatMap((capture) => BAR_NAMES.map((name) => capture[name]))
    .filter(({ owner, verdict }) => owner === 'app' && verdict !== 'unknown');
  if (bars.length === 0) return { value: '–', tone: 'info' };
  return {
    value: formatRatio(bars.reduce((lowest, { contrast }) => Math.min(lowest, contrast ?? 1), Infinity)),
    tone: bars.some(({ verdict }) => verdict === 'fail') ? 'error' : 'pass',
  };
}

export function summarize(report: Report): Summary {
  const findings = allFindings(report);
  const count = (test: (finding: Finding) => boolean) => findings.filter(test).length;

  const warnings = count(({ severity }) => severity === 'warning');
  const failing = findings.filter(failsRun).map(({ rule }) => rule);
  const rules = [...new Set(failing)].map(
    (rule) => `${rule} (${failing.filter((each) => each === rule).length})`,
  );
  const screensWhere = (test: (capture: Capture) => boolean) => report.captures.filter(test).length;
  const unjudged = screensWhere(({ checked }) => !checked.bars);
  const withoutLayout = screensWhere(({ checked }) => !checked.layout);
  const pushed = screensWhere(({ pushedStyle }) => pushedStyle !== undefined);
  const hasBaseline = findings.some(({ baseline }) => baseline);
  const states = BASELINE_STATES.map((state) => `${count(({ baseline }) => baseline === state)} ${state}`);
  return {
    headline: `${report.partial ? 'Partial report: ' : ''}${headlineOf(report, findings)}`,
    detail: [
      report.captures.length > 0 && `${tally(findings).text}.`,
      rules.length > 0 && `To fix: ${rules.join(', ')}.`,
      unjudged > 0 && `A bar could not be measured on ${counted(unjudged, 'screen')}.`,
      withoutLayout > 0 && `The layout was not checked on ${counted(withoutLayout, 'screen')}.`,
      pushed > 0 && `${counted(pushed, 'capture')} taken under a test style.`,
      hasBaseline && `Against the baseline: ${states.join(', ')}.`,
      report.errors.length > 0 && `${counted(report.errors.length, 'input')} could not be checked.`,
    ]
      .filter(Boolean)
      .join(' '),
    figures: [
      { label: 'Screens', value: String(report.captures.length), tone: 'info' },
      {
        label: hasBaseline ? 'New or worse errors' : 'Errors',
        value: String(failing.length),
        tone: failing.length > 0 ? 'error' : unjudged + pushed > 0 ? 'info' : 'pass',
      },
      { label: 'Warnings', value: String(warnings), tone: warnings > 0 ? 'warning' : 'info' },
      { label: 'Lowest contrast', ...lowestContrast(report) },
    ],
  };
}

/** For example `3:1`. A merged report can have several. */
export function thresholdOf({ captures }: Report): string {
  return [...new Set(captures.map(({ minContrast }) => `${minContrast}:1`))].join(' or ');
}

/** How the figures were come by, for a reader who has only the report. */
export function methodOf(report: Report): { title: string; text: string }[] {
  const devices = new Set(
    report.captures.map(({ device }) =>
      device ? [device.name, device.os].filter(Boolean).join(', ') : 'Screenshot files',
    ),
  );
  return [
    { title: 'Captured from', text: [...devices].join('; ') },
    {
      title: 'Threshold',
      text: `A bar passes at ${thresholdOf(report)} or more. WCAG 2 asks 3:1 of icons and 4.5:1 of text. It is written for the web, so take this as a benchmark and not as a verdict on conformance.`,
    },
    {
      title: 'Method',
      text: "Each group of glyphs is measured at its core colour, against the backdrop beside it. A bar's ratio is that of its worst group, never rounded up. Ratios for a fix are predicted over the same backdrop.",
    },
    {
      title: 'Whose fault',
      text: "The gesture handle, the home indicator and a taskbar take their colour from the system. Their ratios are reported, but are never the app's error.",
    },
  ];
}
