import type { Context } from '../context';
import type { Edits } from './library';

function nameAll({ library }: Context, ids: readonly string[]): string {
  return ids.length === 1 ? `"${library.record(ids[0] ?? '')?.name ?? ''}"` : `${ids.length} captures`;
}

/** Notes that captures were added, by `doing` such as `capturing`. */
export function recordAdded(context: Context, doing: string, ids: readonly string[]): void {
  if (ids.length === 0) return;
  context.history.record({
    label: `${doing} ${nameAll(context, ids)}`,
    undo: () => context.library.delete(ids),
  });
}

const deletionKey = (ids: readonly string[]) => `delete ${ids.join()}`;

export async function deleteCaptures(context: Context, ids: readonly string[]): Promise<void> {
  const { library, history } = context;
  // A rename may still be on its way to the disk.
  await library.flush();
  const label = `deleting ${nameAll(context, ids)}`;
  await library.delete(ids);
  history.record({ label, key: deletionKey(ids), undo: () => library.undelete(ids) });
}

export async function restoreCaptures({ library, history }: Context, ids: readonly string[]): Promise<void> {
  await library.undelete(ids);
  history.forget(deletionKey(ids));
}

export async function editCapture({ library, history }: Context, id: string, edits: Edits): Promise<void> {
  const { name, annotation, corrections } = await library.edit(id, edits);
  const undoing = (before: Edits) => () => library.edit(id, before);
  if (edits.name !== undefined) history.record({ label: `renaming "${name}"`, undo: undoing({ name }) });
  if (edits.annotation !== undefined)
    history.record({ label: `the note on "${name}"`, key: `note ${id}`, undo: undoing({ annotation }) });
  if (edits.corrections)
    history.record({ label: `correcting the bands of "${name}"`, undo: undoing({ corrections }) });
}
