import type { Finding } from '../model/finding';
import type { Report } from '../model/capture';

/** An error that the baseline, if there is one, does not excuse. */
export const failsRun = ({ severity, baseline }: Finding): boolean =>
  severity === 'error' && baseline !== 'known';

export function allFindings({ captures, comparisons = [] }: Report): Finding[] {
  return [...captures, ...comparisons].flatMap(({ findings }) => findings);
}

/** 2: something could not be read or reached. 1: an error finding. 0: neither. */
export function exitCodeOf(report: Report): 0 | 1 | 2 {
  if (report.errors.length > 0) return 2;
  return allFindings(report).some(failsRun) ? 1 : 0;
}
