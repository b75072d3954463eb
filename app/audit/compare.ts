import { ignoresTheme } from '../findings/pairs/style-ignores-theme';
import { lostInRotation } from '../findings/pairs/style-lost';
import type { Capture, Comparison } from '../model/capture';
import { BAR_NAMES } from '../model/terms';
import { pairByName } from './pairing';

/** What only a pair can show. The order of the two does not matter. */
export function compareCaptures(a: Capture, b: Capture): Comparison {
  const findings = BAR_NAMES.filter((name) => a[name].owner === 'app' && b[name].owner === 'app')
    .flatMap((name) => [ignoresTheme(a, b, name), ignoresTheme(b, a, name), lostInRotation(a, b, name)])
    .filter((finding) => finding !== null);
  return { captures: [a.name, b.name], findings };
}

/** Compares every two captures whose names differ only in theme or only in rotation. */
export function compareByName(captures: readonly Capture[]): Comparison[] {
  return [...pairByName(captures, 'theme'), ...pairByName(captures, 'rotation')].map(([a, b]) =>
    compareCaptures(a, b),
  );
}
