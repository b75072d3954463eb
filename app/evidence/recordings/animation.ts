import type { Rect, Size } from '../../model/geometry';

/** One frame of an animation: a still picture to lay on those before it. */
export interface Patch {
  readonly rect: Rect;
  readonly delayMs: number;
  /** What lies under it shows through its transparent parts. */
  readonly blends: boolean;
  /** What becomes of its rectangle before the next frame. */
  readonly disposal: 'keep' | 'clear' | 'restore';
  /** It alone, as a file that any decoder of still pictures reads. */
  toFile(): Uint8Array<ArrayBuffer>;
}

export interface Animation extends Size {
  readonly format: 'GIF' | 'WebP' | 'PNG';
  readonly patches: readonly Patch[];
}

/** Browsers play a frame that asks for next to no time for a tenth of a second, and files count on that. */
export const asPlayed = (delayMs: number): number => (delayMs <= 10 ? 100 : delayMs);
