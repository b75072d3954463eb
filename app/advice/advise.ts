import type { Measurement } from '../measure/measurement';
import type { Shortfall } from '../measure/predict';
import type { Bar } from '../model/bar';
import type { Capture } from '../model/capture';
import type { Finding } from '../model/finding';
import { nearestColor, recommend } from './recommend';
import { caveatForRecording, withStyleForRecording } from './recording-advice';
import { describeRemedy } from './remedy-wording';

function withStyle<B extends Bar>(bar: B, shortfall: Shortfall | undefined): B {
  if (!shortfall) return bar;
  const { conditions, present, failing } = shortfall;
  return {
    ...bar,
    recommendation: recommend(conditions, present),
    nearestColor: nearestColor(conditions, failing.backdrop, failing.icons),
  };
}

/** Gives each failing bar the style that passes, and each finding its fix in words. */
export function advise(capture: Capture, shortfalls: Measurement['shortfalls']): Capture {
  const styled = {
    ...capture,
    statusBar: withStyle(withStyleForRecording(capture, 'statusBar'), shortfalls.statusBar),
    navigationBar: withStyle(withStyleForRecording(capture, 'navigationBar'), shortfalls.navigationBar),
  };
  return { ...styled, findings: capture.findings.map((finding) => withAdvice(finding, styled)) };
}

export function withAdvice(finding: Finding, capture: Capture): Finding {
  const advice = describeRemedy(finding, capture);
  const caveat = caveatForRecording(finding, capture);
  return advice ? { ...finding, advice: caveat ? `${advice} ${caveat}` : advice } : finding;
}
