import { unreadStretches } from '../measure/stretches';
import type { Measured } from '../model/capture';
import { formatRatio } from '../model/color/contrast';
import type { Finding } from '../model/finding';
import { formatSeconds, formatSpans, momentAt, type Recording } from '../model/recording';
import { BAR_NAMES, barLabel, type BarName } from '../model/terms';

export const APPROXIMATE =
  'The exact ratios: those read from a recording are approximate, because compression shifts its colours. Check a screenshot to be sure.';

const isFailure = ({ rule, severity }: Finding) =>
  severity === 'error' && (rule === 'low-contrast' || rule === 'invisible-icons');

/** The frame's own failure is timed or excused, and one that only other frames show is added. */
function failuresOf(
  capture: Measured,
  recording: Recording,
  bar: BarName,
  onFrame: Finding | undefined,
): Finding[] {
  const stretches = recording.failing.filter((stretch) => stretch.bar === bar);
  const retold = (finding: Finding, more: string) => ({ ...finding, message: `${finding.message} ${more}` });
  if (stretches.length === 0) {
    // After a correction the frame can fail where the timeline does not, and that stands.
    const isFlicker = (momentAt(recording, recording.at)?.[bar] ?? Infinity) < capture.minContrast;
    if (!onFrame) return [];
    return [isFlicker ? { ...retold(onFrame, 'It lasts under half a second.'), severity: 'info' } : onFrame];
  }
  const spans = formatSpans(stretches);
  if (onFrame)
    return [retold(onFrame, `That is at ${formatSeconds(recording.at)}, and it fails during ${spans}.`)];
  const contrast = Math.min(...stretches.map((stretch) => stretch.contrast));
  const message = `${barLabel(bar, capture.platform)} contrast falls to ${formatRatio(contrast)}, under ${capture.minContrast}:1, during ${spans}.`;
  return [{ rule: 'low-contrast', severity: 'error', message, bar, contrast }];
}

/** Buttons give way to a keyboard or a handle, so only the status bar is expected all through. */
function unreadIcons(recording: Recording): Finding[] {
  const stretches = unreadStretches(recording, 'statusBar');
  const message = `No status icons could be read during ${formatSpans(stretches)}. Unless the bar is hidden then, they match the backdrop.`;
  return stretches.length > 0
    ? [{ rule: 'icons-unread', severity: 'warning', message, bar: 'statusBar' }]
    : [];
}

/** Turns the findings of a recording's worst frame into those of the whole recording. */
export function overRecording(capture: Measured, findings: Finding[]): Finding[] {
  const { recording } = capture;
  if (!recording) return findings;
  const failureOf = (bar: BarName) => findings.find((finding) => finding.bar === bar && isFailure(finding));
  return [
    ...BAR_NAMES.flatMap((bar) => failuresOf(capture, recording, bar, failureOf(bar))),
    ...unreadIcons(recording),
    ...findings.filter((finding) => !isFailure(finding)),
  ];
}
