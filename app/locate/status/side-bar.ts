import type { Screen } from '../../model/screen';
import { enclose, levelOf, Strip, type View } from '../marks/strip';
import type { Sighting } from '../sighting';
import { estimateThickness } from '../thickness';
import { COLUMN_WIDTH, mayHaveSideBar, readColumn } from './side-column';
import { readStatusGlyphs } from './status-bar';

const SIDES = ['right', 'left'] as const;
/** On anything more slender, a time above an icon is a list of chats. */
const MAX_COLUMN_ASPECT = 1.6;
/** As shares of the screen's shorter side. Only along a short side does a cutout deepen the bar. */
const TURNED_DEPTH = { shortSide: 0.11, longSide: 0.065 };

/** A status bar that is stacked down one side, as on a folding iPhone. */
export function searchColumn(view: View): Sighting | null {
  const shortSide = Math.min(view.width, view.height);
  if (Math.max(view.width, view.height) > shortSide * MAX_COLUMN_ASPECT) return null;
  for (const side of SIDES) {
    const sets = readColumn(view, side, shortSide * COLUMN_WIDTH);
    const [clock, icons] = sets;
    if (!clock || (!icons && !mayHaveSideBar(view))) continue;
    const { far } = enclose(sets.flatMap(({ glyphs }) => glyphs));
    const thickness = Math.max(far, Math.round(levelOf(enclose(clock.glyphs)) * 2));
    return { side, thickness, sets, mode: null, isSure: icons !== undefined };
  }
  return null;
}

/** An ordinary status bar in a picture that was saved on its side. */
export function searchTurnedBar(view: View, screen: Screen): Sighting | null {
  // A screen that the picture cuts off is upright, and has no pixels down the whole of its sides.
  if (screen.screenRect) return null;
  const { width, height } = view;
  const depth = width > height ? height * TURNED_DEPTH.shortSide : width * TURNED_DEPTH.longSide;
  for (const side of SIDES) {
    const strip = new Strip(view, side, depth, screen.display.cutouts);
    const { sets, isSure } = readStatusGlyphs(strip, { isBand: false, shade: null });
    if (!isSure) continue;
    const thickness = estimateThickness(strip, enclose(sets.flatMap(({ glyphs }) => glyphs)));
    return { side, thickness, sets, mode: null, isSure };
  }
  return null;
}
