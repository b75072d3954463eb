import { repaintBand } from '#app/measure/preview';
import { crop, type Pixels } from '#app/model/pixels';
import { detailsOf, type Artwork, type Pictures, type Tile } from '#app/report/figures';
import type { Capture, Report } from '#app/model/capture';
import type { BarName } from '#app/model/terms';
import icon from '../../resources/icon.svg?raw';
import { loadSharp } from '../images/sharp';
import { VERSION } from '../version';

/** A screen's longer side: sharp on a dense display, and smaller where there are many. */
const SCREEN_PX = { few: 1000, many: 560 };
const MANY_CAPTURES = 60;
const LOGO_PX = 102;

const dataUrl = (type: string, { data }: { data: Uint8Array }) =>
  `data:image/${type};base64,${Buffer.from(data).toString('base64')}`;

/** Without alpha, which a PDF would have to decode and encode again. */
function opaque({ data, width, height }: Pixels) {
  return loadSharp()(data, { raw: { width, height, channels: 4 } }).flatten({ background: '#ffffff' });
}

const lossless = async (pixels: Pixels) =>
  dataUrl('png', await opaque(pixels).png({ adaptiveFiltering: true }).toUint8Array());

function tilesOf(pixels: Pixels, capture: Capture, bar: BarName): Promise<Tile[]> {
  const { verdict, owner, recommendation, band } = capture[bar];
  const needsFix = verdict === 'fail' && owner === 'app' && recommendation;
  const repainted = needsFix ? repaintBand(pixels, capture, bar, recommendation) : null;
  const tiles = detailsOf(capture, bar).map(async (detail) => {
    const { rect } = detail;
    const inBand = band && {
      ...rect,
      x: rect.x - Math.max(0, Math.round(band.x)),
      y: rect.y - Math.max(0, Math.round(band.y)),
    };
    return {
      ...detail,
      now: await lossless(crop(pixels, rect)),
      fixed: repainted && inBand && (await lossless(crop(repainted, inBand))),
    };
  });
  return Promise.all(tiles);
}

async function picturesOf(pixels: Pixels, capture: Capture, sidePx: number): Promise<Pictures> {
  const small = opaque(pixels).resize({
    width: sidePx,
    height: sidePx,
    fit: 'inside',
    withoutEnlargement: true,
  });
  const [screen, statusBar, navigationBar] = await Promise.all([
    small.jpeg({ quality: 80 }).toUint8Array(),
    tilesOf(pixels, capture, 'statusBar'),
    tilesOf(pixels, capture, 'navigationBar'),
  ]);
  return { screen: dataUrl('jpeg', screen), tiles: { statusBar, navigationBar } };
}

/** One capture's pixels are held at a time. */
export async function drawArtwork(
  report: Report,
  pixelsOf: (index: number) => Promise<Pixels | null>,
): Promise<Artwork> {
  const sidePx = report.captures.length > MANY_CAPTURES ? SCREEN_PX.many : SCREEN_PX.few;
  const pictures: (Pictures | null)[] = [];
  for (const [index, capture] of report.captures.entries()) {
    const pixels = await pixelsOf(index);
    pictures.push(pixels && (await picturesOf(pixels, capture, sidePx)));
  }
  const date = new Date().toLocaleDateString('en-GB', { dateStyle: 'long' });
  const logo = dataUrl('png', await loadSharp()(Buffer.from(icon)).resize(LOGO_PX).png().toUint8Array());
  return { pictures, logo, imprint: `Edgewise ${VERSION} · ${date}` };
}
