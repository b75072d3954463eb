import { useVirtualizer } from '@tanstack/react-virtual';
import { FolderOpen } from 'lucide-react';
import { useRef } from 'react';
import type { SavedCapture } from '#app/contract/state';
import { onCommand } from '../shell/commands';
import { FIT, setState } from '../store';
import { IconButton } from '../ui/controls';
import { Thumbnail } from '../ui/thumbnail';
import { CaptureVerdict } from '../ui/verdict';
import type { MatrixRow, Pair } from './rows';

const ROW_HEIGHT = 150;
export const SLOTS = ['A', 'B'] as const;

function Cell({ saved, pair }: { saved: SavedCapture | undefined; pair: Pair }) {
  if (!saved) return <div className="cell" />;
  const { id, capture } = saved;
  // Putting a capture in the other's place swaps the two.
  const put = (slot: number) => {
    const other = (pair[1 - slot] === saved ? pair[slot] : pair[1 - slot])?.id ?? null;
    setState({ comparedIds: slot === 0 ? [id, other] : [other, id] });
  };
  return (
    <div className="cell" data-chosen={pair.includes(saved)} title={capture.name}>
      <div className="row">
        <Thumbnail id={id} />
        <div className="stack">
          {SLOTS.map((name, slot) => (
            <button
              key={name}
              type="button"
              className="slot"
              aria-label={`${name}: ${capture.name}`}
              aria-pressed={pair[slot] === saved}
              onClick={() => put(slot)}
            >
              {name}
            </button>
          ))}
        </div>
      </div>
      <CaptureVerdict capture={capture} />
    </div>
  );
}

/** A row for each screen and a column for each theme. */
export function Matrix({ rows, pair }: { rows: readonly MatrixRow[]; pair: Pair }) {
  const ref = useRef<HTMLDivElement>(null);
  const virtual = useVirtualizer({
    count: rows.length,
    getScrollElement: () => ref.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 3,
  });
  return (
    <nav className="side matrix" aria-label="Captures to compare">
      <div className="side-heading row">
        <h2 className="section-title grow">Light</h2>
        <h2 className="section-title grow">Dark</h2>
        <IconButton label="Open screenshots or an audit" icon={FolderOpen} onClick={onCommand('open')} />
      </div>
      <div ref={ref} className="scroller">
        <div className="virtual" style={{ height: virtual.getTotalSize() }}>
          {virtual.getVirtualItems().map(({ index, start }) => {
            const row = rows[index];
            if (!row) return null;
            const [light, dark] = row.cells;
            return (
              <div
                key={`${light?.id ?? ''}${dark?.id ?? ''}`}
                className="matrix-row"
                style={{ translate: `0 ${start}px`, height: ROW_HEIGHT }}
              >
                <button
                  type="button"
                  className="row"
                  title={row.label}
                  disabled={!light || !dark}
                  onClick={() =>
                    setState({ comparedIds: [light?.id ?? null, dark?.id ?? null], camera: FIT })
                  }
                >
                  <span className="grow truncate">{row.label}</span>
                  {row.ignoresTheme && <span className="chip tone-error">Ignores theme</span>}
                </button>
                <Cell saved={light} pair={pair} />
                <Cell saved={dark} pair={pair} />
              </div>
            );
          })}
        </div>
      </div>
    </nav>
  );
}
