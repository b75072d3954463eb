import { useVirtualizer } from '@tanstack/react-virtual';
import { FolderOpen, Save } from 'lucide-react';
import { useRef, type KeyboardEvent } from 'react';
import type { SavedCapture } from '#app/contract/state';
import { clamp } from '#app/model/geometry';
import { onCommand } from '../shell/commands';
import { deleteCaptures } from '../shell/deletion';
import { openCapture, useStore } from '../store';
import { IconButton } from '../ui/controls';
import { Thumbnail } from '../ui/thumbnail';
import { CaptureVerdict } from '../ui/verdict';

const ROW_HEIGHT = 58;
const STEPS: Partial<Record<string, number>> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 8,
  PageUp: -8,
  End: Infinity,
  Home: -Infinity,
};

/** Only the rows in sight exist, so its length does not matter. */
function Rows({ captures }: { captures: readonly SavedCapture[] }) {
  const openId = useStore((state) => state.openId);
  const ref = useRef<HTMLDivElement>(null);
  const rows = useVirtualizer({
    count: captures.length,
    getScrollElement: () => ref.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 4,
  });
  const openIndex = captures.findIndex(({ id }) => id === openId);
  const visible = rows.getVirtualItems();

  function onKeyDown(event: KeyboardEvent): void {
    const step = STEPS[event.key];
    if (step !== undefined) {
      const index = clamp(openIndex + step, 0, captures.length - 1);
      event.preventDefault();
      openCapture(captures[index]?.id ?? null);
      rows.scrollToIndex(index);
    } else if ((event.key === 'Delete' || event.key === 'Backspace') && openId && openIndex >= 0) {
      openCapture((captures[openIndex + 1] ?? captures[openIndex - 1])?.id ?? null);
      void deleteCaptures([openId]);
    }
  }

  return (
    <div
      ref={ref}
      className="captures scroller"
      role="listbox"
      aria-label="Captures"
      aria-activedescendant={
        visible.some(({ index }) => index === openIndex) ? `capture-${openId ?? ''}` : undefined
      }
      tabIndex={0}
      onKeyDown={onKeyDown}
    >
      <div className="virtual" style={{ height: rows.getTotalSize() }}>
        {visible.map(({ index, start }) => {
          const saved = captures[index];
          if (!saved) return null;
          const { id, capture } = saved;
          return (
            <div
              key={id}
              id={`capture-${id}`}
              className="item row"
              role="option"
              aria-selected={id === openId}
              aria-posinset={index + 1}
              aria-setsize={captures.length}
              title={capture.name}
              style={{ translate: `0 ${start}px` }}
              onClick={() => openCapture(id)}
            >
              <Thumbnail id={id} />
              <span className="grow">
                <span className="truncate">{capture.name}</span>
                <CaptureVerdict capture={capture} />
              </span>
            </div>
          );
        })}
      </div>
    </div>
  );
}

export function CaptureList() {
  const captures = useStore((state) => state.captures);
  return (
    <>
      <div className="side-heading row">
        <h2 className="section-title grow">Captures{captures.length > 0 && ` · ${captures.length}`}</h2>
        <IconButton label="Open screenshots or an audit" icon={FolderOpen} onClick={onCommand('open')} />
        <IconButton
          label="Save all as an audit file"
          icon={Save}
          disabled={captures.length === 0}
          onClick={onCommand('saveAudit')}
        />
      </div>
      {captures.length > 0 ? (
        <Rows captures={captures} />
      ) : (
        <p className="hint">Press Capture to keep a screen, or drop screenshots here.</p>
      )}
    </>
  );
}
