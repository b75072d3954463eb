import type { Rgb } from '../../model/color/rgb';
import type { Shade } from '../../model/terms';
import { lumaOf } from './strip';

/** Ranks pixels by luma in constant memory. Those of equal luma are averaged, which calms JPEG's colour noise. */
export class LumaRanking {
  /** For each luma: a count, then the sums of red, green and blue. */
  readonly #bins = new Int32Array(256 * 4);
  #total = 0;
  #darkest = 255;
  #lightest = 0;
  /** Most pixels repeat the one before, so they are binned a run at a time. */
  #runColor = 0;
  #runLength = 0;

  clear(): void {
    this.#bins.fill(0, this.#darkest * 4, this.#lightest * 4 + 4);
    this.#total = this.#runLength = this.#lightest = 0;
    this.#darkest = 255;
  }

  add(data: Uint8Array, offset: number): void {
    const color = (data[offset] ?? 0) | ((data[offset + 1] ?? 0) << 8) | ((data[offset + 2] ?? 0) << 16);
    if (color !== this.#runColor) this.#endRun();
    this.#runColor = color;
    this.#runLength++;
  }

  /** The colour that is more `shade` than this share of those added. */
  at(shade: Shade, quantile: number): Rgb | null {
    this.#endRun();
    if (this.#total === 0) return null;
    const bins = this.#bins;
    let above = Math.floor(this.#total * (1 - quantile));
    const direction = shade === 'light' ? -4 : 4;
    let bin = (shade === 'light' ? this.#lightest : this.#darkest) * 4;
    while ((above -= bins[bin] ?? 0) >= 0) bin += direction;
    const mean = (channel: number) => Math.round((bins[bin + channel] ?? 0) / (bins[bin] ?? 1));
    return [mean(1), mean(2), mean(3)];
  }

  #endRun(): void {
    const count = this.#runLength;
    if (count === 0) return;
    const bins = this.#bins;
    const red = this.#runColor & 0xff;
    const green = (this.#runColor >> 8) & 0xff;
    const blue = this.#runColor >> 16;
    const luma = lumaOf(red, green, blue);
    const bin = luma * 4;
    bins[bin] = (bins[bin] ?? 0) + count;
    bins[bin + 1] = (bins[bin + 1] ?? 0) + red * count;
    bins[bin + 2] = (bins[bin + 2] ?? 0) + green * count;
    bins[bin + 3] = (bins[bin + 3] ?? 0) + blue * count;
    if (luma < this.#darkest) this.#darkest = luma;
    if (luma > this.#lightest) this.#lightest = luma;
    this.#total += count;
    this.#runLength = 0;
  }
}
