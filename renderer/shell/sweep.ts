import { screenIdAfterMerging } from '#app/audit/project';
import type { InputOf } from '#app/contract/calls';
import { attempt } from '../engine/client';
import { getState, setState, showView } from '../store';

/** One screen ends on its variants, and several on their problems. */
export async function sweep(request: InputOf<'sweep'>): Promise<void> {
  const [first] = (await attempt('sweep', request))?.ids ?? [];
  const { captures, project } = getState();
  const swept = captures.find(({ id }) => id === first)?.capture.screenId;
  if (!swept || !project) return;
  setState({ screenIds: [screenIdAfterMerging(project.notes, swept)], pickedIds: [] });
  showView(request.links?.length ? 'problems' : 'compare');
}
