import type { Capture } from '#app/model/capture';
import type { Size } from '#app/model/geometry';
import type { PairEntry, ScreenEntry } from '#app/report/digest';
import type { Artwork } from '#app/report/figures';
import { cell, column, row, space, type Block } from './blocks';
import { fitted, picture } from './figures';
import { TEXT_WIDTH } from './flow';
import { chip, hint, tableRow } from './parts';
import type { Typesetter } from './typesetter';

const COLUMNS = 8;
const GAP = 6;
const TILE = { width: (TEXT_WIDTH - GAP * (COLUMNS - 1)) / COLUMNS, height: 76 };
const PAIR = { width: 90, height: 180 };
const MAX_CAPTION_LENGTH = 44;

export function thumbnail(
  type: Typesetter,
  capture: Capture,
  { thumbnails }: Artwork,
  box: Size,
): Block | null {
  const url = thumbnails.get(capture);
  if (!url) return null;
  const size = fitted(capture, box);
  return column(0, [space(0, box.height - size.height), picture(type, url, size)]);
}

/** Both ends of a name say the most. */
export function shortened(caption: string): string {
  const characters = Array.from(caption);
  if (characters.length <= MAX_CAPTION_LENGTH) return caption;
  return `${characters.slice(0, MAX_CAPTION_LENGTH / 2).join('')}…${characters.slice(-MAX_CAPTION_LENGTH / 2).join('')}`;
}

/** The captures as rows of small pictures. */
export function gridRows(type: Typesetter, screens: readonly ScreenEntry[], artwork: Artwork): Block[] {
  const tile = ({ capture, caption, badge }: ScreenEntry) =>
    cell(
      TILE.width,
      column(2, [
        thumbnail(type, capture, artwork, TILE),
        chip(type, {
          ...badge,
          text: badge.text.split(' · ').at(-1)?.replace('Known errors', 'Known') ?? '',
        }),
        type.text(shortened(caption), { size: 6.2, width: TILE.width }),
      ]),
    );
  return Array.from({ length: Math.ceil(screens.length / COLUMNS) }, (_, at) =>
    column(0, [row(GAP, screens.slice(at * COLUMNS, (at + 1) * COLUMNS).map(tile)), space(0, 8)]),
  );
}

export function pairBlock(type: Typesetter, { captures, changes }: PairEntry, artwork: Artwork): Block {
  const pictures = row(
    GAP,
    captures.map((capture) => thumbnail(type, capture, artwork, PAIR)),
  );
  const widths = [0.36, 0.32, 0.32].map((share) => share * (TEXT_WIDTH - 2 * (PAIR.width + GAP) - GAP));
  const cells = (texts: readonly string[]) =>
    texts.map((text, at) => type.text(text, { size: 8, width: (widths[at] ?? 0) - 4 }));
  const table = column(0, [
    tableRow(type, widths, cells(['What changed', ...captures.map(({ name }) => shortened(name))]), 'top'),
    ...changes.map(({ label, first, second }) =>
      tableRow(type, widths, cells([label, first, second]), 'top'),
    ),
    changes.length === 0 && hint(type, 'Nothing that was measured differs.'),
  ]);
  return column(0, [row(GAP, [cell(2 * (PAIR.width + GAP), pictures), table]), space(0, 10)]);
}
