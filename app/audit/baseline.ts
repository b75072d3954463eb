import * as z from 'zod';
import { findingSchema, severitySchema, type Finding } from '../model/finding';
import { iconsVanished } from '../findings/pairs/icons-vanished';
import type { Capture, Report } from '../model/capture';
import { groupBy } from '../model/group-by';

/** Ratios wobble by about this much between two captures of one screen, as the clock's digits change. */
const CONTRAST_SLACK = 0.03;
const OVERLAP_SLACK_DP = 1;

const findings = z.array(findingSchema);
const bar = z.object({ state: z.string(), owner: z.string() }).optional();

/** No more of a report than a baseline needs, so that one from any release will do. */
export const baselineSchema = z.object({
  schemaVersion: z.literal(1),
  captures: z.array(
    z.object({
      name: z.string(),
      findings,
      app: z.object({ id: z.string() }).nullish(),
      statusBar: bar,
      navigationBar: bar,
      pushedStyle: z.unknown().optional(),
    }),
  ),
  comparisons: z.array(z.object({ captures: z.array(z.string()), findings })).optional(),
});
export type Baseline = z.infer<typeof baselineSchema>;

/** The same file, whichever OS wrote the path. */
const normalize = (name: string) =>
  name
    .normalize('NFC')
    .split(/[\\/]+/)
    .filter((part) => part !== '.')
    .join('/');

const keyOf = (names: readonly string[]) => names.map(normalize).sort().join('\n');

function isWorse(now: Finding, then: Finding): boolean {
  const rank = ({ severity }: Finding) => severitySchema.options.indexOf(severity);
  const fainter = (now.contrast ?? Infinity) < (then.contrast ?? 0) * (1 - CONTRAST_SLACK);
  const deeper = (now.element?.overlapDp ?? 0) > (then.element?.overlapDp ?? 0) + OVERLAP_SLACK_DP;
  return rank(now) < rank(then) || fainter || deeper;
}

/** Each earlier finding excuses one finding, so a second button under the bar is new. */
function mark(current: readonly Finding[], earlier: readonly Finding[] = []): Finding[] {
  const unused = new Set(earlier);
  return current.map((finding) => {
    const alike = [...unused].filter(
      ({ rule, bar, element }) =>
        rule === finding.rule && bar === finding.bar && element?.name === finding.element?.name,
    );
    const match = alike.find((then) => !isWorse(finding, then)) ?? alike[0];
    if (!match) return { ...finding, baseline: 'new' };
    unused.delete(match);
    return { ...finding, baseline: isWorse(finding, match) ? 'worse' : 'known' };
  });
}

type Earlier = Baseline['captures'][number];

/** A device's captures are named after the device, whichever app is in front. */
const isSameApp = (now: Capture, then: Earlier) => now.app?.id === then.app?.id;

function markCapture(capture: Capture, then: Earlier | undefined): Capture {
  const findings = then && !then.pushedStyle ? iconsVanished(capture, then) : capture.findings;
  return { ...capture, findings: mark(findings, then?.findings) };
}

/** Marks every finding as new, worse or known, and counts the captures that the baseline has too. */
export function applyBaseline(report: Report, baseline: Baseline): { report: Report; matched: number } {
  const namesakes = groupBy(baseline.captures, ({ name }) => keyOf([name]));
  const counterparts = report.captures.map((now) =>
    namesakes.get(keyOf([now.name]))?.findLast((then) => isSameApp(now, then)),
  );
  const ofAnotherApp = new Set(
    report.captures
      .filter(({ name }, index) => !counterparts[index] && namesakes.has(keyOf([name])))
      .map(({ name }) => name),
  );
  const earlierPairs = new Map(
    baseline.comparisons?.map(({ captures, findings }) => [keyOf(captures), findings]),
  );
  const comparisons = report.comparisons?.map(({ captures, findings }) => ({
    captures,
    findings: mark(
      findings,
      captures.some((name) => ofAnotherApp.has(name)) ? [] : earlierPairs.get(keyOf(captures)),
    ),
  }));
  const captures = report.captures.map((capture, index) => markCapture(capture, counterparts[index]));
  return {
    report: { ...report, captures, ...(comparisons && { comparisons }) },
    matched: counterparts.filter(Boolean).length,
  };
}
