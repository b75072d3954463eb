import { compareCaptures } from '#app/audit/compare';
import { pairByName } from '#app/audit/pairing';
import type { SavedCapture } from '#app/contract/state';

export type Pair = readonly [SavedCapture | undefined, SavedCapture | undefined];

export interface MatrixRow {
  readonly label: string;
  /** Light, then dark. */
  readonly cells: Pair;
  readonly ignoresTheme: boolean;
}

function withoutTheme(name: string): string {
  return (
    name
      .replace(/\.\w{3,4}$/, '')
      .replace(/(^|[\s_\-./·]+)light(?=$|[\s_\-./·])/i, '')
      .replace(/^[\s_\-./·]+/, '') || name
  );
}

/** In the order of the captures. One with no counterpart gets a row to itself. */
export function matrixRows(captures: readonly SavedCapture[]): MatrixRow[] {
  const pairs = pairByName(
    captures.map((saved) => ({ name: saved.capture.name, saved })),
    'theme',
  );
  const darkOf = new Map(pairs.map(([light, dark]) => [light.saved, dark.saved]));
  const placed = new Set(darkOf.values());
  return captures
    .filter((saved) => !placed.has(saved))
    .map((saved) => {
      const { name, theme } = saved.capture;
      const dark = darkOf.get(saved);
      if (!dark)
        return {
          label: name,
          cells: theme === 'dark' ? [undefined, saved] : [saved, undefined],
          ignoresTheme: false,
        };
      const { findings } = compareCaptures(saved.capture, dark.capture);
      return {
        label: withoutTheme(name),
        cells: [saved, dark],
        ignoresTheme: findings.some(({ rule }) => rule === 'style-ignores-theme'),
      };
    });
}
