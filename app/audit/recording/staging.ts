import { NAVIGATION_DEPTH, STATUS_DEPTH } from '../../locate/sighting';
import { survey, type Survey } from '../../locate/survey';
import type { Rect, Size } from '../../model/geometry';
import type { Corrections } from '../../model/options';
import type { Pixels } from '../../model/pixels';
import type { Footage, Rows } from '../../model/recording';
import type { Screen } from '../../model/screen';
import type { BarName } from '../../model/terms';

/** Where to look after the first frame, as shares of the length, until a frame shows a status bar beyond doubt. */
const LATER_LOOKS = [0.5, 0.25, 0.85];
/** The furthest in from an edge that any search for a bar reads, as a share of the screen's shorter side. */
const BAND_SHARE = 0.19;
/** Once a bar's thickness is known, its search and a quarter more than the bar are enough. */
const SEARCH_SHARES = { statusBar: STATUS_DEPTH, navigationBar: NAVIGATION_DEPTH };
const BAR_AND_BEYOND = 1.25;

/** What holds for a whole recording. */
export interface Staging {
  readonly screen: Screen;
  readonly corrections: Corrections;
  /** The screen, in the frame. */
  readonly rect: Rect;
  /** Where each bar can be. Null for one that cannot be looked for. */
  readonly zones: Readonly<Record<BarName, Rect | null>>;
  /** The rows that hold the zones. Converting only these is most of what makes a recording quick. */
  readonly rows: readonly Rows[];
  /** The frame that all this was found in. */
  readonly frame: { readonly at: number; readonly pixels: Pixels };
}

const clarity = ({ statusBar, navigationBar }: Survey) =>
  (statusBar?.isSure ? 4 : 0) + (statusBar?.sets.length ? 2 : 0) + (navigationBar?.sets.length ? 1 : 0);

/** Video shares a colour between two rows, so it can only be cut at even ones. */
function evenRows({ y, height }: Pick<Rect, 'y' | 'height'>, frameHeight: number): Rows {
  const top = y - (y % 2);
  return { top, height: Math.min(frameHeight, 2 * Math.ceil((y + height) / 2)) - top };
}

/** The rows of the commonest recording: an upright screen with no frame around it, and both bars showing. */
export function usualRows({ width, height }: Size): Rows[] | null {
  if (height <= width) return null;
  const [above, below] = [Math.ceil(width * STATUS_DEPTH), Math.ceil(width * NAVIGATION_DEPTH)];
  return [evenRows({ y: 0, height: above }, height), evenRows({ y: height - below, height: below }, height)];
}

async function clearestFrame(footage: Footage, given: Screen, corrections: Corrections) {
  const lookAt = async (at: number) => {
    const pixels = await footage.frameAt(at);
    return { frame: { at, pixels }, seen: survey(pixels, given, corrections) };
  };
  let best = await lookAt(0);
  for (const share of LATER_LOOKS) {
    if (best.seen.statusBar?.isSure) break;
    const next = await lookAt(footage.duration * share);
    if (clarity(next.seen) > clarity(best.seen)) best = next;
  }
  return best;
}

export async function findStaging(
  footage: Footage,
  given: Screen,
  corrections: Corrections,
): Promise<Staging> {
  const { frame, seen } = await clearestFrame(footage, given, corrections);
  const rect = seen.screen.screenRect ?? { x: 0, y: 0, width: footage.width, height: footage.height };
  const depthOf = (bar: BarName) => {
    const sighting = seen[bar];
    const isKnown = bar === 'statusBar' ? sighting?.isSure : sighting?.sets.length;
    const share = isKnown ? SEARCH_SHARES[bar] : BAND_SHARE;
    return Math.ceil(Math.max(rect.width * share, (sighting?.thickness ?? 0) * BAR_AND_BEYOND));
  };
  const [above, below] = [depthOf('statusBar'), depthOf('navigationBar')];
  const isUpright =
    rect.height > Math.max(rect.width, above + below) && (seen.statusBar?.side ?? 'top') === 'top';
  const top = isUpright ? { ...rect, height: above } : rect;
  const bottom = isUpright ? { ...rect, y: rect.y + rect.height - below, height: below } : rect;
  return {
    screen: { ...given, platform: seen.screen.platform },
    corrections,
    rect,
    zones: {
      statusBar: seen.unseen.includes('statusBar') ? null : top,
      navigationBar: seen.unseen.includes('navigationBar') ? null : bottom,
    },
    rows: (isUpright ? [top, bottom] : [rect]).map((zone) => evenRows(zone, footage.height)),
    frame,
  };
}
