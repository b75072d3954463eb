import type { Finding } from '../../model/finding';
import { contains, intersect, type Rect } from '../../model/geometry';
import { BAR_NAMES, barLabel, type BarName } from '../../model/terms';
import { isIcon, isText, type Layout } from './layout';
import { nameOf, overlaps, type View } from './views';

const CELL_DP = 6;
/** Strokes that stand out less than this have been veiled. Android's own dark scrim leaves about 115. */
const STROKE_SPREAD = { statusBar: 100, navigationBar: 130 };
const MIN_CELLS = 6;
/** Beside its measured glyphs the system draws coloured and dimmed ones, which are not the app's. */
const NEIGHBOURS_DP = { statusBar: 32, navigationBar: 4 };

function cellsOf({ x, y, width, height }: Rect, size: number): Rect[] {
  const [columns, rows] = [Math.floor(width / size), Math.floor(height / size)];
  return Array.from({ length: columns * rows }, (_, index) => ({
    x: x + (index % columns) * size,
    y: y + Math.floor(index / columns) * size,
    width: size,
    height: size,
  }));
}

/** A group over half as wide as its bar has swallowed the app's text. The system's glyphs are at its outer end. */
function systemsPart(group: Rect, band: Rect): Rect {
  if (group.width <= band.width / 2) return group;
  const width = band.width / 4;
  const isAtRight = group.x + group.width / 2 > band.x + band.width / 2;
  return { ...group, x: isAtRight ? group.x + group.width - width : group.x, width };
}

/** The tree says that a view is there, and the pixels that it shows: a scrim or a toolbar may well hide it. */
function showsAmong(view: View, bar: BarName, { capture, scale, strokesIn }: Layout): boolean {
  const { band, groups } = capture[bar];
  const inBand = band && intersect(view.bounds, band);
  if (!inBand || !groups.some(({ rect }) => overlaps(rect, inBand))) return false;
  const [across, down] = [(NEIGHBOURS_DP[bar] + CELL_DP / 2) * scale, (CELL_DP / 2) * scale];
  const systems = [...groups.map(({ rect }) => systemsPart(rect, band)), ...capture.display.cutouts].map(
    (rect) => ({
      x: rect.x - across,
      y: rect.y - down,
      width: rect.width + 2 * across,
      height: rect.height + 2 * down,
    }),
  );
  const stroked = cellsOf(inBand, CELL_DP * scale).filter((cell) => {
    const middle = { x: cell.x + cell.width / 2, y: cell.y + cell.height / 2 };
    return !systems.some((rect) => contains(rect, middle)) && strokesIn(cell) >= STROKE_SPREAD[bar];
  });
  return stroked.length >= MIN_CELLS;
}

/** Content that scrolls may pass under a bar, but not so that it tangles with the system's glyphs. */
export function contentCollides(layout: Layout): Finding[] {
  const { capture, views } = layout;
  const passing = views.filter(
    (view) => view.scrolls.vertically && (isText(view, layout) || isIcon(view, layout)),
  );
  return BAR_NAMES.filter((bar) => capture[bar].owner === 'app').flatMap((bar): Finding[] => {
    const view = passing.find((each) => showsAmong(each, bar, layout));
    if (!view) return [];
    const glyphs = `the ${barLabel(bar, capture.platform).toLowerCase()}'s ${bar === 'statusBar' ? 'icons' : 'buttons'}`;
    const message = `${nameOf(view)} scrolls behind ${glyphs} with nothing between them, so neither can be read.`;
    return [{ rule: 'content-collides', severity: 'warning', bar, rect: view.bounds, message }];
  });
}
