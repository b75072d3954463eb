import { useState, type PointerEvent } from 'react';
import type { SavedCapture } from '#app/contract/state';
import { clamp, screenRectOf, type Side } from '#app/model/geometry';
import type { Capture } from '#app/model/capture';
import { BAR_NAMES, barLabel, type BarName } from '#app/model/terms';
import { attempt } from '../engine/client';
import { ScreenHandles } from './screen-handles';

/** Which way each arrow key grows a band on that side. */
const GROWTH: Record<Side, Partial<Record<string, number>>> = {
  top: { ArrowDown: 1, ArrowUp: -1 },
  bottom: { ArrowUp: 1, ArrowDown: -1 },
  left: { ArrowRight: 1, ArrowLeft: -1 },
  right: { ArrowLeft: 1, ArrowRight: -1 },
};

function bandOf(capture: Capture, bar: BarName): { side: Side; thickness: number } {
  const { band } = capture[bar];
  if (band && band.width < band.height)
    return { side: band.x === screenRectOf(capture).x ? 'left' : 'right', thickness: band.width };
  return { side: bar === 'statusBar' ? 'top' : 'bottom', thickness: band?.height ?? 0 };
}

function Handle({
  saved: { id, capture, corrections },
  bar,
  scale,
}: {
  saved: SavedCapture;
  bar: BarName;
  scale: number;
}) {
  const { side, thickness } = bandOf(capture, bar);
  const [dragged, setDragged] = useState<number | null>(null);
  const across = side === 'top' || side === 'bottom';
  const screen = screenRectOf(capture);
  const max = Math.floor((across ? screen.height : screen.width) / 4);
  const shown = dragged ?? thickness;

  const commit = () => {
    if (dragged === null) return;
    void attempt('editCapture', { id, corrections: { ...corrections, [bar]: dragged } }).then(() =>
      setDragged(null),
    );
  };
  const follow = (event: PointerEvent<HTMLElement>) => {
    const box = event.currentTarget.parentElement?.getBoundingClientRect();
    if (!box || !event.currentTarget.hasPointerCapture(event.pointerId)) return;
    const distance = Math.abs((across ? event.clientY : event.clientX) - box[side]);
    const outside = across
      ? event.clientY < box.top || event.clientY > box.bottom
      : event.clientX < box.left || event.clientX > box.right;
    setDragged(outside ? 0 : clamp(Math.round(distance / scale), 0, max));
  };

  return (
    <div
      className="band-handle"
      role="slider"
      tabIndex={0}
      title="Drag if the band is wrong"
      aria-label={`${barLabel(bar, capture.platform)} band, in px`}
      aria-orientation={across ? 'vertical' : 'horizontal'}
      aria-valuemin={0}
      aria-valuemax={max}
      aria-valuenow={shown}
      style={{ [side]: shown * scale - 6 }}
      onPointerDown={(event) => {
        event.stopPropagation();
        event.currentTarget.setPointerCapture(event.pointerId);
      }}
      onPointerMove={follow}
      onPointerUp={commit}
      onKeyDown={({ key, shiftKey }) => {
        const growth = GROWTH[side][key];
        if (growth) setDragged(clamp(shown + growth * (shiftKey ? 1 : 4), 0, max));
      }}
      onKeyUp={commit}
    />
  );
}

/** For a picture whose screen and bands had to be guessed: the user can drag an edge to where it really is. */
export function BandHandles({ saved, scale }: { saved: SavedCapture; scale: number }) {
  const { x, y, width, height } = screenRectOf(saved.capture);
  return (
    <>
      <div
        className="band-handles"
        style={{ left: x * scale, top: y * scale, width: width * scale, height: height * scale }}
      >
        {BAR_NAMES.map((bar) => (
          <Handle key={bar} saved={saved} bar={bar} scale={scale} />
        ))}
      </div>
      {saved.capture.device === null && <ScreenHandles saved={saved} scale={scale} />}
    </>
  );
}
