import { screen, type BrowserWindow, type Rectangle } from 'electron';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

interface WindowState {
  readonly bounds: Partial<Rectangle>;
  readonly maximized: boolean;
}

const FIRST_RUN: WindowState = { bounds: { width: 1360, height: 880 }, maximized: false };
const pathIn = (home: string) => join(home, 'window.json');

/** Checked by hand: loading a schema library here would delay every launch. */
export function readWindowState(home: string): WindowState {
  try {
    const { bounds, maximized } = JSON.parse(readFileSync(pathIn(home), 'utf8')) as {
      bounds: Rectangle;
      maximized: unknown;
    };
    const { x, y, width, height } = bounds;
    if (![x, y, width, height].every(Number.isInteger)) return FIRST_RUN;
    // The monitor that it was on may be gone.
    const area = screen.getDisplayMatching(bounds).workArea;
    const onScreen = x + width > area.x && x < area.x + area.width && y >= area.y && y < area.y + area.height;
    return { bounds: onScreen ? { x, y, width, height } : { width, height }, maximized: maximized === true };
  } catch {
    return FIRST_RUN;
  }
}

export async function saveWindowState(home: string, window: BrowserWindow): Promise<void> {
  const state: WindowState = { bounds: window.getNormalBounds(), maximized: window.isMaximized() };
  // Only now, as it loads Node's crypto, which would delay every launch.
  const { writeWhole } = await import('../store/write-file');
  await writeWhole(pathIn(home), JSON.stringify(state));
}
