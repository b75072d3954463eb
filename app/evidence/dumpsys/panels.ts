import type { Size } from '../../model/geometry';
import { rotationOfTurns, type Rotation } from '../../model/terms';

export interface LitPanel {
  /** Physical ids exceed 2^53, so they stay text. */
  readonly id: string;
  readonly size: Size | null;
  readonly rotation: Rotation | null;
}

/** The panel that shows the default display, from `dumpsys display`, on a device that has several. */
export function parseLitPanel(dump: string): LitPanel | null {
  if (new Set(dump.match(/\blocal:\d+/g)).size < 2) return null;
  const viewports = dump.match(/DisplayViewport\{[^}]{0,1000}/g) ?? [];
  const lit =
    viewports.find((viewport) => /\bdisplayId=0,/.test(viewport) && !viewport.includes('valid=false')) ?? '';
  const id = /\buniqueId='local:(\d+)'/.exec(lit)?.[1];
  if (!id) return null;
  const [, width, height] = /\blogicalFrame=Rect\(0, 0 - (\d+), (\d+)\)/.exec(lit) ?? [];
  return {
    id,
    size: width && height ? { width: Number(width), height: Number(height) } : null,
    rotation: rotationOfTurns(/\borientation=(\d)/.exec(lit)?.[1]),
  };
}
