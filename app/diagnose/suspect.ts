import type { AppWindow } from '../model/app-window';
import type { Capture } from '../model/capture';
import type { Cause, CauseId, Finding } from '../model/finding';
import type { BarName } from '../model/terms';
import type { ViewTree } from '../model/view-tree';

/** A finding, with all that can be asked about it. */
export interface Suspect {
  readonly finding: Finding;
  readonly bar: BarName;
  readonly capture: Capture;
  /** The window in front, where the device describes it. */
  readonly window: AppWindow | undefined;
  readonly viewTree: ViewTree | null;
  /** For a comparison's finding, the capture that does better. */
  readonly other: Capture | undefined;
}

/** Names its cause only on evidence. A wrong cause is worse than none. */
export type Diagnosis = (suspect: Suspect) => (Cause & { id: CauseId }) | null;

export const isUnreadable = ({ rule }: Finding): boolean =>
  rule === 'low-contrast' || rule === 'invisible-icons';

/** As the window dump spells them. */
export const FLAG_NAMES = {
  statusBar: { appearance: 'LIGHT_STATUS_BARS', legacy: 'LIGHT_STATUS_BAR' },
  navigationBar: { appearance: 'LIGHT_NAVIGATION_BARS', legacy: 'LIGHT_NAVIGATION_BAR' },
};

export const facts = (...lines: (string | false | null | undefined)[]): string[] =>
  lines.filter((line): line is string => Boolean(line));

/** Such as `"Home · dark": light icons on #1d2e22`. */
export function describeLook(capture: Capture, bar: BarName): string {
  const { icons, groups, backdrops } = capture[bar];
  const backdrop = groups[0]?.backdrop ?? backdrops?.lightest ?? 'its backdrop';
  return `"${capture.name}": ${icons ? `${icons} icons` : 'no icon shows'} on ${backdrop}`;
}
