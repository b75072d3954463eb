import * as z from 'zod';
import { findingSchema, severitySchema, type Finding } from '../model/finding';
import type { Report } from '../model/capture';

/** Ratios wobble by about this much between two captures of one screen, as the clock's digits change. */
const CONTRAST_SLACK = 0.03;
const OVERLAP_SLACK_DP = 1;

const findings = z.array(findingSchema);

/** No more of a report than a baseline needs, so that one from any release will do. */
export const baselineSchema = z.object({
  schemaVersion: z.literal(1),
  captures: z.array(z.object({ name: z.string(), findings })),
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

/** Marks every finding as new, worse or known, and counts the captures that the baseline has too. */
export function applyBaseline(report: Report, baseline: Baseline): { report: Report; matched: number } {
  const earlier = new Map([
    ...baseline.captures.map(({ name, findings }) => [keyOf([name]), findings] as const),
    ...(baseline.comparisons ?? []).map(({ captures, findings }) => [keyOf(captures), findings] as const),
  ]);
  const captures = report.captures.map((capture) => ({
    ...capture,
    findings: mark(capture.findings, earlier.get(keyOf([capture.name]))),
  }));
  const comparisons = report.comparisons?.map((comparison) => ({
    ...comparison,
    findings: mark(comparison.findings, earlier.get(keyOf(comparison.captures))),
  }));
  return {
    report: { ...report, captures, ...(comparisons && { comparisons }) },
    matched: captures.filter(({ name }) => earlier.has(keyOf([name]))).length,
  };
}
