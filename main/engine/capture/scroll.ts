import { ratioOf } from '#app/audit/timeline';
import { areaOf, placeViews } from '#app/findings/layout/views';
import { hasScrolled, likenessOf } from '#app/locate/likeness';
import type { Point } from '#app/model/geometry';
import { DEFAULT_MIN_CONTRAST } from '#app/model/options';
import { LIST_END, MID_SCROLL } from '#app/model/screen';
import { BAR_NAMES } from '#app/model/terms';
import type { Device, Frame } from '../../devices/device';
import { pause } from '../../devices/waiting';
import { sameLayout } from './frame-changes';
import { addViewTree, measure, withFacts, withNote, type Shot } from './measure';
import { captureStill } from './settle';

/** A feed may have no end. */
export const MAX_SWIPES = 20;
/** Slow enough to look at the frames on the way, and to fling little. */
const SWIPE_MS = 600;
const FRAME_GAP_MS = 30;
/** Well over the distance within which Android takes a touch for a tap. */
const MIN_SWIPE_DP = 48;
/** Swipes keep this share of the screen clear of its ends, where the system's gestures start. */
const EDGE_SHARE = 0.15;

/** The two ends of a swipe in the largest view that scrolls vertically. */
function trackIn({ viewTree, pixels, screen }: Shot): { low: Point; high: Point } | null {
  const views = viewTree ? placeViews(viewTree, { width: pixels.width, height: pixels.height }) : [];
  const [main] = views
    .flatMap(({ scroller }) => scroller ?? [])
    .sort((a, b) => areaOf(b.bounds) - areaOf(a.bounds));
  if (!main) return null;
  const { x, y, width, height } = main.bounds;
  const uncovered = pixels.height - (screen.insets.ime?.bottom ?? 0);
  const top = Math.max(y + height * EDGE_SHARE, pixels.height * EDGE_SHARE);
  const bottom = Math.min(y + height * (1 - EDGE_SHARE), uncovered * (1 - EDGE_SHARE));
  if (bottom - top < MIN_SWIPE_DP * (screen.display.scale ?? 3)) return null;
  return { low: { x: x + width / 2, y: bottom }, high: { x: x + width / 2, y: top } };
}

function lowestRatioIn(frame: Frame): number {
  const capture = measure('', { ...frame, viewTree: null }, { minContrast: DEFAULT_MIN_CONTRAST });
  return Math.min(
    ...BAR_NAMES.map((bar) => (capture[bar].owner === 'app' ? ratioOf(capture[bar]) : null) ?? Infinity),
  );
}

/** Thin text on a plain page can scroll and still leave nearly every pixel as it was. */
const hasMoved = (a: Frame, b: Frame) =>
  !sameLayout(a, b) || hasScrolled(likenessOf(a.pixels, a.screen), likenessOf(b.pixels, b.screen));

/**
 * Takes the main list to its end and back, by swipes alone. Resolves to the shot that it started from, the worst
 * frame on the way, and the end if there was one.
 */
export async function scrollThrough(device: Device, start: Shot, signal: AbortSignal): Promise<Shot[]> {
  const track = trackIn(start);
  if (!track || !device.input)
    return [
      withNote(
        start,
        start.viewTree
          ? 'Nothing on this screen scrolls.'
          : 'It was not scrolled, as its views are not known.',
      ),
    ];

  const worst = { frame: start as Frame, ratio: Infinity };
  function consider(frame: Frame): Frame {
    const ratio = lowestRatioIn(frame);
    if (ratio < worst.ratio) Object.assign(worst, { frame, ratio });
    return frame;
  }
  const swipe = async (from: Point, to: Point, until: AbortSignal) =>
    device.input?.({ type: 'swipe', from, to, durationMs: SWIPE_MS }, until);

  async function swipeWatching(from: Point, to: Point): Promise<Frame> {
    const done = new AbortController();
    const watch = async () => {
      while (!done.signal.aborted) {
        consider(await device.capture({ signal, live: true }));
        await pause(FRAME_GAP_MS, done.signal);
      }
    };
    await Promise.all([swipe(from, to, signal).finally(() => done.abort()), watch()]);
    return consider(await captureStill(device, signal));
  }

  let [now, moves]: [Frame, number] = [start, 0];
  let end: Shot | null = null;
  try {
    while (!end && moves < MAX_SWIPES) {
      const before = now;
      moves++;
      now = await swipeWatching(track.low, track.high);
      if (hasMoved(before, now)) continue;
      moves--;
      end = await addViewTree(device, now, signal);
    }
  } finally {
    // Also after Ctrl-C. It stops at the top, where one swipe more would pull to refresh.
    const undoing = new AbortController().signal;
    for (let left = moves; left > 0; left--) {
      await swipe(track.high, track.low, undoing);
      if (left > 1 && !hasMoved(start, await captureStill(device, undoing))) break;
    }
  }

  const onTheWay = withFacts({ ...worst.frame, viewTree: null }, { moment: MID_SCROLL });
  if (!end) return [withNote(start, `The list had not ended after ${MAX_SWIPES} swipes.`), onTheWay];
  const listEndSeen = end.viewTree !== null;
  return [withFacts(start, { listEndSeen }), onTheWay, withFacts(end, { moment: LIST_END, listEndSeen })];
}
