import './stage.css';
import {
  useEffect,
  useEffectEvent,
  useRef,
  useState,
  type KeyboardEvent,
  type PointerEvent,
  type ReactNode,
} from 'react';
import { clamp, type Point, type Size } from '#app/model/geometry';
import { setState, useStore } from '../store';
import { useSize } from '../ui/hooks';
import { ARROWS } from './arrows';
import { panBy, place, zoomBy } from './camera';
import type { Tool } from './tool';

const ARROW_STEP_CSS_PX = 16;
const MIDDLE_BUTTON = 1;

interface Props {
  readonly label: string;
  readonly picture: Size;
  /** CSS px to keep clear around the fitted picture, for labels. */
  readonly margin: Size;
  readonly tool?: Tool | undefined;
  readonly onHover?: (at: Point | null) => void;
  /** Given the CSS px for each of the picture's. */
  readonly children: (scale: number) => ReactNode;
}

/** Shows a picture to scale, with zoom and pan. All viewports share one camera, so their zoom is linked. */
export function Viewport({ label, picture, margin, tool, onHover, children }: Props) {
  const ref = useRef<HTMLDivElement>(null);
  const camera = useStore((state) => state.camera);
  const size = useSize(ref);
  const { scale, x, y } = place(picture, size, margin, camera);
  const gesture = useRef<'pan' | 'tool' | null>(null);
  const [keyCursor, setKeyCursor] = useState<Point | null>(null);

  const inside = (point: Point) => ({
    x: clamp(point.x, 0, picture.width - 1),
    y: clamp(point.y, 0, picture.height - 1),
  });
  const pointOf = ({ clientX, clientY }: { clientX: number; clientY: number }) => {
    const box = ref.current?.getBoundingClientRect() ?? { left: 0, top: 0 };
    const exact = {
      x: Math.floor((clientX - box.left - x) / scale),
      y: Math.floor((clientY - box.top - y) / scale),
    };
    const at = inside(exact);
    return { at, onPicture: at.x === exact.x && at.y === exact.y };
  };
  const hover = (at: Point | null) => {
    tool?.hover?.(at);
    onHover?.(at);
  };
  const pan = (dxCssPx: number, dyCssPx: number) =>
    setState((state) => ({
      camera: panBy(state.camera, dxCssPx / scale / picture.width, dyCssPx / scale / picture.height),
    }));

  const onWheel = useEffectEvent((event: WheelEvent) => {
    event.preventDefault();
    const { at, onPicture } = pointOf(event);
    // A pinch on a trackpad arrives as a wheel with Ctrl held.
    if (event.ctrlKey || event.metaKey) {
      const factor = Math.exp(-clamp(event.deltaY, -40, 40) / 100);
      setState((state) => ({
        camera: zoomBy(state.camera, factor, { x: at.x / picture.width, y: at.y / picture.height }),
      }));
    } else if (tool?.wheel && onPicture) tool.wheel(at, { x: event.deltaX / scale, y: event.deltaY / scale });
    else pan(event.deltaX, event.deltaY);
  });
  // React's own wheel listener is passive, and so could not stop the page from zooming.
  useEffect(() => {
    const element = ref.current;
    element?.addEventListener('wheel', onWheel, { passive: false });
    return () => element?.removeEventListener('wheel', onWheel);
  }, []);

  function onPointerDown(event: PointerEvent): void {
    if (event.button > MIDDLE_BUTTON) return;
    const { at, onPicture } = pointOf(event);
    gesture.current = tool && onPicture && event.button !== MIDDLE_BUTTON ? 'tool' : 'pan';
    event.currentTarget.setPointerCapture(event.pointerId);
    setKeyCursor(null);
    if (gesture.current === 'tool') tool?.press?.(at);
  }

  function onPointerMove(event: PointerEvent): void {
    const { at, onPicture } = pointOf(event);
    if (gesture.current === 'pan') pan(-event.movementX, -event.movementY);
    else hover(onPicture || gesture.current ? at : null);
  }

  function onPointerUp(event: PointerEvent): void {
    if (gesture.current === 'tool') tool?.release?.(pointOf(event).at);
    gesture.current = null;
  }

  function takeKey(event: KeyboardEvent): boolean {
    const arrow = ARROWS[event.key];
    if (arrow && tool) {
      const step = event.shiftKey ? 1 : Math.max(1, Math.round(ARROW_STEP_CSS_PX / scale));
      const from = keyCursor ?? {
        x: Math.round(camera.x * picture.width),
        y: Math.round(camera.y * picture.height),
      };
      const at = inside({ x: from.x + arrow.x * step, y: from.y + arrow.y * step });
      setKeyCursor(at);
      hover(at);
      if (camera.zoom > 1)
        setState({ camera: { ...camera, x: at.x / picture.width, y: at.y / picture.height } });
    } else if (arrow) pan(arrow.x * 3 * ARROW_STEP_CSS_PX, arrow.y * 3 * ARROW_STEP_CSS_PX);
    else if (event.key === 'Enter' && keyCursor && tool) tool.activate(keyCursor);
    else return tool?.key?.(event) ?? false;
    return true;
  }

  return (
    <div
      ref={ref}
      className="viewport"
      role="application"
      aria-label={`${label}. ${tool?.instructions ?? 'Arrow keys pan when zoomed in.'}`}
      tabIndex={0}
      style={{ cursor: camera.zoom > 1 ? 'grab' : 'default' }}
      onPointerDown={onPointerDown}
      onPointerMove={onPointerMove}
      onPointerUp={onPointerUp}
      onPointerLeave={() => hover(null)}
      onPaste={({ clipboardData }) => tool?.paste?.(clipboardData.getData('text'))}
      onKeyDown={(event) => {
        // AltGr, which types characters, looks like Ctrl and Alt together.
        const shortcut = event.metaKey || (event.ctrlKey && !event.altKey);
        if (event.target === event.currentTarget && !shortcut && takeKey(event)) event.preventDefault();
      }}
    >
      <div
        className="picture"
        data-magnified={scale * devicePixelRatio > 2}
        style={{
          left: x,
          top: y,
          width: picture.width * scale,
          height: picture.height * scale,
          cursor: tool?.cursor,
        }}
      >
        {size.width > 0 && children(scale)}
        {keyCursor && tool && (
          <span
            className="key-cursor"
            style={{ left: (keyCursor.x + 0.5) * scale, top: (keyCursor.y + 0.5) * scale }}
          />
        )}
      </div>
    </div>
  );
}
