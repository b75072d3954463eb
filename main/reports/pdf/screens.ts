import type { Badge, BarWording } from '#app/report/bar-wording';
import type { PairEntry, ScreenEntry } from '#app/report/digest';
import { isWide, type Artwork, type Tile } from '#app/report/figures';
import { noteLines } from '#app/report/printable';
import { describeInsets, describeScreen } from '#app/report/screen-wording';
import { tally } from '#app/report/summary';
import { cell, column, over, padded, row, spread, type Block } from './blocks';
import { annotatedScreen, fitted, picture, tileRow } from './figures';
import { TEXT_WIDTH, type Card } from './flow';
import { COLORS } from './palette';
import { anchored, chip, findingBlocks, hint, panel, rule, tableRow } from './parts';
import type { Typesetter } from './typesetter';
import { caveatsOf, verdictBadge } from '#app/report/verdict-wording';

const GUTTER = 16;
const PAIR_GAP = 8;
const PORTRAIT = { width: 120, height: 280 };
const LANDSCAPE = { width: 190, height: 280 };
const NOTE_LINES_PER_BLOCK = 20;

function cardHeading(type: Typesetter, badge: Badge, title: (width: number) => Block, facts?: string): Block {
  const mark = chip(type, badge);
  const inner = TEXT_WIDTH - 20;
  const lines = column(1, [
    spread(inner, title(inner - mark.width - 10), mark),
    facts && hint(type, facts, inner),
  ]);
  return panel(type, COLORS.sunken, padded(10, 7, lines));
}

function barBlock(type: Typesetter, bar: BarWording, tiles: readonly Tile[], width: number): Block {
  const { label, badge, seen, advice, lumaWarning } = bar;
  const mark = chip(type, badge);
  const name = type.text(label, { face: 'bold' });
  const title = row(6, [name, seen && hint(type, seen, width - name.width - mark.width - 12)], 'middle');
  const inner = width - 16;
  const advised =
    advice && column(4, [type.text(advice, { width: inner }), tileRow(type, tiles, 'fixed', inner)]);
  return column(5, [
    spread(width, title, mark),
    tileRow(type, tiles, 'now', width),
    advised && panel(type, COLORS.accentSoft, padded(8, 6, cell(inner, advised))),
    lumaWarning && hint(type, lumaWarning, width),
  ]);
}

function noteBlocks(type: Typesetter, note: string | undefined, width: number): Block[] {
  const lines = noteLines(note).flatMap((line) => type.lines(line, { width: width - 16 }));
  const blocks: Block[] = [];
  while (lines.length > 0) {
    const text = padded(8, 1, column(0, lines.splice(0, NOTE_LINES_PER_BLOCK)));
    blocks.push(over((x, y, { height }) => type.doc.rect(x, y, 2, height).fill(COLORS.accent), text));
  }
  return blocks;
}

export function screenCard(type: Typesetter, screen: ScreenEntry, artwork: Artwork): Card {
  const { capture, index, bars, findings } = screen;
  const pictures = artwork.pictures[index];
  const box = isWide(screen) ? LANDSCAPE : PORTRAIT;
  const indent = pictures ? box.width + GUTTER : 0;
  const width = TEXT_WIDTH - indent;
  const ruled = (block: Block | undefined) => block && column(8, [rule(type, width), block]);
  const [status, navigation] = bars.map((bar) => barBlock(type, bar, pictures?.tiles[bar.name] ?? [], width));
  const [first, ...others] = findingBlocks(type, findings, width);
  const title = (room: number) => type.text(capture.name, { size: 11, face: 'bold', width: room });
  return {
    name: capture.name,
    heading: anchored(
      type,
      `screen-${index}`,
      cardHeading(type, verdictBadge(capture), title, describeScreen(capture)),
    ),
    figure: pictures ? annotatedScreen(type, screen, pictures.screen, box) : null,
    indent,
    blocks: [
      ...noteBlocks(type, capture.annotation, width),
      status,
      ruled(navigation),
      ruled(first),
      ...others,
      ...[...caveatsOf(capture), describeInsets(capture)].map((text) => text && hint(type, text, width)),
    ],
  };
}

/** Two wide screens go one above the other. Beside a tall one, a wide one takes most of the room. */
function pairFigure(type: Typesetter, screens: readonly ScreenEntry[], artwork: Artwork): Block | null {
  const wide = screens.filter(isWide).length;
  const isStacked = wide === screens.length;
  const shots = screens.flatMap((screen, position) => {
    const url = artwork.pictures[screen.index]?.screen;
    const share = wide === 0 ? 0.5 : isWide(screen) ? 0.68 : 0.32;
    const width = isStacked ? LANDSCAPE.width : (LANDSCAPE.width - PAIR_GAP) * share;
    const size = fitted(screen.capture, { width, height: LANDSCAPE.height });
    return url ? column(2, [picture(type, url, size), hint(type, 'AB'.charAt(position))]) : [];
  });
  if (shots.length === 0) return null;
  return (isStacked ? column : row)(PAIR_GAP, shots);
}

export function pairCard(
  type: Typesetter,
  { comparison, screens, changes, findings }: PairEntry,
  artwork: Artwork,
): Card {
  const figure = pairFigure(type, screens, artwork);
  const indent = figure ? LANDSCAPE.width + GUTTER : 0;
  const width = TEXT_WIDTH - indent;
  const widths = [0.48, 0.26, 0.26].map((share) => share * width);
  const title = (room: number) =>
    column(
      0,
      comparison.captures.map((name, position) =>
        row(
          0,
          [
            cell(12, hint(type, 'AB'.charAt(position))),
            type.text(name, { size: 10, face: 'bold', width: room - 12 }),
          ],
          'middle',
        ),
      ),
    );
  const heads = row(
    0,
    ['What changed', 'A', 'B'].map((head, at) => cell(widths[at] ?? 0, padded(0, 2, hint(type, head)))),
  );
  const rows = changes.map(({ label, first, second }) =>
    tableRow(
      type,
      widths,
      [label, first, second].map((text, at) => type.text(text, { size: 8, width: (widths[at] ?? 0) - 4 })),
      'top',
    ),
  );
  return {
    name: comparison.captures.join(' and '),
    heading: cardHeading(type, tally(comparison.findings), title),
    figure,
    indent,
    blocks: [
      rows.length > 0
        ? column(0, [heads, ...rows])
        : screens.length > 1 && hint(type, 'Nothing that was measured differs.'),
      ...findingBlocks(type, findings, width),
    ],
  };
}
