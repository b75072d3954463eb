import type { Capture, Measured } from '../model/capture';
import type { ViewTree } from '../model/view-tree';
import { barFindings, wereBarsChecked } from './bar-findings';
import { checkLayout } from './layout-findings';

/** Runs every rule that one capture can answer. */
export function findFaults(measured: Measured, viewTree: ViewTree | null): Capture {
  const layout = viewTree ? checkLayout(viewTree, measured) : { checked: false, findings: [], notes: [] };
  return {
    ...measured,
    notes: [...measured.notes, ...layout.notes],
    findings: [...barFindings(measured), ...layout.findings],
    checked: { bars: wereBarsChecked(measured), layout: layout.checked },
  };
}
