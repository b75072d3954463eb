import type { Problem } from '../audit/problems';
import { verdictOf } from '../audit/verdict';
import type { Capture, Report } from '../model/capture';
import type { Tone } from './bar-wording';
import { counted, listSome } from './problem-wording';

export interface Summary {
  readonly title: string;
  /** The apps, their versions and the devices. */
  readonly subject: string;
  readonly headline: string;
  /** The counts as sentences. */
  readonly detail: string;
  readonly figures: readonly { readonly label: string; readonly value: string; readonly tone: Tone }[];
}

const distinct = (values: readonly string[]) => [...new Set(values)];
const screensIn = (captures: readonly Capture[]) => distinct(captures.map(({ screenId }) => screenId)).length;

function subjectOf({ captures }: Report): string {
  const apps = distinct(
    captures.flatMap(({ app }) => (app ? [app.id, app.version].filter(Boolean).join(' ') : [])),
  );
  const sources = distinct(
    captures.map(({ device }) =>
      device ? `${device.name}${device.os ? ` (${device.os})` : ''}` : 'Screenshot files',
    ),
  );
  return [listSome(apps), listSome(sources)].filter(Boolean).join(' · ');
}

function headlineOf({ captures, errors }: Report, problems: readonly Problem[]): string {
  if (captures.length === 0) return 'No screen was checked';
  const open = problems.filter(({ baseline }) => baseline !== 'known');
  const qualifier = problems.some(({ baseline }) => baseline) && open.length < problems.length ? 'new ' : '';
  const screens = screensIn(captures);
  if (open.length > 0) {
    const affected = distinct(open.flatMap(({ screenIds }) => screenIds)).length;
    return `${counted(open.length, `${qualifier}problem`)}${screens > 1 ? ` on ${affected} of ${screens} screens` : ''}`;
  }
  const judged = captures.filter(({ checked, pushedStyle }) => checked.bars && !pushedStyle);
  if (judged.length === 0) return "The app's own bars could not be judged";
  const where = counted(screensIn(judged), 'screen');
  return `No ${qualifier}problems on ${errors.length > 0 || judged.length < captures.length ? `the ${where} that could be checked` : where}`;
}

export function summarize(report: Report, problems: readonly Problem[], fixed: number): Summary {
  const { captures, errors } = report;
  const count = (test: (problem: Problem) => boolean) => problems.filter(test).length;
  const capturesWhere = (test: (capture: Capture) => boolean) => captures.filter(test).length;
  const [errorCount = 0, warnings = 0] = ['error', 'warning'].map((level) =>
    count(({ severity, baseline }) => severity === level && baseline !== 'known'),
  );
  const known = count(({ baseline }) => baseline === 'known');
  const unjudged = capturesWhere(({ checked }) => !checked.bars);
  const withoutLayout = capturesWhere(({ checked }) => !checked.layout);
  const pushed = capturesWhere(({ pushedStyle }) => pushedStyle !== undefined);
  const passing = capturesWhere((capture) => ['pass', 'bars-pass'].includes(verdictOf(capture)));
  const hasHistory =
    report.fixed !== undefined && (known + fixed > 0 || problems.some(({ baseline }) => baseline));
  return {
    title: report.title ?? 'System bar report',
    subject: subjectOf(report),
    headline: `${report.partial ? 'Partial report: ' : ''}${headlineOf(report, problems)}`,
    detail: [
      captures.length > 0 &&
        `${counted(errorCount, 'error')} and ${counted(warnings, 'warning')} in ${counted(captures.length, 'capture')}.`,
      hasHistory && `${problems.length - known} new or worse, ${known} known, ${fixed} fixed.`,
      unjudged > 0 && `A bar could not be measured on ${counted(unjudged, 'capture')}.`,
      withoutLayout > 0 && `The layout was not checked on ${counted(withoutLayout, 'capture')}.`,
      pushed > 0 && `${counted(pushed, 'capture')} taken under a test style.`,
      errors.length > 0 && `${counted(errors.length, 'input')} could not be checked.`,
    ]
      .filter(Boolean)
      .join(' '),
    figures: [
      {
        label: 'Errors',
        value: String(errorCount),
        tone: errorCount > 0 ? 'error' : unjudged + pushed + errors.length > 0 ? 'info' : 'pass',
      },
      { label: 'Warnings', value: String(warnings), tone: warnings > 0 ? 'warning' : 'info' },
      hasHistory
        ? { label: 'Fixed', value: String(fixed), tone: fixed > 0 ? 'pass' : 'info' }
        : { label: 'Screens', value: String(screensIn(captures)), tone: 'info' },
      { label: 'Captures that pass', value: `${passing} of ${captures.length}`, tone: 'info' },
    ],
  };
}

/** For example `3:1`. A merged report can have several. */
export function thresholdOf({ captures }: Report): string {
  return [...new Set(captures.map(({ minContrast }) => `${minContrast}:1`))].join(' or ');
}

/** How the figures were come by, for a reader who has only the report. */
export function methodOf(report: Report): { title: string; text: string }[] {
  return [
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
