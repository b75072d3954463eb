import { useState, type KeyboardEvent, type PointerEvent } from 'react';
import type { SavedCapture } from '#app/contract/state';
import { clamp, type Point, type Rect, screenRectOf, type Size } from '#app/model/geometry';
import { attempt } from '../engine/client';
import { ARROWS } from './arrows';

const CORNERS = [
  { name: 'top left', isRight: false, isBottom: false },
  { name: 'top right', isRight: true, isBottom: false },
  { name: 'bottom left', isRight: false, isBottom: true },
  { name: 'bottom right', isRight: true, isBottom: true },
] as const;
type Corner = (typeof CORNERS)[number];

/** In the picture's px. */
const MIN_SIZE = 48;
const KEY_STEP = 4;

function pointOf({ x, y, width, height }: Rect, { isRight, isBottom }: Corner): Point {
  return { x: isRight ? x + width : x, y: isBottom ? y + height : y };
}

/** The opposite corner stays where it is. */
function withCornerAt(rect: Rect, { isRight, isBottom }: Corner, to: Point, picture: Size): Rect {
  const span = (start: number, length: number, isEnd: boolean, at: number, limit: number) => {
    const from = isEnd ? start : clamp(Math.round(at), 0, Math.max(0, start + length - MIN_SIZE));
    const end = isEnd ? clamp(Math.round(at), start + MIN_SIZE, limit) : start + length;
    return [from, end - from] as const;
  };
  const [x, width] = span(rect.x, rect.width, isRight, to.x, picture.width);
  const [y, height] = span(rect.y, rect.height, isBottom, to.y, picture.height);
  return { x, y, width, height };
}

/** The corners of the screen's rectangle. Where none was found they start at the picture's own. */
export function ScreenHandles({
  saved: { id, capture, corrections },
  scale,
}: {
  saved: SavedCapture;
  scale: number;
}) {
  const [dragged, setDragged] = useState<Rect | null>(null);
  const rect = dragged ?? screenRectOf(capture);
  const { x, y, width, height } = rect;

  const commit = () => {
    if (dragged === null) return;
    // Bands that were dragged counted from the old edges.
    const { statusBar, navigationBar, ...kept } = corrections;
    void attempt('editCapture', { id, corrections: { ...kept, screen: dragged } }).then(() =>
      // The next key may have moved it on already.
      setDragged((now) => (now === dragged ? null : now)),
    );
  };
  const follow = (corner: Corner, event: PointerEvent<HTMLElement>) => {
    const box = event.currentTarget.parentElement?.getBoundingClientRect();
    if (!box || !event.currentTarget.hasPointerCapture(event.pointerId)) return;
    const to = { x: (event.clientX - box.left) / scale, y: (event.clientY - box.top) / scale };
    setDragged(withCornerAt(rect, corner, to, capture));
  };
  const nudge = (corner: Corner, event: KeyboardEvent) => {
    const arrow = ARROWS[event.key];
    if (!arrow) return;
    event.preventDefault();
    const [from, step] = [pointOf(rect, corner), event.shiftKey ? 1 : KEY_STEP];
    setDragged(
      withCornerAt(rect, corner, { x: from.x + arrow.x * step, y: from.y + arrow.y * step }, capture),
    );
  };

  return (
    <>
      {dragged && (
        <div className="screen-shade">
          <div
            className="screen-rect"
            style={{ left: x * scale, top: y * scale, width: width * scale, height: height * scale }}
          />
        </div>
      )}
      {CORNERS.map((corner) => {
        const at = pointOf(rect, corner);
        return (
          <button
            key={corner.name}
            type="button"
            className="screen-corner"
            data-rising={corner.isRight !== corner.isBottom}
            title="Drag to the corner of the screen"
            aria-label={`Screen's ${corner.name} corner, at ${at.x}, ${at.y}. Arrow keys move it.`}
            style={{ left: at.x * scale, top: at.y * scale }}
            onPointerDown={(event) => {
              event.stopPropagation();
              event.currentTarget.setPointerCapture(event.pointerId);
            }}
            onPointerMove={(event) => follow(corner, event)}
            onPointerUp={commit}
            onKeyDown={(event) => nudge(corner, event)}
            onKeyUp={({ key }) => key in ARROWS && commit()}
          />
        );
      })}
    </>
  );
}
