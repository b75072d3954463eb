import type { KeyboardEvent } from 'react';
import type { Point } from '#app/model/geometry';

/** What the pointer and the keys do on the screen. Points are in the picture's px. With no tool, they pan. */
export interface Tool {
  readonly cursor: string;
  /** For people who cannot see the cursor's shape. */
  readonly instructions: string;
  hover?(at: Point | null): void;
  press?(at: Point): void;
  release?(at: Point): void;
  /** Enter, at the keyboard's cursor. */
  activate(at: Point): void;
  wheel?(at: Point, deltaPx: Point): void;
  /** Says whether it took the key. */
  key?(event: KeyboardEvent): boolean;
  paste?(text: string): void;
}
