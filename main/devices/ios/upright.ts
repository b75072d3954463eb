import type { Rect } from '#app/model/geometry';
import { iosLayout, type IosModel } from '#app/model/ios-models';
import { crop, pixelWords, type Pixels } from '#app/model/pixels';
import type { Rotation } from '#app/model/terms';
import { isBlack } from '../black';

/**
 * Some releases save a turned screen as the panel holds it, sideways in a portrait file; others save it upright.
 * `reported` is the device's word on its rotation, if it gave one.
 */
export function upright(pixels: Pixels, reported: Rotation | null, model: IosModel | undefined) {
  if (pixels.width > pixels.height) {
    const rotation = islandSide(pixels, model) ?? (reported === 270 ? 270 : 90);
    return { pixels, rotation } as const;
  }
  if (reported === 180 && !indicatorAtBottom(pixels, model))
    return { pixels: halfTurn(pixels), rotation: reported };
  if (reported !== 90 && reported !== 270) return { pixels, rotation: reported };
  return { pixels: quarterTurn(pixels, reported), rotation: reported };
}

function halfTurn(pixels: Pixels): Pixels {
  return { ...pixels, data: new Uint8Array(pixelWords(pixels).slice().reverse().buffer) };
}

/** Whether an upside-down screen was saved upright: a flat bar lies in the middle, 10 pt above the lower edge. */
function indicatorAtBottom({ width, height, data }: Pixels, model: IosModel | undefined): boolean {
  if (!model?.homeIndicator) return false;
  const scale = width / model.points.width;
  const green = (across: number, up: number) =>
    data[(Math.round(height - up * scale) * width + Math.round(width / 2 + across * scale)) * 4 + 1] ?? 0;
  const standsOut = (across: number) =>
    [3, 18].every((up) => Math.abs(green(across, 10) - green(across, up)) > 48);
  return [-60, -30, 0, 30, 60].every(standsOut);
}

/** At 90 the top of the panel ends up on the left. */
function quarterTurn(pixels: Pixels, rotation: 90 | 270): Pixels {
  const { width, height } = pixels;
  const from = pixelWords(pixels);
  const to = new Int32Array(width * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const target = rotation === 90 ? (width - 1 - x) * height + y : x * height + (height - 1 - y);
      to[target] = from[y * width + x] ?? 0;
    }
  }
  return { width: height, height: width, data: new Uint8Array(to.buffer) };
}

/** The Dynamic Island is painted black, so it shows which end of a landscape picture is the top of the phone. */
function islandSide(pixels: Pixels, model: IosModel | undefined): 90 | 270 | undefined {
  if (model?.cutout?.kind !== 'island') return undefined;
  const middleOf = ({ x, y, width, height }: Rect) => ({
    x: x + (width >> 2),
    y: y + (height >> 2),
    width: width >> 1,
    height: height >> 1,
  });
  const sides = ([90, 270] as const).filter((rotation) =>
    iosLayout(model, { rotation, size: pixels }).cutouts.every((rect) =>
      isBlack(crop(pixels, middleOf(rect))),
    ),
  );
  return sides.length === 1 ? sides[0] : undefined;
}
