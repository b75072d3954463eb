import type { Survey } from '../locate/survey';
import type { Bar } from '../model/bar';
import type { Rect } from '../model/geometry';
import type { Measured } from '../model/capture';
import type { Pixels } from '../model/pixels';
import type { BarName } from '../model/terms';
import { measureBar, UNSEEN_BAR } from './measure-bar';
import type { Shortfall } from './predict';
import { failingStretches } from './stretches';

/** All that the pixels say. Nothing after this stage reads them. */
export interface Measurement {
  readonly measured: Measured;
  readonly shortfalls: Readonly<Record<BarName, Shortfall | undefined>>;
}

/** A capture's rectangles are in the whole picture's px, wherever in it the screen is. */
function placed(bar: Bar, screenRect: Rect | undefined): Bar {
  if (!screenRect) return bar;
  const move = (rect: Rect) => ({ ...rect, x: rect.x + screenRect.x, y: rect.y + screenRect.y });
  const groups = bar.groups.map((group) => ({ ...group, rect: move(group.rect) }));
  return { ...bar, band: bar.band && move(bar.band), groups };
}

export function measureBars(name: string, pixels: Pixels, seen: Survey, minContrast: number): Measurement {
  const grading = { pixels: seen.view, screen: seen.screen, minContrast };
  const measure = (bar: BarName): ReturnType<typeof measureBar> =>
    seen.unseen.includes(bar) ? UNSEEN_BAR : measureBar(bar, seen[bar], grading);
  const { shortfall: status, ...statusBar } = measure('statusBar');
  const { shortfall: navigation, ...navigationBar } = measure('navigationBar');
  const { screenRect, recording } = seen.screen;
  return {
    measured: {
      name,
      width: pixels.width,
      height: pixels.height,
      ...seen.screen,
      ...(recording && { recording: { ...recording, failing: failingStretches(recording, minContrast) } }),
      minContrast,
      statusBar: placed(statusBar, screenRect),
      navigationBar: { ...placed(navigationBar, screenRect), mode: seen.navigationBar?.mode ?? null },
    },
    shortfalls: { statusBar: status, navigationBar: navigation },
  };
}
