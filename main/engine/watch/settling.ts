import { hasScrolled, likenessOf, looksAlike, type Likeness } from '#app/locate/likeness';
import { BAR_NAMES } from '#app/model/terms';
import type { Frame } from '../../devices/device';
import { sameBar, sameLayout } from '../capture/frame-changes';

/** Longer than a pause between two steps of a transition, and shorter than a test stays on a screen. */
const SETTLE_MS = 250;
/** A screen with a video or a drifting photo never settles, and is looked at this often. */
const RESTLESS_MS = 2500;

export interface Seen {
  readonly frame: Frame;
  readonly likeness: Likeness;
}

export interface Settled extends Seen {
  /** Nothing but scrolling or playing has happened since the last one, so it is the same screen. */
  readonly continues: boolean;
  readonly isRestless: boolean;
}

export const see = (frame: Frame): Seen => ({ frame, likeness: likenessOf(frame.pixels, frame.screen) });

const placeOf = ({ frame: { screen } }: Seen) => [screen.app?.id, screen.app?.activity].join();

export const showsTheSame = (a: Seen, b: Seen): boolean =>
  sameLayout(a.frame, b.frame) && looksAlike(a.likeness, b.likeness) && !hasScrolled(a.likeness, b.likeness);

/** Picks from a stream of frames those at which the screen has come to rest. */
export class Settling {
  #last: Seen | null = null;
  #rest: { readonly seen: Seen; readonly sinceMs: number; isReported: boolean } | null = null;
  #movingSinceMs: number | null = null;
  #continues = false;
  #wasRestless = false;

  observe(frame: Frame, nowMs: number): Settled | null {
    const [last, seen] = [this.#last, see(frame)];
    this.#last = seen;
    if (!this.#rest || !this.#isAtRest(this.#rest.seen, seen)) {
      this.#rest = { seen, sinceMs: nowMs, isReported: false };
      this.#movingSinceMs ??= nowMs;
      this.#continues &&=
        last !== null &&
        placeOf(last) === placeOf(seen) &&
        (looksAlike(last.likeness, seen.likeness) || hasScrolled(last.likeness, seen.likeness));
    }
    const isSettled = !this.#rest.isReported && nowMs - this.#rest.sinceMs >= SETTLE_MS;
    const isRestless = !isSettled && nowMs - (this.#movingSinceMs ?? nowMs) >= RESTLESS_MS;
    if (!isSettled && !isRestless) return null;

    const settled = { ...seen, isRestless, continues: this.#continues || (isRestless && this.#wasRestless) };
    this.#rest.isReported = true;
    [this.#movingSinceMs, this.#continues, this.#wasRestless] = [null, true, isRestless];
    return settled;
  }

  #isAtRest(a: Seen, b: Seen): boolean {
    return (
      placeOf(a) === placeOf(b) &&
      BAR_NAMES.every((bar) => sameBar(a.frame, b.frame, bar)) &&
      showsTheSame(a, b)
    );
  }
}
