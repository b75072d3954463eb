import type { Snippet } from '../../model/frameworks';
import type { Side } from '../../model/geometry';
import type { StyleField } from '../../model/style';
import type { Platform, Shade } from '../../model/terms';
import type { Themed } from './themed';

/** What is known of the system that the code will run on. Null means unknown. */
export interface Target {
  readonly platform: Platform;
  readonly apiLevel: number | null;
  /** Android 15 and later force an app that targets SDK 35 edge to edge, and ignore its bar colours. */
  readonly enforced: boolean | null;
  /** The app was seen to take its theme from the system, so the code may ask the system. */
  readonly followsSystem: boolean;
}

export interface BarPlan {
  readonly name: 'status' | 'navigation';
  /** Where it was seen. A bar at one side is at the other too, with the phone turned over. */
  readonly sides: readonly Side[];
  readonly icons: Themed<Shade>;
  /** The shade that works now, for code that replaces a whole style. In a theme that was not seen, the usual one. */
  readonly presentIcons: Themed<Shade>;
  /** For the system to paint. */
  readonly color: Themed<string>;
  /** For the app to paint behind the bar. */
  readonly paint: Themed<string>;
  readonly contrastEnforced: Themed<boolean>;
  readonly visible: boolean | undefined;
  /** An old view flag for dark icons has to go. */
  readonly clearsLegacyFlag: boolean;
}

/** A style, cut down to what one framework can do on one target. */
export interface Plan extends Target {
  readonly status: BarPlan;
  readonly navigation: BarPlan;
  readonly bars: readonly BarPlan[];
  readonly dividerColor: Themed<string>;
  readonly edgeToEdge: boolean | undefined;
  /** It is for a dialog's or sheet's own window. */
  readonly inDialog: boolean;
}

/** How one framework makes each fix. */
export interface Recipes {
  readonly platform: 'android' | 'ios' | 'both';
  /** The fields that it has no API for. A bar colour among them is painted by the app. */
  readonly lacks: readonly StyleField[];
  /** The bars whose shade stays set when the theme changes, so the code has to give the other theme back its own. */
  readonly shadeSticks?: readonly BarPlan['name'][];
  /** What undoes a style when the screen turns, in a line. */
  readonly rotationTrap: string;
  style(plan: Plan): Snippet;
  /** Runs the app's background behind the bars, and keeps its content clear of them. */
  drawBehind(color: Themed<string>, target: Target): Snippet;
  /** Keeps a view clear of the bars and the cutout. */
  pad(sides: readonly Side[]): Snippet;
  /** Stops an inset from being applied a second time further in. */
  padOnce(side: Side): Snippet;
  /** Lets a list scroll under the bars, and its ends clear of them. */
  padList(): Snippet;
  avoidGestures(side: Side): Snippet;
  avoidKeyboard(): Snippet;
  /** Turns Android's scrim off, where that is configuration and not a style. */
  dropSystemScrim?(): Snippet;
  /** Keeps the whole window clear of the bars, where padding by the insets cannot work. */
  fitWindow?(): Snippet;
}

export const isBelow = (level: number | null, first: number): boolean => level !== null && level < first;
