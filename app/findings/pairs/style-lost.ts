import type { Capture } from '../../model/capture';
import type { Finding } from '../../model/finding';
import { barLabel, type BarName } from '../../model/terms';
import { backdropChanged, describeRatio, isRotated, shadeOf, themeChanged } from './differences';

/** The shade flipped over the same backdrop, across a rotation or with nothing changed at all. */
export function styleLost(a: Capture, b: Capture, name: BarName): Finding | null {
  const [from, to] = [a[name], b[name]];
  const shades = [from, to].map((bar) => (bar.verdict === 'unknown' ? null : shadeOf(bar)));
  const flipped = shades.includes('light') && shades.includes('dark');
  if ((themeChanged(a, b) && !isRotated(a, b)) || !flipped || backdropChanged(from, to) !== false)
    return null;
  return {
    rule: 'style-lost',
    severity: from.verdict === 'fail' || to.verdict === 'fail' ? 'error' : 'warning',
    bar: name,
    message:
      `${barLabel(name, a.platform)}: the icons are ${shades[0] ?? ''} in "${a.name}" (${describeRatio(from)}) and ` +
      `${shades[1] ?? ''} in "${b.name}" (${describeRatio(to)}) over the same backdrop.`,
  };
}
