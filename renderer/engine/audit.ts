import { auditProject, type Audit } from '#app/audit/project';
import type { SavedCapture } from '#app/contract/state';
import { NO_NOTES, type ProjectNotes } from '#app/model/project';
import { getState, useStore } from '../store';
import { send } from './client';

let last: { captures: readonly SavedCapture[]; notes: string; audit: Audit } | undefined;

/** Worked out once for all who ask. The engine sends equal notes again with every change to the library. */
function auditOf(captures: readonly SavedCapture[], notes: ProjectNotes): Audit {
  const text = JSON.stringify(notes);
  if (last?.captures !== captures || last.notes !== text)
    last = { captures, notes: text, audit: auditProject(captures, notes) };
  return last.audit;
}

/** What the open project's captures add up to. */
export function useAudit(): Audit {
  const captures = useStore((state) => state.captures);
  const notes = useStore((state) => state.project?.notes);
  return auditOf(captures, notes ?? NO_NOTES);
}

export const currentAudit = (): Audit => auditOf(getState().captures, getState().project?.notes ?? NO_NOTES);

/** `label` completes "Undid …". */
export function changeNotes(label: string, change: (notes: ProjectNotes) => ProjectNotes): void {
  send('setNotes', { label, notes: change(getState().project?.notes ?? NO_NOTES) });
}
