import { contrastRatio } from '../model/color/contrast';
import { blend, type Rgb } from '../model/color/rgb';
import type { Pixels } from '../model/pixels';
import type { Capture } from '../model/capture';
import { BAR_NAMES, type BarName, type Shade } from '../model/terms';
import { BAR_FIELDS, type Style } from '../model/style';

/** The other shade must be this much better, so that a backdrop near the crossover cannot cause flicker. */
const MARGIN = 1.2;
/** And stay better for this long, which outlasts a screen transition. */
const STEADY_MS = 350;
/** The system animates a change of shade, so frames just after a switch say nothing. */
const QUIET_MS = 600;

export type AutoStyles = Record<Shade, Style>;
type Ratios = Record<Shade, number>;

function paints(styles: AutoStyles, bar: BarName): boolean {
  const [, color, scrim] = BAR_FIELDS[bar];
  return [styles.light, styles.dark].some((style) => style[color] ?? style[scrim]);
}

/** The ratios over the content just inside a bar, for styles that paint the bar and so hide what is under it. */
function ratiosBeside({ data, width, height }: Pixels, capture: Capture, bar: BarName): Ratios | null {
  const band = capture[bar].band;
  if (!band) return null;
  const inward = (start: number, size: number) => (start === 0 ? size * 1.3 : start - size * 0.3);
  const samples = Array.from({ length: 32 }, (_, index) => {
    const along = (index + 0.5) / 32;
    const [x, y] =
      band.width > band.height
        ? [along * width, inward(band.y, band.height)]
        : [inward(band.x, band.width), along * height];
    return (Math.floor(y) * width + Math.floor(x)) * 4;
  });
  const mean = (channel: number) =>
    samples.reduce((sum, at) => sum + (data[at + channel] ?? 0), 0) / samples.length;
  const backdrop: Rgb = [mean(0), mean(1), mean(2)];
  return {
    light: contrastRatio([255, 255, 255], backdrop),
    dark: contrastRatio(blend(backdrop, [0, 0, 0], capture.platform === 'ios' ? 1 : 0.6), backdrop),
  };
}

interface Choice {
  shade: Shade | null;
  quietUntilMs: number;
  challenger: { shade: Shade; sinceMs: number } | null;
}

/** Follows the frames of a live screen and says when to push another style. */
export class AutoStyler {
  readonly #choices: Record<BarName, Choice> = {
    statusBar: { shade: null, quietUntilMs: 0, challenger: null },
    navigationBar: { shade: null, quietUntilMs: 0, challenger: null },
  };

  /** The style to push now, or null to leave things as they are. */
  observe(pixels: Pixels, capture: Capture, styles: AutoStyles, nowMs: number): Style | null {
    const switched = BAR_NAMES.filter((bar) => {
      if (capture[bar].owner === 'system') return false;
      const ratios = paints(styles, bar) ? ratiosBeside(pixels, capture, bar) : capture[bar].predicted;
      return ratios !== null && this.#decide(this.#choices[bar], ratios, nowMs);
    });
    return switched.length > 0 ? this.#compose(styles) : null;
  }

  #decide(choice: Choice, ratios: Ratios, nowMs: number): boolean {
    const best = ratios.light >= ratios.dark ? 'light' : 'dark';
    const wins = choice.shade === null || ratios[best] > ratios[choice.shade] * MARGIN;
    if (!wins || nowMs < choice.quietUntilMs) {
      choice.challenger = null;
      return false;
    }
    if (choice.challenger?.shade !== best) choice.challenger = { shade: best, sinceMs: nowMs };
    if (nowMs - choice.challenger.sinceMs < STEADY_MS) return false;
    Object.assign(choice, { shade: best, quietUntilMs: nowMs + QUIET_MS, challenger: null });
    return true;
  }

  #compose(styles: AutoStyles): Style {
    const entries = BAR_NAMES.flatMap((bar) => {
      const { shade } = this.#choices[bar];
      return shade ? BAR_FIELDS[bar].map((field) => [field, styles[shade][field]] as const) : [];
    });
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  }
}
