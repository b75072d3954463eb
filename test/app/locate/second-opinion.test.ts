import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { Strip } from '#app/locate/marks/strip';
import { mapGlyphs } from '#app/locate/network/glyph-map';
import { searchStatusBar } from '#app/locate/sighting';
import { survey } from '#app/locate/survey';
import { UNKNOWN_SCREEN } from '#app/model/screen';
import { decodeImage } from '#main/images/decode';

/** A white screen under a strip that training/generate.py drew from a seed that it does not train on. */
async function screenUnder(name: string) {
  const strip = await decodeImage(fileURLToPath(new URL(`fixtures/${name}.png`, import.meta.url)));
  const data = new Uint8Array(strip.width * 820 * 4).fill(255);
  data.set(strip.data);
  return { width: strip.width, height: 820, data };
}

it.each([
  ['finds a bar that the rules miss', 'bar-on-texture', true],
  ['drops a row that is not a bar', 'no-bar', false],
])('%s', async (_, name, hasBar) => {
  const pixels = await screenUnder(name);
  expect(Boolean(searchStatusBar(pixels, UNKNOWN_SCREEN)?.sets.length)).toBe(!hasBar);
  expect(Boolean(survey(pixels, UNKNOWN_SCREEN).statusBar?.sets.length)).toBe(hasBar);
});

it('is sure of as many cells as training/train.py is, with the same weights', async () => {
  expect(mapGlyphs(new Strip(await screenUnder('bar-on-texture'), 'top', 48), 'right').sureCells).toBe(158);
});
