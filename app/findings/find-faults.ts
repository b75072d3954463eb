import { frameworkOfTree } from '../evidence/toolkit';
import type { StrokeGauge } from '../measure/strokes';
import type { Capture, Identity, Measured } from '../model/capture';
import type { ViewTree } from '../model/view-tree';
import { barFindings, wereBarsChecked } from './bar-findings';
import { checkLayout, type LayoutResult } from './layout-findings';
import { APPROXIMATE, overRecording } from './recording-findings';

const NO_LAYOUT: LayoutResult = { checked: false, findings: [], notes: [] };

/** Runs every rule that one capture can answer. */
export function findFaults(
  measured: Measured & Identity,
  viewTree: ViewTree | null,
  strokesIn: StrokeGauge,
): Capture {
  const { checked, findings, notes, ...facts } = viewTree
    ? checkLayout(viewTree, measured, strokesIn)
    : NO_LAYOUT;
  const framework = measured.app?.framework ?? (viewTree && checked ? frameworkOfTree(viewTree) : undefined);
  return {
    ...measured,
    ...facts,
    ...(framework && { framework }),
    notes: [...measured.notes, ...notes, ...(measured.recording ? [APPROXIMATE] : [])],
    findings: [...overRecording(measured, barFindings(measured)), ...findings],
    checked: { bars: wereBarsChecked(measured), layout: checked },
  };
}
