import { worseFirst } from '../findings/pair-findings';
import type { Capture } from '../model/capture';
import type { Finding } from '../model/finding';
import type { ViewTree } from '../model/view-tree';
import { edgeToEdgeEnforced } from './causes/edge-to-edge-enforced';
import { fixedShade } from './causes/fixed-shade';
import { followsSystemTheme } from './causes/follows-system-theme';
import { keyboardMode } from './causes/keyboard-mode';
import { leftBehind } from './causes/left-behind';
import { legacyFlag } from './causes/legacy-flag';
import { oldWebView } from './causes/old-webview';
import { ownWindow } from './causes/own-window';
import { paintedBar } from './causes/painted-bar';
import { resetOnRotation } from './causes/reset-on-rotation';
import { systemScrim } from './causes/system-scrim';
import { taskbar } from './causes/taskbar';
import type { Diagnosis, Suspect } from './suspect';
import { trapsFor } from './traps';

/** The first that has evidence is the cause, so the more telling come first. */
const DIAGNOSES: readonly Diagnosis[] = [
  taskbar,
  ownWindow,
  legacyFlag,
  systemScrim,
  oldWebView,
  keyboardMode,
  edgeToEdgeEnforced,
  paintedBar,
  fixedShade,
  followsSystemTheme,
  leftBehind,
  resetOnRotation,
];

function explained(finding: Finding, capture: Capture, viewTree: ViewTree | null, other?: Capture): Finding {
  const { bar = 'statusBar' } = finding;
  const suspect: Suspect = { finding, bar, capture, window: capture.app?.windows?.[0], viewTree, other };
  for (const diagnosis of DIAGNOSES) {
    const cause = diagnosis(suspect);
    if (cause) return { ...finding, cause };
  }
  const traps = trapsFor(suspect);
  return traps ? { ...finding, traps } : finding;
}

/** Says why, for each finding that there is evidence about. */
export function diagnose(capture: Capture, viewTree: ViewTree | null): Capture {
  return { ...capture, findings: capture.findings.map((finding) => explained(finding, capture, viewTree)) };
}

export function diagnosePair(finding: Finding, a: Capture, b: Capture): Finding {
  const [worse, better] = worseFirst(finding, a, b);
  return explained(finding, worse, null, better);
}
