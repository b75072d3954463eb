import { cropBand } from '#app/model/bands';
import type { Capture } from '#app/model/capture';
import type { Pixels } from '#app/model/pixels';
import { BAR_NAMES } from '#app/model/terms';
import { openPixels } from '../images/encode';
import { loadSharp } from '../images/sharp';

const WIDTH_PX = 480;
const MAX_STRIP_PX = 80;
const GAP_PX = 6;

async function stripOf(pixels: Pixels) {
  return openPixels(pixels)
    .rotate(pixels.height > pixels.width ? 90 : 0)
    .resize(WIDTH_PX, MAX_STRIP_PX, { fit: 'inside' })
    .png()
    .toBuffer({ resolveWithObject: true });
}

/** The bars of these captures, one under another, as a PNG. Null if none has any. */
export async function drawBars(
  captures: readonly Capture[],
  pixelsOf: (capture: Capture) => Promise<Pixels | null>,
): Promise<Uint8Array | null> {
  const layers = [];
  let top = 0;
  for (const capture of captures) {
    const pixels = await pixelsOf(capture);
    for (const name of BAR_NAMES) {
      const band = pixels && cropBand(capture, name, pixels);
      if (!band) continue;
      const { data, info } = await stripOf(band);
      layers.push({ input: data, top, left: 0 });
      top += info.height + GAP_PX;
    }
  }
  if (layers.length === 0) return null;
  const page = loadSharp()({
    create: { width: WIDTH_PX, height: top - GAP_PX, channels: 3, background: '#808080' },
  });
  return page.composite(layers).png().toBuffer();
}
