import { iosModelsBySize, SIDE_BAR_SCREENS } from '../../model/ios-models';
import type { Size } from '../../model/geometry';
import { type GlyphSet, readGlyphs } from '../marks/glyph';
import type { Mark } from '../marks/islands';
import { findMarks } from '../marks/marks';
import { buildRelief } from '../marks/relief';
import { type Box, enclose, heightOf, lengthOf, middleOf, Strip, type View, viewOf } from '../marks/strip';
import { inOnePaint } from './paint';
import { findTime } from './time';

/** As shares of the screen's shorter side. The bar is about 84 pt of 466. */
export const COLUMN_WIDTH = 0.19;
const COLUMN_REACH = 0.6;
/** In digit heights. The app's own buttons share the bar, further down. */
const MAX_GAP = 2.2;
const MIN_OPACITY = 0.25;

/** Whether a picture has the shape of a screen that can put its status bar down one side. */
export function mayHaveSideBar(size: Size): boolean {
  const aspect = Math.max(size.width, size.height) / Math.min(size.width, size.height);
  const fits = SIDE_BAR_SCREENS.some(({ width, height }) => Math.abs(aspect / (height / width) - 1) < 0.003);
  return fits && iosModelsBySize(size).length === 0;
}

function findClock(marks: readonly Mark[], strip: Strip): { time: Box; guide: Mark } | null {
  for (const guide of [...marks].sort((a, b) => a.near - b.near)) {
    const slack = heightOf(guide) * 0.3;
    const line = marks.filter(
      ({ shade, near, far }) =>
        shade === guide.shade && near >= guide.near - slack && far <= guide.far + slack,
    );
    const time = findTime(line, heightOf(guide), strip);
    // Anything more on the line makes it the app's text.
    if (time && lengthOf(enclose(line)) <= lengthOf(time) + heightOf(time) * 2.5) return { time, guide };
  }
  return null;
}

/** The marks stacked above and below the clock, as far as the first wide gap. */
function stackedOn(time: Box, marks: readonly Mark[]): Mark[] {
  const height = heightOf(time);
  const inColumn = marks.filter((mark) => Math.abs(middleOf(mark) - middleOf(time)) <= height * 2.6);
  let stack: Mark[] = [];
  for (let box = time; ; box = enclose(stack)) {
    const { near, far } = box;
    const grown = inColumn.filter((mark) => Math.max(mark.near - far, near - mark.far) <= height * MAX_GAP);
    if (grown.length <= stack.length) return stack;
    stack = grown;
  }
}

/** A status bar whose upright clock and icons are stacked down a side. Its glyphs are told as that side's strip has them. */
export function readColumn(view: View, side: 'left' | 'right', thickness: number): GlyphSet[] {
  const shortSide = Math.min(view.width, view.height);
  const width = Math.min(view.width, Math.round(thickness));
  const x = side === 'left' ? 0 : view.width - width;
  const column = new Strip(
    viewOf(view, { x, y: 0, width, height: view.height }),
    'top',
    shortSide * COLUMN_REACH,
  );
  const relief = buildRelief(column, Math.max(1, Math.floor(shortSide / 600)));
  const marks = findMarks(relief, width * 0.6).filter(({ opacity }) => opacity >= MIN_OPACITY);
  const clock = findClock(marks, column);
  if (!clock) return [];
  const { time, guide } = clock;
  const stack = stackedOn(
    time,
    marks.filter(({ shade, opacity }) => shade === guide.shade && opacity >= guide.opacity * 0.55),
  ).filter((mark) => Math.max(lengthOf(mark), heightOf(mark)) >= heightOf(time) * 0.4);
  const isDigit = ({ near, far }: Box) => near < time.far && far > time.near;
  const places = [stack.filter(isDigit), stack.filter((mark) => !isDigit(mark))];
  const alongSide = new Strip(view, side, width);
  return inOnePaint(places.map((place) => place.flatMap((mark) => readGlyphs(relief, mark))))
    .map((glyphs, index) => ({
      name: index === 0 ? 'Clock' : 'Icons',
      glyphs: glyphs.map((glyph) => {
        const rect = column.toRect(glyph);
        return { ...glyph, ...alongSide.toBox({ ...rect, x: rect.x + x }) };
      }),
    }))
    .filter(({ glyphs }) => glyphs.length > 0);
}
