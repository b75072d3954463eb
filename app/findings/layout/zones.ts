import { intersect, NO_EDGES, SIDES, stripsOf, type Rect, type Side, type Size } from '../../model/geometry';
import type { InsetType } from '../../model/insets';
import type { Measured } from '../../model/capture';
import type { BarName } from '../../model/terms';

/** A part of the screen that the system covers or listens to. */
export interface Zone {
  readonly label: string;
  readonly side: Side;
  readonly rect: Rect;
  readonly bar?: BarName;
}

export interface Overlap {
  readonly zone: Zone;
  /** Measured in from the zone's side. */
  readonly depthPx: number;
  /** The share of the view's area, 0 to 1. */
  readonly share: number;
}

export type Zones = ReturnType<typeof zonesOf>;

/** A hidden inset has no thickness, and so no zone. */
export function zonesOf(capture: Measured) {
  const strips = (type: InsetType, label: string, bar?: BarName): Zone[] =>
    stripsOf(capture.insets[type] ?? NO_EDGES, capture).map((strip) => ({
      ...strip,
      label,
      ...(bar && { bar }),
    }));
  const isAtSide = ({ side }: Zone) => side === 'left' || side === 'right';
  const cutoutMargins = strips('displayCutout', "display cutout's margin");
  const cutouts = capture.display.cutouts.map((rect) => ({
    label: 'display cutout',
    side: nearestSide(rect, capture),
    rect,
  }));
  const { hidden } = capture.display;
  return {
    bars: [
      ...strips('statusBars', 'status bar', 'statusBar'),
      ...strips('navigationBars', capture.display.taskbar ? 'taskbar' : 'navigation bar', 'navigationBar'),
      ...strips('captionBar', 'caption bar'),
    ],
    cutouts: cutouts.length > 0 ? cutouts : strips('displayCutout', 'display cutout'),
    cutoutMargins,
    keyboard: strips('ime', 'keyboard'),
    // In immersive mode these strips remain, but only to bring the bars back.
    systemSwipes: strips('mandatorySystemGestures', 'system gesture area').filter(
      ({ side }) => !hidden.includes(side === 'top' ? 'statusBars' : 'navigationBars'),
    ),
    backSwipes:
      capture.display.navigationMode === 'buttons' || hidden.includes('navigationBars')
        ? []
        : strips('systemGestures', 'back gesture area').filter(isAtSide),
  };
}

export const runsAcross = (side: Side): boolean => side === 'top' || side === 'bottom';

/** The zones that a view reaches into, the one that takes most of it first. */
export function overlapsOf(bounds: Rect, zones: readonly Zone[]): Overlap[] {
  return zones
    .flatMap((zone) => {
      const common = intersect(bounds, zone.rect);
      if (!common) return [];
      const share = (common.width * common.height) / (bounds.width * bounds.height);
      return [{ zone, share, depthPx: runsAcross(zone.side) ? common.height : common.width }];
    })
    .sort((a, b) => b.share - a.share);
}

function nearestSide({ x, y, width, height }: Rect, screen: Size): Side {
  const gaps = { left: x, top: y, right: screen.width - x - width, bottom: screen.height - y - height };
  // A corner cutout touches two sides, and belongs to the screen's shorter one.
  const cost = (side: Side) => gaps[side] + (runsAcross(side) === screen.width < screen.height ? 0 : 0.5);
  return SIDES.reduce((best, side) => (cost(side) < cost(best) ? side : best));
}
