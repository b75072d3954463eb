import { useVirtualizer } from '@tanstack/react-virtual';
import { useMemo, useRef, useState, type KeyboardEvent } from 'react';
import type { Audit, AuditScreen } from '#app/audit/project';
import { variantLabeller } from '#app/audit/variants';
import { verdictOf, type Verdict } from '#app/audit/verdict';
import { clamp } from '#app/model/geometry';
import { useAudit } from '../engine/audit';
import { deleteCaptures } from '../shell/deletion';
import { getState, openCapture, setState, useStore } from '../store';
import { VerdictMark } from '../ui/verdict';
import { captureIdsOf, RenameScreen, ScreenMenu } from './screen-menu';

const ROW_HEIGHT = 30;
const STEPS: Partial<Record<string, number>> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 8,
  PageUp: -8,
  End: Infinity,
  Home: -Infinity,
};

/** A screen, or one capture of the screen that is unfolded. */
interface Row {
  readonly key: string;
  readonly screen: AuditScreen;
  readonly label: string;
  readonly verdict: Verdict;
  readonly captureId?: string;
}

function rowsOf(screen: AuditScreen, isUnfolded: boolean, { ids }: Audit): Row[] {
  const own = { key: screen.id, screen, label: screen.name, verdict: screen.verdict };
  const all = [...screen.captures, ...screen.earlier];
  if (!isUnfolded || all.length === 1) return [own];
  const labelOf = variantLabeller(all);
  const captures = all.map((capture): Row => {
    const captureId = ids.get(capture.name) ?? '';
    const words = [labelOf(capture), capture.pushedStyle && 'test style', capture.superseded && 'earlier'];
    const label = words.filter(Boolean).join(' · ') || (capture.device ? 'latest' : capture.name);
    return { key: captureId, screen, label, verdict: verdictOf(capture), captureId };
  });
  return [own, ...captures];
}

/** Only the rows in sight exist, so its length does not matter. */
export function ScreenList({ screens }: { screens: readonly AuditScreen[] }) {
  const audit = useAudit();
  const screenIds = useStore((state) => state.screenIds);
  const openId = useStore(({ view, openId: id }) => (view === 'live' ? id : null));
  const [cursor, setCursor] = useState<string | null>(null);
  const [renamed, setRenamed] = useState<AuditScreen | null>(null);
  const rows = useMemo(
    () =>
      screens.flatMap((screen) =>
        rowsOf(screen, openId !== null && captureIdsOf([screen], audit).includes(openId), audit),
      ),
    [screens, audit, openId],
  );
  const ref = useRef<HTMLDivElement>(null);
  const virtual = useVirtualizer({
    count: rows.length,
    getScrollElement: () => ref.current,
    getItemKey: (index) => rows[index]?.key ?? index,
    estimateSize: () => ROW_HEIGHT,
    overscan: 4,
  });
  const visible = virtual.getVirtualItems();
  const at = rows.findIndex(({ key }) => key === cursor);
  const chosen = screenIds.flatMap((id) => screens.find((screen) => screen.id === id) ?? []);
  const captureId = rows[at]?.captureId;

  function choose(row: Row, keys: { shiftKey?: boolean; ctrlKey?: boolean; metaKey?: boolean } = {}): void {
    const { id } = row.screen;
    setCursor(row.key);
    if (keys.shiftKey) {
      const [from = 0, to = 0] = [screenIds[0] ?? id, id].map((end) =>
        screens.findIndex((each) => each.id === end),
      );
      const range = screens
        .slice(Math.max(0, Math.min(from, to)), Math.max(from, to) + 1)
        .map((each) => each.id);
      setState({ screenIds: from > to ? range.reverse() : range });
    } else if (keys.ctrlKey === true || keys.metaKey === true) {
      setState({
        screenIds: screenIds.includes(id) ? screenIds.filter((each) => each !== id) : [...screenIds, id],
      });
    } else {
      // One capture picked in Compare waits for a second, which may be of another screen.
      setState(({ pickedIds }) => ({ screenIds: [id], pickedIds: pickedIds.length === 1 ? pickedIds : [] }));
      if (getState().view === 'live')
        openCapture(row.captureId ?? captureIdsOf([row.screen], audit)[0] ?? null);
    }
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = STEPS[event.key];
    if (step !== undefined) {
      const index = clamp(at + step, 0, rows.length - 1);
      event.preventDefault();
      if (rows[index]) choose(rows[index], { shiftKey: event.shiftKey });
      virtual.scrollToIndex(index);
    } else if (event.key === 'Delete' || event.key === 'Backspace') {
      void deleteCaptures(captureId ? [captureId] : captureIdsOf(chosen, audit));
    } else if (event.key === 'F2') {
      setRenamed(chosen.at(-1) ?? null);
    } else if (event.key === 'a' && (event.ctrlKey || event.metaKey)) {
      event.preventDefault();
      setState({ screenIds: screens.map(({ id }) => id) });
    }
  }

  return (
    <>
      <ScreenMenu screens={chosen} captureId={captureId} onRename={setRenamed}>
        <div
          ref={ref}
          className="screens scroller"
          role="listbox"
          aria-label="Screens"
          aria-multiselectable
          aria-activedescendant={visible.some(({ index }) => index === at) ? `screen-row-${at}` : undefined}
          tabIndex={0}
          onKeyDown={onKeyDown}
        >
          <div className="virtual" style={{ height: virtual.getTotalSize() }}>
            {visible.map(({ index, start }) => {
              const row = rows[index];
              if (!row) return null;
              const isChosen = row.captureId ? row.captureId === openId : screenIds.includes(row.screen.id);
              const { length: variants } = row.screen.captures;
              return (
                <div
                  key={row.key}
                  ref={virtual.measureElement}
                  id={`screen-row-${index}`}
                  className={`item row ${row.captureId ? 'variant' : 'screen'}`}
                  role="option"
                  data-index={index}
                  aria-selected={isChosen}
                  aria-posinset={index + 1}
                  aria-setsize={rows.length}
                  style={{ translate: `0 ${start}px` }}
                  onClick={(event) => choose(row, event)}
                  onContextMenu={() => (isChosen && !row.captureId ? setCursor(row.key) : choose(row))}
                >
                  <VerdictMark verdict={row.verdict} />
                  <bdi className="name" title={row.label}>
                    {row.label}
                  </bdi>
                  {!row.captureId && variants > 1 && (
                    <span className="hint" title={`${variants} variants`}>
                      {variants}
                    </span>
                  )}
                </div>
              );
            })}
          </div>
        </div>
      </ScreenMenu>
      {renamed && <RenameScreen screen={renamed} onClose={() => setRenamed(null)} />}
    </>
  );
}
