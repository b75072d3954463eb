import type { Measurement } from '../measure/measurement';
import type { Shortfall } from '../measure/predict';
import type { Bar } from '../model/bar';
import type { Capture } from '../model/capture';
import type { Finding } from '../model/finding';
import { nearestColor, recommend } from './recommend';
import { describeFix } from './style-wording';

const CURED_BY_A_STYLE = ['low-contrast', 'invisible-icons'];

function withStyle<B extends Bar>(bar: B, shortfall: Shortfall | undefined): B {
  if (!shortfall) return bar;
  const { conditions, present, failing } = shortfall;
  return {
    ...bar,
    recommendation: recommend(conditions, present),
    nearestColor: nearestColor(conditions, failing.backdrop, failing.icons),
  };
}

/** Gives each failing bar the style that passes, and says so at the end of its finding. */
export function advise(capture: Capture, { shortfalls }: Measurement): Capture {
  const bars = {
    statusBar: withStyle(capture.statusBar, shortfalls.statusBar),
    navigationBar: withStyle(capture.navigationBar, shortfalls.navigationBar),
  };
  const findings = capture.findings.map((finding): Finding => {
    const bar = finding.bar && CURED_BY_A_STYLE.includes(finding.rule) ? bars[finding.bar] : null;
    if (!bar?.recommendation) return finding;
    const fix = describeFix(bar.recommendation, bar, capture.minContrast);
    return { ...finding, message: `${finding.message} ${fix}` };
  });
  return { ...capture, ...bars, findings };
}
