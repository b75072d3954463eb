import { findingSnippet } from '../advice/snippets/snippets';
import { changesBetween, type Change } from '../audit/changes';
import { fixedProblemsOf, problemsOf, remarksOf, type Problem } from '../audit/problems';
import { gapsOf, verdictOf, verdictSchema } from '../audit/verdict';
import type { Capture, Report } from '../model/capture';
import type { Finding } from '../model/finding';
import { FRAMEWORK_LABELS, frameworkFor, type Framework, type Snippet } from '../model/frameworks';
import { groupBy } from '../model/group-by';
import { INSET_TYPES } from '../model/insets';
import type { Badge } from './bar-wording';
import {
  captionsFor,
  counted,
  describePlaces,
  explanationOf,
  listSome,
  severityBadge,
  titleOf,
  type Telling,
} from './problem-wording';
import { summarize, type Summary } from './summary';
import { listStyle, verdictBadge } from './verdict-wording';

/** A snippet is given once in a report. Later problems with the same fix point back to it by number. */
export interface Fix {
  readonly number: number;
  readonly frameworkLabel: string;
  readonly snippet: Snippet;
  readonly isRepeat: boolean;
}

export interface ProblemEntry {
  readonly number: number;
  readonly problem: Problem;
  readonly finding: Finding;
  readonly capture: Capture;
  readonly title: string;
  readonly badge: Badge;
  readonly places: string;
  readonly explanation: readonly Telling[];
  readonly fix: Fix | null;
}

export interface ScreenEntry {
  readonly capture: Capture;
  readonly caption: string;
  readonly badge: Badge;
  /** The numbers of the problems that it shows. */
  readonly problems: readonly number[];
}

export interface PairEntry {
  readonly captures: readonly [Capture, Capture];
  readonly changes: readonly Change[];
}

export interface Line {
  readonly title: string;
  readonly text: string;
}

/** A report laid out for reading. */
export interface Digest {
  readonly report: Report;
  readonly summary: Summary;
  readonly problems: readonly ProblemEntry[];
  readonly fixed: readonly Line[];
  readonly unchecked: readonly Line[];
  readonly remarks: readonly ProblemEntry[];
  /** Those that the user put side by side. */
  readonly pairs: readonly PairEntry[];
  /** Worst first. */
  readonly screens: readonly ScreenEntry[];
}

/** Chooses the framework for a capture's code, or none. */
export type FrameworkChoice = (capture: Capture) => Framework | null;

/** The user's choice, else the one that was detected. `always` falls back on the platform's usual one. */
export function choosing(chosen: Framework | null, always: boolean): FrameworkChoice {
  return ({ platform, framework }) => chosen ?? framework ?? (always ? frameworkFor(platform, null) : null);
}

function entryMaker(frameworkOf: FrameworkChoice): (problem: Problem, index: number) => ProblemEntry {
  const numbers = new Map<string, number>();
  function fixFor({ lead: { finding, capture }, variants }: Problem): Fix | null {
    const framework = frameworkOf(capture);
    const snippet = framework && findingSnippet(finding, capture, framework, variants);
    if (!snippet) return null;
    // A lost style has the same code as any other shade, and the cure is in its notes.
    const key = [snippet.code, ...snippet.notes].join('\n');
    const isRepeat = numbers.has(key);
    const number = numbers.get(key) ?? numbers.size + 1;
    numbers.set(key, number);
    return { number, frameworkLabel: FRAMEWORK_LABELS[framework], snippet, isRepeat };
  }
  const trapsTold = new Map<string, number>();
  return (problem, index) => {
    const { finding, capture } = problem.lead;
    const traps = finding.traps?.join() ?? '';
    const toldAt = trapsTold.get(traps);
    if (traps && toldAt === undefined) trapsTold.set(traps, index + 1);
    return {
      number: index + 1,
      problem,
      finding,
      capture,
      title: titleOf(finding),
      badge: severityBadge(problem),
      places: describePlaces(problem),
      explanation: explanationOf(
        toldAt ? { ...finding, traps: [`The same as for problem ${toldAt}.`] } : finding,
      ),
      fix: fixFor(problem),
    };
  };
}

/** Each thing that was not looked at, once, with where. */
function uncheckedIn({ captures, errors }: Report, caption: (capture: Capture) => string): Line[] {
  const caveats = captures.flatMap((capture) =>
    [
      ...gapsOf(capture).map(({ part, reason }) => `The ${part}: ${reason}.`),
      ...(capture.pushedStyle
        ? [`The app's own bars: taken under a test style (${listStyle(capture.pushedStyle)}).`]
        : []),
      ...capture.notes,
    ].map((text) => ({ text, capture })),
  );
  const where = (same: readonly { capture: Capture }[]) => {
    if (same.length === captures.length && same.length > 1) return `All ${same.length} captures`;
    return same.length > 3
      ? counted(same.length, 'capture')
      : listSome(same.map(({ capture }) => caption(capture)));
  };
  return [
    ...errors.map(({ name, message }) => ({ title: name, text: message })),
    ...[...groupBy(caveats, ({ text }) => text)].map(([text, same]) => ({ title: where(same), text })),
  ];
}

function pickedPairs({ captures, comparisons = [] }: Report): PairEntry[] {
  const named = (name?: string) => captures.find((capture) => capture.name === name);
  return comparisons
    .filter(({ picked }) => picked)
    .flatMap(({ captures: [first, second] }): PairEntry[] => {
      const [a, b] = [named(first), named(second)];
      // Every inset moves in a rotation, which would bury what matters.
      const isInset = ({ label }: Change) => INSET_TYPES.some((type) => type === label);
      return a && b
        ? [{ captures: [a, b], changes: changesBetween(a, b).filter((change) => !isInset(change)) }]
        : [];
    });
}

export function digest(report: Report, frameworkOf: FrameworkChoice): Digest {
  const found = problemsOf(report);
  const entry = entryMaker(frameworkOf);
  const problems = found.map(entry);
  const caption = captionsFor(report.captures);
  const names = new Map(report.captures.map(({ screenId, screenName }) => [screenId, screenName]));
  const fixed = fixedProblemsOf(report, found).map(([{ screenId, finding }]) => ({
    title: names.get(screenId) ?? screenId,
    text: titleOf(finding),
  }));
  const shownBy = groupBy(
    problems.flatMap(({ number, problem }) => problem.captures.map((name) => ({ name, number }))),
    ({ name }) => name,
  );
  const rank = (capture: Capture) => verdictSchema.options.indexOf(verdictOf(capture));
  return {
    report,
    summary: summarize(report, found, fixed.length),
    problems,
    fixed,
    unchecked: uncheckedIn(report, caption),
    // Only one with a cause is worth its code.
    remarks: remarksOf(report).map((remark, index) =>
      (remark.cause ? entry : entryMaker(() => null))(remark, index),
    ),
    pairs: pickedPairs(report),
    screens: [...report.captures]
      .sort((a, b) => rank(a) - rank(b))
      .map((capture) => ({
        capture,
        caption: caption(capture),
        badge: verdictBadge(capture),
        problems: shownBy.get(capture.name)?.map(({ number }) => number) ?? [],
      })),
  };
}
