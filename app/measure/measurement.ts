import type { Survey } from '../locate/survey';
import type { Measured } from '../model/capture';
import type { Pixels } from '../model/pixels';
import type { BarName } from '../model/terms';
import { measureBar } from './measure-bar';
import type { Shortfall } from './predict';

/** All that the pixels say. Nothing after this stage reads them. */
export interface Measurement {
  readonly measured: Measured;
  readonly shortfalls: Readonly<Record<BarName, Shortfall | undefined>>;
}

export function measureBars(name: string, pixels: Pixels, seen: Survey, minContrast: number): Measurement {
  const grading = { pixels, screen: seen.screen, minContrast };
  const { shortfall: status, ...statusBar } = measureBar('statusBar', seen.statusBar, grading);
  const { shortfall: navigation, ...navigationBar } = measureBar(
    'navigationBar',
    seen.navigationBar,
    grading,
  );
  return {
    measured: {
      name,
      width: pixels.width,
      height: pixels.height,
      ...seen.screen,
      minContrast,
      statusBar,
      navigationBar: { ...navigationBar, mode: seen.navigationBar?.mode ?? null },
    },
    shortfalls: { statusBar: status, navigationBar: navigation },
  };
}
