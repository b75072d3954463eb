import type { Capture } from '../../model/capture';
import type { Finding } from '../../model/finding';
import { barLabel, type BarName } from '../../model/terms';
import { backdropChanged, describeRatio, isRotated, shadeOf } from './differences';

export function ignoresTheme(good: Capture, bad: Capture, name: BarName): Finding | null {
  const [before, after] = [good[name], bad[name]];
  // A file cannot prove that a bar is there, but its counterpart in the other theme shows one.
  const fails =
    after.verdict === 'fail' || (after.state === 'no-icons' && !bad.app?.secure && name === 'statusBar');
  // A file's theme is only a guess from its path, which both files may share.
  const sameTheme = good.device !== null && good.theme !== null && good.theme === bad.theme;
  if (before.verdict !== 'pass' || !fails || sameTheme || isRotated(good, bad)) return null;
  if (!backdropChanged(before, after) || shadeOf(after) !== before.icons) return null;
  return {
    rule: 'style-ignores-theme',
    severity: after.verdict === 'fail' ? 'error' : 'warning',
    bar: name,
    message:
      `${barLabel(name, bad.platform)}: the backdrop changes between "${good.name}" and "${bad.name}" but the icons ` +
      `stay ${before.icons ?? 'the same'}, going from ${describeRatio(before)} to ${describeRatio(after)}. ` +
      `Choose the icon shade from the app's theme.`,
  };
}
