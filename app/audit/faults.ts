import type { Capture } from '../model/capture';
import { isAboutContrast, severitySchema, type Finding } from '../model/finding';

/** Ratios wobble by about this much between two captures of one screen, as the clock's digits change. */
const CONTRAST_SLACK = 0.03;
const OVERLAP_SLACK_DP = 1;

/** What a finding is about. A failing bar and the comparison that explains it are about the same thing. */
export function subjectOf(finding: Finding): string {
  const { rule, bar, element } = finding;
  return [isAboutContrast(finding) ? 'contrast' : rule, element?.name ?? bar].join(' ');
}

export const rankOf = ({ severity }: Pick<Finding, 'severity'>): number =>
  severitySchema.options.indexOf(severity);

export function isWorse(now: Finding, then: Finding): boolean {
  const fainter = (now.contrast ?? Infinity) < (then.contrast ?? 0) * (1 - CONTRAST_SLACK);
  const deeper = (now.element?.overlapDp ?? 0) > (then.element?.overlapDp ?? 0) + OVERLAP_SLACK_DP;
  return rankOf(now) < rankOf(then) || fainter || deeper;
}

/** Whether a capture would show the finding, were it still there. */
export function couldShow(capture: Capture, finding: Finding): boolean {
  if (capture.pushedStyle) return false;
  if (isAboutContrast(finding)) return capture[finding.bar ?? 'statusBar'].verdict !== 'unknown';
  if (finding.rule === 'icons-unread') return capture.checked.bars;
  // A list's end shows only while it is scrolled there.
  return capture.checked.layout && !(finding.element?.inList && capture.gaps);
}

/** An earlier fault is fixed only once the same thing has been checked again, in the app's own style, and is right. */
export function isFixedIn(capture: Capture, earlier: Finding): boolean {
  const isStillThere = capture.findings.some(
    (finding) => finding.severity !== 'info' && subjectOf(finding) === subjectOf(earlier),
  );
  return earlier.severity !== 'info' && couldShow(capture, earlier) && !isStillThere;
}
