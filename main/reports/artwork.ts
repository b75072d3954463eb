import { repaintBand } from '#app/measure/preview';
import { cropBand } from '#app/model/bands';
import { crop, type Pixels } from '#app/model/pixels';
import { detailsOf, type Artwork, type Illustration, type Tile } from '#app/report/figures';
import type { Capture } from '#app/model/capture';
import type { BarName } from '#app/model/terms';
import icon from '../../resources/icon.svg?raw';
import { openPixels } from '../images/encode';
import { loadSharp } from '../images/sharp';
import { VERSION } from '../version';
import { isAboutContrast } from '#app/model/finding';
import { groupBy } from '#app/model/group-by';
import type { Digest, ProblemEntry } from '#app/report/digest';

/** The longer side of a problem's picture and of a capture's in the grid, sharp on a dense display. */
const SCREEN_PX = 860;
const THUMBNAIL_PX = 300;
const LOGO_PX = 102;

const dataUrl = (type: string, { data }: { data: Uint8Array }) =>
  `data:image/${type};base64,${Buffer.from(data).toString('base64')}`;

/** Without alpha, which a PDF would have to decode and encode again. */
function opaque(pixels: Pixels) {
  return openPixels(pixels).flatten({ background: '#ffffff' });
}

const lossless = async (pixels: Pixels) =>
  dataUrl('png', await opaque(pixels).png({ adaptiveFiltering: true }).toUint8Array());

function tilesOf(pixels: Pixels, capture: Capture, bar: BarName): Promise<Tile[]> {
  const { verdict, owner, recommendation, band } = capture[bar];
  const needsFix = verdict === 'fail' && owner === 'app' && recommendation;
  const repainted = needsFix
    ? repaintBand(cropBand(capture, bar, pixels), capture, bar, recommendation)
    : null;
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

async function shrunk(pixels: Pixels, sidePx: number): Promise<string> {
  const small = opaque(pixels).resize({
    width: sidePx,
    height: sidePx,
    fit: 'inside',
    withoutEnlargement: true,
  });
  return dataUrl('jpeg', await small.jpeg({ quality: 80 }).toUint8Array());
}

export interface PictureSource {
  /** The pixels of a capture, if they can still be had. Asked once each. */
  pixelsOf(capture: Capture): Promise<Pixels | null>;
  /** Captures past this many, worst first, get a picture only where a problem needs it. */
  readonly maxThumbnails?: number;
  onProgress?(done: number, total: number): void;
}

/** One capture's pixels are held at a time. */
export async function drawArtwork(
  { problems: entries, screens, pairs }: Digest,
  source: PictureSource,
): Promise<Artwork> {
  const leads = groupBy(entries, ({ capture }) => capture);
  const paired = new Set(pairs.flatMap(({ captures }) => captures));
  const wanted = screens
    .map(({ capture }) => capture)
    .filter(
      (capture, index) =>
        index < (source.maxThumbnails ?? Infinity) || leads.has(capture) || paired.has(capture),
    );
  const [problems, thumbnails] = [new Map<ProblemEntry, Illustration>(), new Map<Capture, string>()];
  for (const [done, capture] of wanted.entries()) {
    source.onProgress?.(done, wanted.length);
    const pixels = await source.pixelsOf(capture);
    if (!pixels) continue;
    thumbnails.set(capture, await shrunk(pixels, paired.has(capture) ? SCREEN_PX : THUMBNAIL_PX));
    for (const entry of leads.get(capture) ?? []) {
      const { bar } = entry.finding;
      const tiles = bar && isAboutContrast(entry.finding) ? await tilesOf(pixels, capture, bar) : [];
      problems.set(entry, { screen: await shrunk(pixels, SCREEN_PX), tiles });
    }
  }
  const date = new Date().toLocaleDateString('en-GB', { dateStyle: 'long' });
  const logo = dataUrl('png', await loadSharp()(Buffer.from(icon)).resize(LOGO_PX).png().toUint8Array());
  return { problems, thumbnails, logo, date, release: `Edgewise ${VERSION}` };
}
