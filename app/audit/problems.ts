import * as z from 'zod';
import { digestOf } from '../evidence/identity';
import { worseFirst } from '../findings/pair-findings';
import type { Capture, Fixed, Report } from '../model/capture';
import { parseHex } from '../model/color/rgb';
import { findingSchema, isAboutContrast, type Finding } from '../model/finding';
import { groupBy } from '../model/group-by';
import { rankOf, subjectOf } from './faults';

/** One cause on one bar or element, with every variant and screen that shows it. */
export const problemSchema = findingSchema
  .pick({
    rule: true,
    severity: true,
    message: true,
    cause: true,
    advice: true,
    bar: true,
    baseline: true,
    accepted: true,
  })
  .extend({ id: z.string(), screenIds: z.array(z.string()), captures: z.array(z.string()) });

export interface Occurrence {
  readonly finding: Finding;
  /** The capture that shows it. For a comparison's finding, the one that does worse. */
  readonly capture: Capture;
  readonly isCompared: boolean;
}

export interface Problem extends z.infer<typeof problemSchema> {
  /** The worst place, whose finding carries the problem's cause. */
  readonly lead: Occurrence;
  readonly occurrences: readonly Occurrence[];
  /** Every capture of the lead's screen, on all of which a fix has to hold. */
  readonly variants: readonly Capture[];
}

/** Backdrops that agree in this many high bits of each channel are taken for one. */
const COLOR_SHIFT = 4;

function occurrencesIn({
  captures,
  comparisons = [],
}: Pick<Report, 'captures' | 'comparisons'>): Occurrence[] {
  const byName = new Map(captures.map((capture) => [capture.name, capture]));
  const own = captures
    .filter(({ superseded }) => !superseded)
    .flatMap((capture) =>
      capture.findings
        // A bar under a pushed style is not the app's.
        .filter((finding) => !capture.pushedStyle || !isAboutContrast(finding))
        .map((finding) => ({ finding, capture, isCompared: false })),
    );
  const compared = comparisons.flatMap(({ captures: names, findings }) => {
    const [a, b] = names.map((name) => byName.get(name));
    return a && b
      ? findings.map((finding) => ({ finding, capture: worseFirst(finding, a, b)[0], isCompared: true }))
      : [];
  });
  return [...own, ...compared];
}

type Place = Pick<Occurrence, 'finding'>;

/** Lower is worse. Icons that cannot be seen are at 1:1. */
function gravityOf({ finding }: Place): number {
  return finding.element
    ? 1 + 1 / (1 + finding.element.overlapDp)
    : (finding.contrast ?? (finding.rule === 'invisible-icons' ? 1 : 2.5));
}

const isKnown = ({ finding }: Place) => finding.baseline === 'known';
const worstFirst = (a: Occurrence, b: Occurrence) =>
  Number(isKnown(a)) - Number(isKnown(b)) ||
  rankOf(a.finding) - rankOf(b.finding) ||
  Number(a.isCompared) - Number(b.isCompared) ||
  gravityOf(a) - gravityOf(b);

const causeAmong = (sorted: readonly Occurrence[]) => sorted.find(({ finding }) => finding.cause)?.finding;

/** What makes a fault on one screen the same as on another: its cause, or failing that the very same looks. */
function sharedKey(onScreen: readonly [Occurrence, ...Occurrence[]]): string {
  const [{ finding, capture }] = onScreen;
  const subject = [capture.app?.id, subjectOf(finding)].join(' ');
  const cause = causeAmong(onScreen)?.cause?.id;
  // An element without a label or an id could be anything.
  if (finding.element && !/["#]/.test(finding.element.name)) return `${subject} ${capture.screenId}`;
  if (cause ?? !isAboutContrast(finding)) return `${subject} ${cause ?? ''}`;
  if (finding.severity === 'info') return `${subject} ${finding.rule}`;
  const { icons, groups, backdrops, contrast } = capture[finding.bar ?? 'statusBar'];
  const backdrop =
    groups.find((group) => group.contrast === contrast)?.backdrop ?? backdrops?.lightest ?? '#000000';
  return `${subject} ${finding.severity} ${icons ?? ''} ${parseHex(backdrop)
    .map((channel) => channel >> COLOR_SHIFT)
    .join()}`;
}

function toProblem(
  key: string,
  all: readonly Occurrence[],
  screens: ReadonlyMap<string, readonly Capture[]>,
): Problem[] {
  const occurrences = [...all].sort(worstFirst);
  const [worst] = occurrences;
  if (!worst) return [];
  const onItsScreen = occurrences.filter(({ capture }) => capture.screenId === worst.capture.screenId);
  const explained = causeAmong(onItsScreen) ?? causeAmong(occurrences);
  const { traps, ...bare } = worst.finding;
  const finding: Finding = explained
    ? { ...bare, cause: explained.cause, advice: explained.advice }
    : worst.finding;
  const { rule, severity, message, cause, advice, bar, baseline, accepted } = finding;
  const distinct = (values: string[]) => [...new Set(values)];
  return [
    {
      id: digestOf(key),
      ...{ rule, severity, message, cause, advice, bar, baseline, accepted },
      screenIds: distinct(occurrences.map(({ capture }) => capture.screenId)),
      captures: distinct(occurrences.map(({ capture }) => capture.name)),
      lead: { ...worst, finding },
      occurrences,
      variants: screens.get(worst.capture.screenId) ?? [worst.capture],
    },
  ];
}

function group(occurrences: readonly Occurrence[], captures: readonly Capture[]): Problem[] {
  const screens = groupBy(
    captures.filter(({ superseded }) => !superseded),
    ({ screenId }) => screenId,
  );
  const sorted = [...occurrences].sort(worstFirst);
  const onScreens = groupBy(sorted, ({ finding, capture }) => `${capture.screenId}\n${subjectOf(finding)}`);
  return [...groupBy(onScreens.values(), sharedKey)]
    .flatMap(([key, groups]) => toProblem(key, groups.flat(), screens))
    .sort((a, b) => worstFirst({ ...a.lead, isCompared: false }, { ...b.lead, isCompared: false }));
}

/** The errors and warnings, each once, worst first. */
export function problemsOf(report: Pick<Report, 'captures' | 'comparisons'>): Problem[] {
  return group(
    occurrencesIn(report).filter(({ finding }) => finding.severity !== 'info'),
    report.captures,
  );
}

/** What is only worth knowing, grouped in the same way. */
export function remarksOf(report: Pick<Report, 'captures' | 'comparisons'>): Problem[] {
  return group(
    occurrencesIn(report).filter(({ finding }) => finding.severity === 'info'),
    report.captures,
  );
}

/** What is fixed on a screen, once for all its variants. A fault that some variant still has is not. */
export function fixedProblemsOf(
  { fixed = [] }: Pick<Report, 'fixed'>,
  problems: readonly Problem[],
): [Fixed, ...Fixed[]][] {
  const keyOf = (screenId: string, finding: Finding) => `${screenId}\n${subjectOf(finding)}`;
  const open = new Set(
    problems.flatMap(({ occurrences }) =>
      occurrences.map(({ capture, finding }) => keyOf(capture.screenId, finding)),
    ),
  );
  const groups = groupBy(
    [...fixed].sort((a, b) => rankOf(a.finding) - rankOf(b.finding)),
    ({ screenId, finding }) => keyOf(screenId, finding),
  );
  return [...groups].filter(([key]) => !open.has(key)).map(([, same]) => same);
}
