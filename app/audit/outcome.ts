import type { Report } from '../model/capture';
import type { Finding } from '../model/finding';

/** A finding that is grave enough to fail a run, and that no baseline excuses. */
export function failsAt(
  level: Report['failOn'],
  { severity, baseline }: Pick<Finding, 'severity' | 'baseline'>,
): boolean {
  if (level === 'never' || baseline === 'known') return false;
  return severity === 'error' || (severity === 'warning' && level === 'warning');
}

export const failsRun = (finding: Pick<Finding, 'severity' | 'baseline'>): boolean =>
  failsAt('error', finding);

export function allFindings({ captures, comparisons = [] }: Report): Finding[] {
  return [...captures.filter(({ superseded }) => !superseded), ...comparisons].flatMap(
    ({ findings }) => findings,
  );
}

/** 2: something could not be read or reached. 1: a finding that fails the run. 0: neither. */
export function exitCodeOf(report: Report): 0 | 1 | 2 {
  if (report.errors.length > 0) return 2;
  return allFindings(report).some((finding) => failsAt(report.failOn, finding)) ? 1 : 0;
}
