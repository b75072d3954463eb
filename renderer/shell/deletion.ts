import { attempt, send } from '../engine/client';
import { getState } from '../store';
import { toast } from '../ui/toasts';

export async function deleteCaptures(ids: string[]): Promise<void> {
  if (ids.length === 0) return;
  const name = getState().captures.find(({ id }) => id === ids[0])?.capture.name ?? '';
  if ((await attempt('deleteCaptures', { ids })) === undefined) return;
  toast(ids.length === 1 ? `Deleted "${name}".` : `Deleted ${ids.length} captures.`, {
    actions: [{ label: 'Undo', run: () => send('restoreCaptures', { ids }) }],
  });
}
