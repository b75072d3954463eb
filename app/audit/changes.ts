import type { Bar } from '../model/bar';
import { formatRatio } from '../model/color/contrast';
import { SIDES } from '../model/geometry';
import { INSET_TYPES, type InsetType } from '../model/insets';
import type { Capture } from '../model/capture';
import { BAR_NAMES, barLabel } from '../model/terms';

export interface Change {
  readonly label: string;
  readonly first: string;
  readonly second: string;
}

const UNKNOWN = '–';

function describeInset(capture: Capture, type: InsetType): string {
  const edges = capture.insets[type];
  if (!edges) return UNKNOWN;
  const sides = SIDES.filter((side) => edges[side] > 0);
  return sides.map((side) => `${side} ${edges[side]} px`).join(', ') || 'none';
}

const BAR_FACTS: Record<string, (bar: Bar) => string | null> = {
  verdict: (bar) => (bar.state === 'absent' ? 'absent' : bar.verdict),
  contrast: (bar) => (bar.contrast === null ? null : formatRatio(bar.contrast)),
  icons: (bar) => bar.icons,
  'backdrop luminance': (bar) => bar.luminance?.toFixed(2) ?? null,
};

/** The facts that differ between two captures. */
export function changesBetween(a: Capture, b: Capture): Change[] {
  const fact = (label: string, read: (capture: Capture) => string | null): Change => ({
    label,
    first: read(a) ?? UNKNOWN,
    second: read(b) ?? UNKNOWN,
  });
  return [
    ...BAR_NAMES.flatMap((name) =>
      Object.entries(BAR_FACTS).map(([label, read]) =>
        fact(`${barLabel(name, a.platform)} ${label}`, (capture) => read(capture[name])),
      ),
    ),
    fact('Theme', ({ theme }) => theme),
    fact('Navigation mode', ({ navigationBar }) => navigationBar.mode),
    fact('Size', ({ width, height }) => `${width} × ${height}`),
    ...INSET_TYPES.map((type) => fact(type, (capture) => describeInset(capture, type))),
    fact('Findings', ({ findings }) => [...new Set(findings.map(({ rule }) => rule))].join(', ') || 'none'),
  ].filter(({ first, second }) => first !== second);
}
