import { advise } from './advice/advise';
import { findFaults } from './findings/find-faults';
import { survey } from './locate/survey';
import { measureBars, type Measurement } from './measure/measurement';
import type { Capture } from './model/capture';
import type { MeasureOptions } from './model/options';
import type { Pixels } from './model/pixels';
import type { Screen } from './model/screen';
import type { ViewTree } from './model/view-tree';
import { diagnose } from './diagnose/diagnose';
import { appThemeOf } from './measure/app-theme';
import { strokeGauge, type StrokeGauge } from './measure/strokes';
import { identify } from './evidence/identity';

export interface Look extends Measurement {
  readonly strokesIn: StrokeGauge;
}

/** The stages that read pixels. What `screen` does not say is found in them. */
export function look(name: string, pixels: Pixels, screen: Screen, options: MeasureOptions): Look {
  const located = survey(pixels, screen, options.corrections);
  const { measured, shortfalls } = measureBars(name, pixels, located, options.minContrast);
  const appTheme = appThemeOf(pixels, located.screen);
  return { measured: { ...measured, appTheme }, shortfalls, strokesIn: strokeGauge(pixels) };
}

/** The stages after those. A live view runs them again by themselves when a view tree arrives. */
export function judge(seen: Look, viewTree: ViewTree | null): Capture {
  const identity = identify(seen.measured, viewTree);
  const found = findFaults({ ...seen.measured, ...identity }, viewTree, seen.strokesIn);
  const diagnosed = diagnose(found, viewTree);
  return advise(diagnosed, seen.shortfalls);
}

/** Takes one screen through every stage. */
export function inspect(
  name: string,
  pixels: Pixels,
  screen: Screen,
  options: MeasureOptions,
  viewTree: ViewTree | null = null,
): Capture {
  return judge(look(name, pixels, screen, options), viewTree);
}
