import { clamp, type Point, type Size } from '#app/model/geometry';
import { FIT, type Camera } from '../store';

const MAX_ZOOM = 48;

/** Where a picture lies in its viewport, in CSS px. */
export interface Placement extends Point {
  /** CSS px for each of the picture's. */
  readonly scale: number;
}

/** `anchor`, from 0 to 1 across the picture, stays where it is on screen. */
export function zoomBy(camera: Camera, factor: number, anchor: Point = camera): Camera {
  const zoom = clamp(camera.zoom * factor, 1, MAX_ZOOM);
  if (zoom === 1) return FIT;
  const towards = (from: number, to: number) => clamp(to + ((from - to) * camera.zoom) / zoom, 0, 1);
  return { zoom, x: towards(camera.x, anchor.x), y: towards(camera.y, anchor.y) };
}

export function panBy(camera: Camera, dx: number, dy: number): Camera {
  if (camera.zoom === 1) return camera;
  return { ...camera, x: clamp(camera.x + dx, 0, 1), y: clamp(camera.y + dy, 0, 1) };
}

export function place(picture: Size, viewport: Size, margin: Size, camera: Camera): Placement {
  const fit = Math.min(
    (viewport.width - 2 * margin.width) / picture.width,
    (viewport.height - 2 * margin.height) / picture.height,
  );
  const scale = Math.max(fit, 0.01) * camera.zoom;
  return {
    scale,
    x: Math.round(viewport.width / 2 - camera.x * picture.width * scale),
    y: Math.round(viewport.height / 2 - camera.y * picture.height * scale),
  };
}
