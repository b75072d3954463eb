import type { Rect, Size } from '#app/model/geometry';
import type { ProblemEntry } from '#app/report/digest';
import { outlinesOf, systemAreasOf, type Tile } from '#app/report/figures';
import { column, over, row, space, type Block } from './blocks';
import { COLORS, TONES } from './palette';
import { hint } from './parts';
import type { Typesetter } from './typesetter';

/** Points for each dp of a magnified bar. */
const MAGNIFICATION = 0.95;
const TILE_GAP = 5;
const TILE_MAX_HEIGHT = 60;

export function picture({ doc }: Typesetter, url: string, { width, height }: Size): Block {
  return over(
    (x, y) => {
      doc.save().roundedRect(x, y, width, height, 2.5).clip().image(url, x, y, { width, height }).restore();
      doc.roundedRect(x, y, width, height, 2.5).lineWidth(0.5).stroke(COLORS.edge);
    },
    space(width, height),
  );
}

export function fitted({ width, height }: Size, box: Size): Size {
  const scale = Math.min(box.width / width, box.height / height);
  return { width: width * scale, height: height * scale };
}

export function annotatedScreen(type: Typesetter, entry: ProblemEntry, url: string, box: Size): Block {
  const { doc } = type;
  const size = fitted(entry.capture, box);
  const scale = size.width / entry.capture.width;
  const shot = picture(type, url, size);
  return {
    ...size,
    draw(x, y) {
      const trace = (rect: Rect) =>
        doc.rect(x + rect.x * scale, y + rect.y * scale, rect.width * scale, rect.height * scale);
      shot.draw(x, y);
      doc.save().rect(x, y, size.width, size.height).clip();
      for (const rect of systemAreasOf(entry.capture))
        trace(rect).lineWidth(0.6).dash(2.5, { space: 2 }).stroke(COLORS.area).undash();
      for (const rect of outlinesOf(entry)) {
        trace(rect).lineWidth(2.2).stroke(COLORS.white);
        trace(rect).lineWidth(1.2).stroke(TONES[entry.finding.severity].mark);
      }
      doc.restore();
    },
  };
}

/** A bar's pieces side by side at one scale, or null if there are none. */
export function tileRow(
  type: Typesetter,
  tiles: readonly Tile[],
  which: 'now' | 'fixed',
  width: number,
): Block | null {
  const shown = tiles.flatMap(({ [which]: url, sizeDp, caption }) =>
    url ? { url, sizeDp, label: which === 'now' ? hint(type, caption) : null } : [],
  );
  if (shown.length === 0) return null;
  const at = (scale: number) =>
    row(
      TILE_GAP,
      shown.map(({ url, sizeDp, label }) =>
        column(2, [
          picture(type, url, { width: sizeDp.width * scale, height: sizeDp.height * scale }),
          label,
        ]),
      ),
    );
  // A caption can be wider than its piece, so the scale that fits is searched for.
  let scale = Math.min(MAGNIFICATION, ...shown.map(({ sizeDp }) => TILE_MAX_HEIGHT / sizeDp.height));
  while (at(scale).width > width && scale > 0.05) scale *= 0.95;
  return at(scale);
}
