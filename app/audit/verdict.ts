import * as z from 'zod';
import type { Capture, Gap } from '../model/capture';
import { BAR_NAMES, barLabel, type BarName } from '../model/terms';
import { failsRun } from './outcome';

/** Worst first. `bars-pass` is a pass whose layout was not all looked at, as every file's is. */
export const verdictSchema = z.enum(['fail', 'known', 'warning', 'pushed', 'unknown', 'bars-pass', 'pass']);
export type Verdict = z.infer<typeof verdictSchema>;

/** One verdict for the whole capture. It passes only on what was checked, in the app's own style. */
export function verdictOf({ findings, checked, pushedStyle, gaps }: Capture): Verdict {
  if (findings.some(failsRun)) return 'fail';
  if (findings.some(({ severity }) => severity === 'error')) return 'known';
  if (pushedStyle) return 'pushed';
  if (!checked.bars) return 'unknown';
  if (findings.some(({ severity }) => severity === 'warning')) return 'warning';
  return checked.layout && !gaps ? 'pass' : 'bars-pass';
}

function whyUnjudged(capture: Capture, name: BarName): string | null {
  const { state, verdict, owner, band } = capture[name];
  if (verdict !== 'unknown' || owner === 'system') return null;
  if (capture.app?.secure) return 'the window is secure, so its pixels are hidden';
  if (state !== 'absent') return band ? 'no icon can be made out' : 'it could not be located';
  // Many screens have no navigation bar, and few have no status bar.
  return name === 'statusBar' && capture.insets.source !== 'device' ? 'none was found in the picture' : null;
}

function whyNoLayout({ device, platform }: Capture): string {
  if (!device) return 'a picture has no view tree';
  return platform === 'ios' ? 'iOS gives no view tree' : 'its view tree was not read';
}

export function gapsOf(capture: Capture): Gap[] {
  const bars = BAR_NAMES.flatMap((name) => {
    const reason = whyUnjudged(capture, name);
    return reason ? [{ part: barLabel(name, capture.platform).toLowerCase(), reason }] : [];
  });
  return capture.checked.layout
    ? [...bars, ...(capture.gaps ?? [])]
    : [...bars, { part: 'layout', reason: whyNoLayout(capture) }];
}
