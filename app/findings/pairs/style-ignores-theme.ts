import type { Capture } from '../../model/capture';
import type { Finding } from '../../model/finding';
import { barLabel, type BarName } from '../../model/terms';
import {
  backdropChanged,
  describeRatio,
  isRotated,
  shadeOf,
  stoppedPassing,
  themeChanged,
} from './differences';

/** The icons and their backdrop have parted ways: with the theme one of them changed, and the other did not. */
export function ignoresTheme(good: Capture, bad: Capture, name: BarName): Finding | null {
  const [before, after] = [good[name], bad[name]];
  // A file's theme is only a guess from its path, which both files may share.
  const sameTheme = good.device !== null && good.theme !== null && good.theme === bad.theme;
  if (!stoppedPassing(good, bad, name) || sameTheme || isRotated(good, bad)) return null;
  const [moved, kept] = [backdropChanged(before, after), shadeOf(after) === before.icons];
  if (moved === null || moved !== kept || (!moved && !themeChanged(good, bad))) return null;
  const between = `between "${good.name}" and "${bad.name}"`;
  const fact = moved
    ? `the backdrop changes ${between} but the icons stay ${before.icons ?? 'the same'}`
    : `the icons turn ${shadeOf(after) ?? 'over'} ${between} but the backdrop stays`;
  return {
    rule: 'style-ignores-theme',
    severity: after.verdict === 'fail' ? 'error' : 'warning',
    bar: name,
    message: `${barLabel(name, bad.platform)}: ${fact}, going from ${describeRatio(before)} to ${describeRatio(after)}.`,
  };
}
