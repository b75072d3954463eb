import { highlight } from '#app/advice/highlight';
import type { Badge } from '#app/report/bar-wording';
import type { Fix } from '#app/report/digest';
import { TONE_PATHS } from '#app/report/figures';
import { cell, column, over, padded, row, space, type Block } from './blocks';
import { COLORS, TOKEN_COLORS, TONES } from './palette';
import type { Span } from './runs';
import type { Typesetter } from './typesetter';

export const hint = (type: Typesetter, text: string, width = Infinity): Block =>
  type.text(text, { size: 7.8, color: COLORS.muted, width });

export function rule({ doc }: Typesetter, width: number): Block {
  return over((x, y) => doc.rect(x, y, width, 0.5).fill(COLORS.line), space(width, 0.5));
}

export function panel({ doc }: Typesetter, fill: string, block: Block, radius = 5): Block {
  return over((x, y, { width, height }) => doc.roundedRect(x, y, width, height, radius).fill(fill), block);
}

export function chip(type: Typesetter, { tone, text }: Badge): Block {
  const color = TONES[tone].text;
  const path = TONE_PATHS[tone];
  const icon =
    path &&
    over(
      (x, y) => {
        type.doc
          .save()
          .translate(x, y)
          .scale(7 / 12);
        type.doc.path(path).lineWidth(1.8).lineCap('round').lineJoin('round').stroke(color).restore();
      },
      space(7, 7),
    );
  const content = padded(
    5.5,
    1.2,
    row(2.5, [icon, type.text(text, { size: 7.5, face: 'bold', color })], 'middle'),
  );
  return panel(type, TONES[tone].soft, content, content.height / 2);
}

/** Makes a block the place that links of this name go to. */
export function anchored({ doc }: Typesetter, name: string, block: Block): Block {
  return over((x, y) => doc.addNamedDestination(name, 'XYZ', x, y - 12, 0), block);
}

export function linked({ doc }: Typesetter, name: string, block: Block): Block {
  return over((x, y, { width, height }) => doc.goTo(x, y, width, height, name), block);
}

function codeLines({ snippet: { code, language } }: Fix): Span[][] {
  const lines: Span[][] = [[]];
  for (const { text, kind } of highlight(code, language)) {
    text.split('\n').forEach((part, index) => {
      if (index > 0) lines.push([]);
      lines.at(-1)?.push({ text: part, face: 'mono', color: TOKEN_COLORS[kind] });
    });
  }
  return lines;
}

export function fixBlock(type: Typesetter, fix: Fix, width: number): Block {
  const name = `fix-${fix.number}`;
  if (fix.isRepeat) {
    const spans: Span[] = [
      { text: `See fix ${fix.number}`, face: 'regular', color: COLORS.accent },
      { text: ', which applies here too.', face: 'regular', color: COLORS.muted },
    ];
    return linked(type, name, type.text(spans, { size: 7.8 }));
  }
  const inner = width - 16;
  const title = row(5, [
    type.text(`Fix ${fix.number}`, { size: 7.8, face: 'bold' }),
    hint(type, fix.frameworkLabel),
  ]);
  const code = column(
    0,
    codeLines(fix).map((spans) => type.text(spans, { size: 7.4, width: inner })),
  );
  const notes = fix.snippet.notes.map((note) => row(4, [hint(type, '•'), hint(type, note, inner - 9)]));
  const parts = [
    title,
    rule(type, inner),
    code,
    notes.length > 0 && column(5, [rule(type, inner), column(1, notes)]),
  ];
  return anchored(type, name, panel(type, COLORS.sunken, padded(8, 6, cell(inner, column(5, parts)))));
}

/** A row of a table, with a line above it. */
export function tableRow(
  type: Typesetter,
  widths: readonly number[],
  cells: readonly Block[],
  align: 'top' | 'middle' = 'middle',
): Block {
  const content = row(
    0,
    cells.map((block, index) => cell(widths[index] ?? 0, block)),
    align,
  );
  return column(0, [rule(type, content.width), padded(0, 3.5, content)]);
}
