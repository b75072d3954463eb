import type { Capture, Comparison, Report } from '../model/capture';
import { groupBy } from '../model/group-by';
import { lookUp, type ProjectNotes } from '../model/project';
import { excuseRestated, mark } from './baseline';
import { compareCaptures, compareVariants } from './compare';
import { historyOf, type Dated } from './history';
import { problemsOf, type Problem } from './problems';
import { variantKey } from './variants';
import { verdictOf, verdictSchema, type Verdict } from './verdict';

export interface ProjectCapture extends Dated {
  readonly id: string;
  /** For a file in a folder, its name there, which its later versions share. */
  readonly source?: string | undefined;
}

export interface AuditScreen {
  readonly id: string;
  readonly name: string;
  /** Its variants as they are now, worst first. */
  readonly captures: readonly [Capture, ...Capture[]];
  readonly earlier: readonly Capture[];
  readonly verdict: Verdict;
  readonly updatedAt: string;
}

/** What a project's captures add up to. */
export interface Audit {
  readonly report: Report;
  readonly screens: readonly AuditScreen[];
  readonly problems: readonly Problem[];
  /** By a capture's name, which is unique in a project. */
  readonly ids: ReadonlyMap<string, string>;
}

export const screenIdAfterMerging = ({ merged }: ProjectNotes, screenId: string): string =>
  lookUp(merged, screenId) ?? screenId;

function withAcceptance<T extends Pick<Capture, 'findings'>>(
  part: T,
  accepted: ProjectNotes['accepted'] | undefined,
): T {
  if (!accepted) return part;
  const marked = mark(
    part.findings,
    accepted.map(({ finding }) => finding),
  );
  return {
    ...part,
    findings: marked.map(({ baseline, ...finding }) =>
      baseline === 'new' ? finding : { ...finding, baseline },
    ),
  };
}

const slotOf = ({ id, source, capture }: ProjectCapture) =>
  capture.device ? `${variantKey(capture)}\n${capture.pushedStyle ? 'pushed' : ''}` : (source ?? id);

function pickedPairs({ pairs }: ProjectNotes, captureOf: (id: string) => Capture | undefined): Comparison[] {
  return pairs.flatMap((ids) => {
    const [a, b] = ids.map(captureOf);
    if (!a || !b) return [];
    // A capture beside its own earlier self shows a fix, not a fault.
    return [
      { ...compareCaptures(a, b), ...((a.superseded ?? b.superseded) && { findings: [] }), picked: true },
    ];
  });
}

export function auditProject(saved: readonly ProjectCapture[], notes: ProjectNotes): Audit {
  const accepted = groupBy(notes.accepted, ({ screenId }) => screenIdAfterMerging(notes, screenId));
  const newestFirst = [...saved].sort(
    (a, b) => Number(a.createdAt < b.createdAt) - Number(a.createdAt > b.createdAt),
  );
  const parts = [...groupBy(newestFirst, ({ capture }) => screenIdAfterMerging(notes, capture.screenId))].map(
    ([id, all]) => {
      const name =
        lookUp(notes.screenNames, id) ??
        (all.find(({ capture }) => capture.screenId === id) ?? all[0]).capture.screenName;
      const filed = all.map((each) => ({
        ...each,
        capture: withAcceptance({ ...each.capture, screenId: id, screenName: name }, accepted.get(id)),
      }));
      const histories = [...groupBy(filed, slotOf).values()].map(historyOf).reverse();
      return {
        id,
        name,
        updatedAt: all[0].createdAt,
        histories,
        current: histories.flatMap(({ current }) => current),
      };
    },
  );

  const histories = parts.flatMap((part) => part.histories);
  const current = [...parts].reverse().flatMap((part) => part.current);
  const earlier = histories.flatMap((history) => history.earlier);
  const byName = new Map([...earlier, ...current].map((capture) => [capture.name, capture]));
  const names = new Map(saved.map(({ id, capture }) => [id, capture.name]));
  const picked = pickedPairs(notes, (id) => byName.get(names.get(id) ?? ''));
  const keyOf = ({ captures }: Comparison) => [...captures].sort().join('\n');
  const found = [
    ...compareVariants(current),
    ...histories.flatMap(({ relapse }) => relapse ?? []),
    ...picked,
  ];
  const comparisons = [...new Map(found.map((pair) => [keyOf(pair), pair])).values()].map((pair) =>
    excuseRestated(
      withAcceptance(pair, accepted.get(byName.get(pair.captures[0] ?? '')?.screenId ?? '')),
      byName,
    ),
  );
  const compared = new Set(comparisons.flatMap(({ captures }) => captures));
  const report: Report = {
    schemaVersion: 1,
    captures: [...current, ...earlier.filter(({ name }) => compared.has(name))],
    comparisons,
    fixed: histories.flatMap(({ fixed }) => fixed),
    errors: [],
  };

  const rank = (capture: Capture) => verdictSchema.options.indexOf(verdictOf(capture));
  const screens = parts.flatMap(({ histories: own, current: variants, ...screen }): AuditScreen[] => {
    const [worst, ...others] = [...variants].sort((a, b) => rank(a) - rank(b));
    return worst
      ? [
          {
            ...screen,
            captures: [worst, ...others],
            earlier: own.flatMap((each) => each.earlier),
            verdict: verdictOf(worst),
          },
        ]
      : [];
  });
  return {
    report,
    screens,
    problems: problemsOf(report),
    ids: new Map([...names].map(([id, name]) => [name, id])),
  };
}

/** The screens that have an error, whole: a comparison's error needs the variants that pass too. */
export function withErrorsOnly({ report, problems }: Audit): Report {
  const failing = problems.filter(({ severity, baseline }) => severity === 'error' && baseline !== 'known');
  const screenIds = new Set(failing.flatMap((problem) => problem.screenIds));
  const failingNames = new Set(
    report.captures.filter(({ screenId }) => screenIds.has(screenId)).map(({ name }) => name),
  );
  const comparisons =
    report.comparisons?.filter(({ captures }) => captures.some((name) => failingNames.has(name))) ?? [];
  const compared = new Set(comparisons.flatMap(({ captures }) => captures));
  return {
    ...report,
    captures: report.captures.filter(({ name }) => failingNames.has(name) || compared.has(name)),
    comparisons,
  };
}

/** A baseline that excuses the accepted problems, and nothing else. Captures keep the ids that the CLI will give them. */
export function baselineOf({ report }: Audit, saved: readonly ProjectCapture[]): Report {
  const ownIds = new Map(saved.map(({ capture }) => [capture.name, capture.screenId]));
  const acceptedIn = <T extends Pick<Capture, 'findings'>>(part: T): T => ({
    ...part,
    findings: part.findings.filter(({ accepted }) => accepted !== undefined),
  });
  return {
    schemaVersion: 1,
    captures: report.captures
      .filter(({ superseded, pushedStyle }) => !superseded && !pushedStyle)
      .map((capture) => ({ ...acceptedIn(capture), screenId: ownIds.get(capture.name) ?? capture.screenId })),
    comparisons: report.comparisons?.map(acceptedIn) ?? [],
    errors: [],
  };
}
