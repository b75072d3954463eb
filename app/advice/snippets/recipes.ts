import type { Side } from '../../model/geometry';
import type { StyleField } from '../../model/style';
import type { BarName, Shade } from '../../model/terms';
import type { Snippet } from '../../model/frameworks';

/** What is known of the system that the code will run on. Null means unknown. */
export interface Target {
  readonly apiLevel: number | null;
  readonly iosVersion: number | null;
  /** Android 15 and later force an app that targets SDK 35 edge to edge, and ignore its bar colours. */
  readonly enforced: boolean | null;
}

export interface BarPlan {
  readonly name: 'status' | 'navigation';
  readonly side: 'top' | 'bottom';
  readonly icons: Shade | undefined;
  /** For the system to paint. */
  readonly color: string | undefined;
  /** For the app to paint behind the bar. */
  readonly paint: string | undefined;
  readonly contrastEnforced: boolean | undefined;
  readonly visible: boolean | undefined;
}

/** A style, cut down to what one framework can do on one target. */
export interface Plan extends Target {
  readonly status: BarPlan;
  readonly navigation: BarPlan;
  readonly bars: readonly BarPlan[];
  readonly dividerColor: string | undefined;
  readonly edgeToEdge: boolean | undefined;
}

/** How one framework makes each fix. */
export interface Recipes {
  readonly platform: 'android' | 'ios' | 'both';
  /** The fields that it has no API for. A bar colour among them is painted by the app. */
  readonly lacks: readonly StyleField[];
  /** What undoes a style when the screen turns, in a line. */
  readonly rotationTrap: string;
  style(plan: Plan): Snippet;
  followTheme(bar: BarName, target: Target): Snippet;
  /** Runs the app's background behind the bars, and keeps its content clear of them. */
  drawBehind(color: string | null, target: Target): Snippet;
  /** Keeps a view clear of the bars and the cutout. */
  pad(side: Side): Snippet;
  /** Lets a list scroll under the bars, and its ends clear of them. */
  padList(): Snippet;
  avoidGestures(side: Side): Snippet;
  avoidKeyboard(): Snippet;
}

export const isBelow = (level: number | null, first: number): boolean => level !== null && level < first;
