import type { Capture, Measured } from '../model/capture';
import type { ViewTree } from '../model/view-tree';
import { barFindings } from './bar-findings';
import { checkLayout } from './layout-findings';

/** Runs every rule that one capture can answer. */
export function findFaults(measured: Measured, viewTree: ViewTree | null): Capture {
  const layout = viewTree ? checkLayout(viewTree, measured) : { findings: [], notes: [] };
  return {
    ...measured,
    notes: [...measured.notes, ...layout.notes],
    findings: [...barFindings(measured), ...layout.findings],
  };
}
