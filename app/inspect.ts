import { advise } from './advice/advise';
import { findFaults } from './findings/find-faults';
import { survey } from './locate/survey';
import { measureBars, type Measurement } from './measure/measurement';
import type { Capture } from './model/capture';
import type { MeasureOptions } from './model/options';
import type { Pixels } from './model/pixels';
import type { Screen } from './model/screen';
import type { ViewTree } from './model/view-tree';

/** The stages that read pixels. What `screen` does not say is found in them. */
export function look(name: string, pixels: Pixels, screen: Screen, options: MeasureOptions): Measurement {
  const located = survey(pixels, screen, options.corrections);
  return measureBars(name, pixels, located, options.minContrast);
}

/** The stages after those. A live view runs them again by themselves when a view tree arrives. */
export function judge(measurement: Measurement, viewTree: ViewTree | null): Capture {
  const found = findFaults(measurement.measured, viewTree);
  return advise(found, measurement);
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
