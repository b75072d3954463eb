import { withPair } from '#app/audit/notes';
import type { SavedCapture } from '#app/contract/state';
import { changeNotes } from '../engine/audit';
import { usePixels } from '../engine/pictures';
import { subjectOf } from '../live/subject';
import { useStore } from '../store';
import { Checkbox } from '../ui/controls';
import { Callout } from '../ui/parts';
import { Differences } from './differences';
import { PairStage } from './pair-stage';

export function SideBySide({ first, second }: { first: SavedCapture; second: SavedCapture }) {
  const [a, b] = [usePixels(first.id), usePixels(second.id)];
  const isKept = useStore(
    ({ project }) =>
      project?.notes.pairs.some((ids) => ids.includes(first.id) && ids.includes(second.id)) ?? false,
  );
  const keep = (kept: boolean) =>
    changeNotes('picking a pair', (notes) => withPair(notes, [first.id, second.id], kept));
  const subjects =
    a.value && b.value && ([subjectOf(first.capture, a.value), subjectOf(second.capture, b.value)] as const);
  const error = a.error ?? b.error;
  return (
    <>
      <div className="centre">
        {error && <Callout tone="error">{error}</Callout>}
        <PairStage subjects={subjects} />
      </div>
      <aside className="inspector" aria-label="What changed" tabIndex={0}>
        <div className="toolbar row">
          <span className="grow">
            <Checkbox checked={isKept} onChange={keep}>
              Show this pair in the report
            </Checkbox>
          </span>
        </div>
        {subjects && <Differences subjects={subjects} />}
      </aside>
    </>
  );
}
