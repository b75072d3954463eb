import { coveringStyle } from '../advice/covering-style';
import { availableShades } from '../measure/predict';
import type { Bar } from '../model/bar';
import type { Capture } from '../model/capture';
import { BAR_NAMES, type BarName } from '../model/terms';
import type { Timeline } from '../model/timeline';

export const TIMELINE_SPAN_MS = 60_000;
/** Frames closer together than this share a sample, which keeps their lowest ratio. */
export const SAMPLE_MS = 250;
export const WORST_FRAMES = 3;
/** Of bad frames closer together than this only the worst is kept: they show the same place. */
const SAME_MOMENT_MS = 2500;
const MAX_DISTINCT_BACKDROPS = 2000;

interface Kept<F> {
  readonly id: number;
  readonly atMs: number;
  readonly bar: BarName;
  readonly contrast: number;
  readonly frame: F;
}

/** Icons that cannot be seen at all have a ratio of 1. */
export const ratioOf = (bar: Bar): number | null => bar.contrast ?? (bar.verdict === 'fail' ? 1 : null);

export const ratiosOf = ({ statusBar, navigationBar }: Capture) => ({
  statusBar: ratioOf(statusBar),
  navigationBar: ratioOf(navigationBar),
});

const lower = (a: number | null, b: number | null) => (a === null || b === null ? (a ?? b) : Math.min(a, b));

/** Each bar's contrast over time, the worst frames, and one style for the whole run. */
export class TimelineRecorder<F> {
  #samples: Timeline['samples'] = [];
  #worst: Kept<F>[] = [];
  readonly #discard: (frame: F) => void;
  #lastId = 0;
  #latest: Capture | null = null;
  readonly #seen = { statusBar: new Map<string, Bar>(), navigationBar: new Map<string, Bar>() };
  readonly #covering: Timeline['covering'] = { statusBar: null, navigationBar: null };
  readonly #outdated = new Set<BarName>();
  readonly #failed = new Set<BarName>();

  /** `discard` is told of each kept frame once it is no longer among the worst. */
  constructor(discard: (frame: F) => void = () => undefined) {
    this.#discard = discard;
  }

  /** Says whether a new sample began, which is as often as a chart needs redrawing. `keep` is called for a worst frame. */
  record(capture: Capture, keep: () => F, atMs: number): boolean {
    // Another theme or app can have a style of its own, so one scrim need not cover both.
    if (capture.theme !== this.#latest?.theme || capture.app?.id !== this.#latest.app?.id)
      this.#forgetBackdrops();
    if (capture !== this.#latest) for (const bar of BAR_NAMES) this.#remember(capture, bar, keep, atMs);
    this.#latest = capture;

    const [statusBar, navigationBar] = [ratioOf(capture.statusBar), ratioOf(capture.navigationBar)];
    const last = this.#samples.at(-1);
    if (last && atMs - last.atMs < SAMPLE_MS) {
      last.statusBar = lower(last.statusBar, statusBar);
      last.navigationBar = lower(last.navigationBar, navigationBar);
      return false;
    }
    const recent = this.#samples.filter((sample) => atMs - sample.atMs <= TIMELINE_SPAN_MS);
    this.#samples = [...recent, { atMs, statusBar, navigationBar }];
    return true;
  }

  /** A frame can be displaced between being shown and being clicked. Only a worse one does that, so it will do. */
  worstFrame(id: number): F | undefined {
    return (this.#worst.find((kept) => kept.id === id) ?? this.#worst[0])?.frame;
  }

  discardFrames(): void {
    this.#setWorst([]);
  }

  summary(): Timeline {
    for (const bar of this.#outdated) {
      if (!this.#latest || !this.#failed.has(bar)) continue;
      const { platform, minContrast, device } = this.#latest;
      // Black and white scrims are often nearly as light as each other, so the first that is advised stays.
      const advised = this.#covering[bar];
      const shades = advised?.scrim ? [advised.icons] : availableShades(bar, device?.apiLevel ?? null);
      this.#covering[bar] = coveringStyle([...this.#seen[bar].values()], platform, minContrast, shades);
    }
    this.#outdated.clear();
    const worst = this.#worst.map(({ frame, ...kept }) => kept);
    return { samples: this.#samples, worst, covering: { ...this.#covering } };
  }

  #setWorst(worst: Kept<F>[]): void {
    for (const kept of this.#worst) if (!worst.includes(kept)) this.#discard(kept.frame);
    this.#worst = worst;
  }

  #forgetBackdrops(): void {
    this.#failed.clear();
    for (const bar of BAR_NAMES) {
      this.#seen[bar].clear();
      this.#covering[bar] = null;
    }
  }

  #remember(capture: Capture, name: BarName, keep: () => F, atMs: number): void {
    const bar = capture[name];
    const contrast = ratioOf(bar);
    if (contrast === null || bar.owner === 'system') return;

    // Frames that predict alike constrain the covering style alike, so one of them is enough.
    const key = `${bar.predicted?.light.toFixed(1) ?? ''}/${bar.predicted?.dark.toFixed(1) ?? ''}/${bar.verdict}`;
    const seen = this.#seen[name];
    if (!seen.has(key) && seen.size < MAX_DISTINCT_BACKDROPS) {
      seen.set(key, bar);
      this.#outdated.add(name);
    }
    if (bar.verdict !== 'fail') return;
    this.#failed.add(name);

    const isSamePlace = (kept: Kept<F>) =>
      kept.bar === name && (atMs - kept.atMs < SAME_MOMENT_MS || kept.contrast === contrast);
    if (this.#worst.some((kept) => isSamePlace(kept) && kept.contrast <= contrast)) return;
    // A worse frame of the same place keeps the id, so that a click on the older one still finds it.
    const id = this.#worst.find(isSamePlace)?.id ?? ++this.#lastId;
    const others = this.#worst.filter((kept) => !isSamePlace(kept));
    if (others.filter((kept) => kept.contrast <= contrast).length >= WORST_FRAMES) return;
    const ranked = [...others, { id, atMs, bar: name, contrast, frame: keep() }].sort(
      (a, b) => a.contrast - b.contrast,
    );
    this.#setWorst(ranked.slice(0, WORST_FRAMES));
  }
}
