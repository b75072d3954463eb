import type { Rect } from '../../model/geometry';
import { crop, type Pixels } from '../../model/pixels';
import { damagedRecording, type Footage, sampleCountOf, SAMPLES_PER_SECOND } from '../../model/recording';
import type { Animation, Patch } from './animation';
import { durationOf } from './split-animation';

export type DecodeStill = (file: Uint8Array<ArrayBuffer>) => Promise<Pixels>;

function put(canvas: Pixels, { x, y, width, height }: Rect, data: Uint8Array): void {
  for (let row = 0; row < height; row++)
    canvas.data.set(
      data.subarray(row * width * 4, (row + 1) * width * 4),
      ((y + row) * canvas.width + x) * 4,
    );
}

function blend({ data: under, width: rowLength }: Pixels, { x, y, width, height }: Rect, over: Uint8Array) {
  for (let row = 0, from = 0; row < height; row++) {
    for (let to = ((y + row) * rowLength + x) * 4, end = to + width * 4; to < end; to += 4, from += 4) {
      const alpha = over[from + 3] ?? 0;
      if (alpha === 0) continue;
      if (alpha === 255) {
        for (let channel = 0; channel < 4; channel++) under[to + channel] = over[from + channel] ?? 0;
        continue;
      }
      const showing = ((under[to + 3] ?? 0) * (255 - alpha)) / 255;
      const share = alpha / (alpha + showing);
      for (let channel = 0; channel < 3; channel++)
        under[to + channel] =
          (over[from + channel] ?? 0) * share + (under[to + channel] ?? 0) * (1 - share) + 0.5;
      under[to + 3] = alpha + showing + 0.5;
    }
  }
}

/** Lays an animation's frames on one canvas. It only goes forwards. */
class Player {
  readonly canvas: Pixels;
  readonly #animation: Animation;
  readonly #decode: DecodeStill;
  #next = 0;
  #nextAtMs = 0;
  #shownAtMs = 0;
  #decoding: Promise<Pixels | null> | undefined;
  #dispose: (() => void) | undefined;

  constructor(animation: Animation, decode: DecodeStill) {
    const { width, height } = animation;
    this.canvas = { width, height, data: new Uint8Array(width * height * 4) };
    this.#animation = animation;
    this.#decode = decode;
  }

  hasPassed(atMs: number): boolean {
    return this.#shownAtMs > atMs;
  }

  async playTo(atMs: number, check: () => void): Promise<void> {
    const { patches, format } = this.#animation;
    for (let patch = patches[this.#next]; patch && this.#nextAtMs <= atMs; patch = patches[this.#next]) {
      check();
      const decoding = this.#decoding ?? this.#start(patch);
      // The next frame is decoded while this one is laid down and measured.
      const following = patches[++this.#next];
      this.#decoding = following && this.#start(following);
      const still = await decoding;
      if (still?.width !== patch.rect.width || still.height !== patch.rect.height)
        throw damagedRecording(format);
      this.#draw(patch, still);
      this.#shownAtMs = this.#nextAtMs;
      this.#nextAtMs += patch.delayMs;
    }
  }

  #start(patch: Patch): Promise<Pixels | null> {
    return this.#decode(patch.toFile()).catch(() => null);
  }

  #draw({ rect, blends, disposal }: Patch, { data }: Pixels): void {
    this.#dispose?.();
    const after =
      disposal === 'restore'
        ? crop(this.canvas, rect).data
        : disposal === 'clear' && new Uint8Array(data.length);
    this.#dispose = after ? () => put(this.canvas, rect, after) : undefined;
    (blends ? blend : put)(this.canvas, rect, data);
  }
}

/** `check` is called before each frame, and throws to cancel. */
export function playAnimation(animation: Animation, decode: DecodeStill, check: () => void): Footage {
  const { width, height } = animation;
  const duration = durationOf(animation);
  let seeker: Player | undefined;
  return {
    width,
    height,
    duration,
    async frameAt(seconds) {
      const atMs = Math.round(seconds * 1000);
      const player = seeker && !seeker.hasPassed(atMs) ? seeker : new Player(animation, decode);
      seeker = undefined;
      await player.playTo(atMs, check);
      seeker = player;
      return { width, height, data: player.canvas.data.slice() };
    },
    async *samples() {
      const player = new Player(animation, decode);
      for (let index = 0; index < sampleCountOf(duration); index++) {
        await player.playTo((index * 1000) / SAMPLES_PER_SECOND, check);
        yield player.canvas;
      }
    },
  };
}
