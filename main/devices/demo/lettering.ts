import regularFont from '@fontsource/inter/files/inter-latin-400-normal.woff?inline';
import boldFont from '@fontsource/inter/files/inter-latin-600-normal.woff?inline';
import { create, registerFormat, type Font, type PathCommand } from 'fontkit/core';
import { WOFFFont } from 'fontkit/formats/WOFFFont';
import type { Point } from '#app/model/geometry';
import { inlinedBytes } from '../../inlined';
import type { Outline } from './outlines';
import type { Lettering } from './sketch';

const CURVE_STEPS = [0.25, 0.5, 0.75, 1];

registerFormat(WOFFFont);
const [regular, bold] = [regularFont, boldFont].map((url) => create(inlinedBytes(url))) as [Font, Font];

/** TrueType outlines have only straight lines and quadratic curves. */
function flatten(commands: readonly PathCommand[]): Point[][] {
  const outlines: Point[][] = [];
  for (const { command, args } of commands) {
    const [x = 0, y = 0, endX = 0, endY = 0] = args;
    const outline = outlines.at(-1) ?? [];
    const start = outline.at(-1) ?? { x, y };
    if (command === 'moveTo') outlines.push([{ x, y }]);
    else if (command === 'lineTo') outline.push({ x, y });
    else if (command === 'quadraticCurveTo') {
      const at = (t: number, from: number, pull: number, to: number) =>
        (1 - t) ** 2 * from + 2 * t * (1 - t) * pull + t * t * to;
      outline.push(...CURVE_STEPS.map((t) => ({ x: at(t, start.x, x, endX), y: at(t, start.y, y, endY) })));
    }
  }
  return outlines;
}

interface Letter {
  readonly outlines: readonly Outline[];
  readonly advance: number;
}

/** In font units. */
function letters(font: Font): (character: string) => Letter {
  const known = new Map<string, Letter>();
  return (character) => {
    let letter = known.get(character);
    if (!letter) {
      const { path, advanceWidth } = font.glyphForCodePoint(character.codePointAt(0) ?? 0);
      letter = { outlines: flatten(path.commands), advance: advanceWidth };
      known.set(character, letter);
    }
    return letter;
  };
}

const [regularLetter, boldLetter] = [letters(regular), letters(bold)];

export function outlinesOf({ text, at, size, bold: isBold, anchor = 'start' }: Lettering): Outline[] {
  const scale = size / (isBold ? bold : regular).unitsPerEm;
  const line = Array.from(text, isBold ? boldLetter : regularLetter);
  const width = line.reduce((sum, { advance }) => sum + advance * scale, 0);
  let pen = at.x - (anchor === 'middle' ? width / 2 : 0);
  return line.flatMap(({ outlines, advance }) => {
    const left = pen;
    pen += advance * scale;
    return outlines.map((outline) =>
      outline.map(({ x, y }) => ({ x: left + x * scale, y: at.y - y * scale })),
    );
  });
}
