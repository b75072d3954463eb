import type { ProblemEntry } from '#app/report/digest';
import { isWide, type Artwork } from '#app/report/figures';
import type { Telling } from '#app/report/problem-wording';
import { cell, column, padded, row, spread, type Block } from './blocks';
import { annotatedScreen, tileRow } from './figures';
import { TEXT_WIDTH, type Card } from './flow';
import { COLORS } from './palette';
import { anchored, chip, fixBlock, hint, panel } from './parts';
import type { Typesetter } from './typesetter';

const GUTTER = 16;
const PORTRAIT = { width: 96, height: 215 };
const LANDSCAPE = { width: 150, height: 215 };
const LABEL_WIDTH = 52;

function tellingRow(type: Typesetter, { label, lines }: Telling, width: number): Block {
  const isAside = label === 'Evidence' || label === 'Likely traps';
  const inner = width - LABEL_WIDTH;
  const texts = lines.map((line) => (isAside ? hint(type, line, inner) : type.text(line, { width: inner })));
  return row(0, [cell(LABEL_WIDTH, padded(0, isAside ? 0 : 1, hint(type, label))), column(1, texts)]);
}

export function problemCard(type: Typesetter, entry: ProblemEntry, artwork: Artwork): Card {
  const { number, finding, capture, title, badge, places, explanation, fix } = entry;
  const picture = artwork.problems.get(entry);
  const box = isWide(capture) ? LANDSCAPE : PORTRAIT;
  const indent = picture ? box.width + GUTTER : 0;
  const [width, inner, mark] = [TEXT_WIDTH - indent, TEXT_WIDTH - 20, chip(type, badge)];
  const name = `${number}. ${title}`;
  const heading = column(1, [
    spread(inner, type.text(name, { size: 11, face: 'bold', width: inner - mark.width - 10 }), mark),
    hint(type, `${places} · ${finding.rule}`, inner),
  ]);
  const preview = tileRow(type, picture?.tiles ?? [], 'fixed', width - LABEL_WIDTH);
  return {
    name,
    heading: anchored(type, `problem-${number}`, panel(type, COLORS.sunken, padded(10, 7, heading))),
    figure: picture ? annotatedScreen(type, entry, picture.screen, box) : null,
    indent,
    blocks: [
      type.text(finding.message, { width }),
      tileRow(type, picture?.tiles ?? [], 'now', width),
      explanation.length > 0 &&
        column(
          4,
          explanation.map((telling) => tellingRow(type, telling, width)),
        ),
      preview && row(0, [cell(LABEL_WIDTH, hint(type, 'Predicted')), preview], 'middle'),
      fix && fixBlock(type, fix, width),
    ],
  };
}
