import type { Bar, Recommendation } from '../model/bar';
import type { Capture } from '../model/capture';
import type { Finding } from '../model/finding';
import type { BarName } from '../model/terms';
import { coveringStyle } from './covering-style';
import { describeStyle } from './style-wording';

/** For a bar that fails in a recording, the one style that passes on all of its frames. */
function styleForEveryFrame(capture: Capture, name: BarName): Recommendation | null {
  const { recording, platform, minContrast } = capture;
  if (!recording?.failing.some(({ bar }) => bar === name)) return null;
  const seen: Bar = { ...capture[name], owner: 'app', backdrops: recording.backdrops[name] };
  return coveringStyle([seen], platform, minContrast);
}

/** A bar that passes on the capture's frame and fails on others must not be advised to stay as it is. */
export function withStyleForRecording<N extends BarName>(capture: Capture, name: N): Capture[N] {
  const bar = capture[name];
  const recommendation = bar.verdict === 'fail' ? null : styleForEveryFrame(capture, name);
  return recommendation ? { ...bar, recommendation } : bar;
}

/** What to add where the fix for the worst frame would break other frames. */
export function caveatForRecording({ bar, severity }: Finding, capture: Capture): string | null {
  const own = bar && severity === 'error' && capture[bar].recommendation;
  const covering = own && styleForEveryFrame(capture, bar);
  if (!covering || (covering.icons === own.icons && (covering.scrim?.alpha ?? 0) <= (own.scrim?.alpha ?? 0)))
    return null;
  return `That is for this backdrop only. One style for the whole recording: ${describeStyle(covering)}.`;
}
