import * as z from 'zod';
import { worseFirst } from '../findings/pair-findings';
import { iconsVanished } from '../findings/pairs/icons-vanished';
import { captureSchema, type Capture, type Comparison, type Fixed, type Report } from '../model/capture';
import { findingSchema, type Finding } from '../model/finding';
import { groupBy } from '../model/group-by';
import { isFixedIn, isWorse, subjectOf } from './faults';
import { variantKey } from './variants';

const findings = z.array(findingSchema);
const bar = z.looseObject({ state: z.string(), owner: z.string() }).optional();

/** No more of a report than a baseline needs, so that one from any release will do. */
export const baselineSchema = z.object({
  schemaVersion: z.literal(1),
  captures: z.array(
    z.looseObject({
      name: z.string(),
      findings,
      app: z.looseObject({ id: z.string() }).nullish(),
      screenId: z.string().optional(),
      checked: z.object({ layout: z.boolean() }).optional(),
      statusBar: bar,
      navigationBar: bar,
    }),
  ),
  comparisons: z.array(z.object({ captures: z.array(z.string()), findings })).optional(),
});
export type Baseline = z.infer<typeof baselineSchema>;
type Earlier = Baseline['captures'][number];

/** The same file, whichever OS wrote the path. */
const normalize = (name: string) =>
  name
    .normalize('NFC')
    .split(/[\\/]+/)
    .filter((part) => part !== '.')
    .join('/');

const keyOf = (names: readonly string[]) => names.map(normalize).sort().join('\n');

/** Each earlier finding excuses one finding, so a second button under the bar is new. */
export function mark(current: readonly Finding[], earlier: readonly Finding[] = []): Finding[] {
  const unused = new Set(earlier);
  return current.map(({ accepted: _, ...finding }) => {
    const alike = [...unused].filter(
      ({ rule, bar, element }) =>
        rule === finding.rule && bar === finding.bar && element?.name === finding.element?.name,
    );
    // Icons that were known to be invisible can be no fainter.
    const unseen = earlier.find(({ rule, bar }) => rule === 'invisible-icons' && bar === finding.bar);
    const match =
      alike.find((then) => !isWorse(finding, then)) ??
      alike[0] ??
      (finding.rule === 'low-contrast' ? unseen : undefined);
    if (!match) return { ...finding, baseline: 'new' };
    if (match.rule === finding.rule) unused.delete(match);
    if (isWorse(finding, match)) return { ...finding, baseline: 'worse' };
    return {
      ...finding,
      baseline: 'known',
      ...(match.accepted !== undefined && { accepted: match.accepted }),
    };
  });
}

/** A comparison's finding that only restates a known failure of one of its captures is known too. */
export function excuseRestated(comparison: Comparison, byName: ReadonlyMap<string, Capture>): Comparison {
  const [a, b] = comparison.captures.map((name) => byName.get(name));
  const excused = comparison.findings.map((finding): Finding => {
    const own = a && b ? worseFirst(finding, a, b)[0].findings : [];
    const restated = own.filter(
      (each) => subjectOf(each) === subjectOf(finding) && each.severity === finding.severity,
    );
    const [first] = restated;
    if (!first || restated.some(({ baseline }) => baseline !== 'known')) return finding;
    return {
      ...finding,
      baseline: 'known',
      ...(first.accepted !== undefined && { accepted: first.accepted }),
    };
  });
  return { ...comparison, findings: excused };
}

/**
 * Finds a capture's earlier self. A device's captures are named after the device, whatever it shows, so they go by
 * screen and settings. Release 1.0 wrote no screen, and there the name and the app have to do. The window names files
 * in its own way, so its baselines go by a path's end.
 */
function finderIn(baseline: Baseline): (now: Capture) => Earlier | undefined {
  const namesakes = groupBy(baseline.captures, ({ name }) => normalize(name));
  const variants = groupBy(baseline.captures, (then) => {
    const whole = then.device ? captureSchema.safeParse(then).data : undefined;
    return whole ? variantKey(whole, 'device') : '';
  });
  return (now) => {
    const isSameApp = (then: Earlier) => now.app?.id === then.app?.id;
    const named = namesakes.get(normalize(now.name))?.findLast(isSameApp);
    if (now.device) {
      const alike = variants.get(variantKey(now, 'device'))?.filter(isSameApp) ?? [];
      const own = alike.find((then) => then === named) ?? alike.at(-1);
      // A screen's id comes from its views, so it differs where only one run could read them.
      const mayBeTheSame = named?.screenId === undefined || named.checked?.layout !== now.checked.layout;
      return own ?? (mayBeTheSame ? named : undefined);
    }
    const parts = normalize(now.name).split('/');
    const ends = parts.flatMap((_, at) => namesakes.get(parts.slice(at).join('/')) ?? []);
    return named ?? ends.find((then) => then.findings.some(({ accepted }) => accepted !== undefined));
  };
}

/** Marks every finding as new, worse or known, lists what is fixed, and counts the captures that the baseline has too. */
export function applyBaseline(report: Report, baseline: Baseline): { report: Report; matched: number } {
  const find = finderIn(baseline);
  const counterparts = new Map(report.captures.map((now) => [now.name, find(now)]));
  const fixed: Fixed[] = [];
  const captures = report.captures.map((now) => {
    const then = counterparts.get(now.name);
    const isOwn = then !== undefined && !then.pushedStyle;
    // What was accepted in an audit file stays so.
    const excuses = [
      ...now.findings.filter(({ accepted }) => accepted !== undefined),
      ...(then?.findings ?? []),
    ];
    const capture = { ...now, findings: mark(isOwn ? iconsVanished(now, then) : now.findings, excuses) };
    // A match by name alone may excuse, but proves no fix.
    const isSame =
      !now.device || (then?.theme === now.theme && (then.screenId ?? now.screenId) === now.screenId);
    for (const { fix: _, ...finding } of (isSame ? then?.findings : undefined) ?? [])
      if (isFixedIn(capture, finding)) fixed.push({ capture: now.name, screenId: now.screenId, finding });
    return capture;
  });

  const byName = new Map(captures.map((capture) => [capture.name, capture]));
  const earlierPairs = new Map(baseline.comparisons?.map((pair) => [keyOf(pair.captures), pair.findings]));
  const comparisons = report.comparisons?.map((pair) => {
    // A pair is known only with its captures, which may be another app's now.
    const names = pair.captures.map((name) =>
      counterparts.has(name) ? (counterparts.get(name)?.name ?? '') : name,
    );
    return excuseRestated({ ...pair, findings: mark(pair.findings, earlierPairs.get(keyOf(names))) }, byName);
  });
  return {
    report: { ...report, captures, ...(comparisons && { comparisons }), fixed },
    matched: [...counterparts.values()].filter(Boolean).length,
  };
}
