import type { ReactNode } from 'react';
import type { Layer } from '#app/contract/preferences';
import { type Point, type Rect, screenRectOf } from '#app/model/geometry';
import { INSET_TYPES } from '#app/model/insets';
import { figureOf, standingIn } from '#app/report/bar-wording';
import type { Capture } from '#app/model/capture';
import { BAR_NAMES } from '#app/model/terms';
import { InsetBands } from './inset-bands';
import { Tag } from './tag';

/** Room for the labels, which lie outside the screen so that they hide nothing on it. In CSS px. */
export const OVERLAY_MARGIN = { width: 84, height: 34 };

const COLORS = {
  error: '#d92d20',
  warning: '#b45309',
  info: '#565e6c',
  pass: '#15803d',
  body: '#101114',
  rim: '#474c57',
  probe: '#0369a1',
  screen: '#2b55d8',
};

interface PartProps {
  readonly capture: Capture;
  /** The picture's px for each CSS px. */
  readonly unit: number;
}

/** What a screenshot leaves out: the glass has a hole in it, and its corners are round. */
function Shape({ capture: { display, width, height }, unit }: PartProps) {
  const { topLeft = 0, topRight = 0, bottomRight = 0, bottomLeft = 0 } = display.cornerRadii ?? {};
  const turn = (radius: number, x: number, y: number) => `A${radius} ${radius} 0 0 1 ${x} ${y}`;
  const glass =
    `M${topLeft} 0H${width - topRight}${turn(topRight, width, topRight)}V${height - bottomRight}` +
    `${turn(bottomRight, width - bottomRight, height)}H${bottomLeft}${turn(bottomLeft, 0, height - bottomLeft)}` +
    `V${topLeft}${turn(topLeft, topLeft, 0)}Z`;
  const around = `M${-2 * unit} ${-2 * unit}H${width + 2 * unit}V${height + 2 * unit}H${-2 * unit}Z`;
  return (
    <g data-layer="shape" fill={COLORS.body}>
      {display.cornerRadii && (
        <>
          {/* In the window the corners take the colour around the screen. A saved picture has no such colour. */}
          <path d={around + glass} fillRule="evenodd" style={{ fill: `var(--canvas, ${COLORS.body})` }} />
          <path d={glass} fill="none" stroke={COLORS.rim} strokeWidth={2.5 * unit} />
        </>
      )}
      {display.cutouts.map((rect, index) => (
        <rect
          key={index}
          {...rect}
          rx={Math.min(rect.width, rect.height) / 2}
          fillOpacity={0.85}
          stroke="#fff6"
          strokeWidth={unit}
        />
      ))}
    </g>
  );
}

/** Flutter takes its style from whatever AnnotatedRegion lies at these points. The lower is Android's only. */
function FlutterProbes({ capture, unit }: PartProps) {
  const { insets, platform } = capture;
  const { width, height, ...origin } = screenRectOf(capture);
  const top = Math.max(insets.statusBars?.top ?? 0, insets.displayCutout?.top ?? 0);
  const bottom = insets.ime?.bottom ? 0 : (insets.navigationBars?.bottom ?? 0);
  return (platform === 'ios' ? [top / 2] : [top / 2, height - 1 - bottom / 2]).map((y) => (
    <g key={y} data-layer="flutterProbes" transform={`translate(${origin.x} ${origin.y})`}>
      <circle cx={width / 2} cy={y} r={5 * unit} fill={COLORS.probe} stroke="#fff" strokeWidth={2 * unit} />
      <Tag
        at={{ x: width / 2 + 11 * unit, y }}
        anchor="start"
        text="Flutter"
        color={COLORS.probe}
        unit={unit}
      />
    </g>
  ));
}

function RatioBadges({ capture, unit }: PartProps) {
  return BAR_NAMES.map((name) => {
    const bar = capture[name];
    const [{ band }, text, standing] = [bar, figureOf(bar), standingIn(capture, name)];
    if (!band || !text) return null;
    const across = band.width > band.height;
    const at: Point = across
      ? { x: capture.width + 10 * unit, y: band.y + band.height / 2 }
      : { x: band.x + band.width / 2, y: -17 * unit };
    const mark = standing === 'pass' || standing === 'fail' ? standing : undefined;
    const color = mark ? COLORS[mark === 'pass' ? 'pass' : 'error'] : COLORS.info;
    return (
      <Tag
        key={name}
        at={at}
        anchor={across ? 'start' : 'middle'}
        text={text}
        mark={mark}
        color={color}
        unit={unit}
      />
    );
  });
}

function Outline({
  rect,
  color,
  unit,
  dashed,
}: {
  rect: Rect;
  color: string;
  unit: number;
  dashed?: boolean;
}) {
  const pad = 3 * unit;
  const box = {
    x: rect.x - pad,
    y: rect.y - pad,
    width: rect.width + 2 * pad,
    height: rect.height + 2 * pad,
    rx: pad,
  };
  return (
    <rect
      {...box}
      fill="none"
      stroke={color}
      strokeWidth={1.5 * unit}
      strokeDasharray={dashed ? `${4 * unit}` : undefined}
    />
  );
}

/** Two-toned, so that it shows on a black bezel and on a white one. */
function ScreenOutline({ rect, unit }: { rect: Rect; unit: number }) {
  return (
    <g data-layer="screen" fill="none">
      <rect {...rect} stroke="#fff" strokeWidth={3 * unit} />
      <rect {...rect} stroke={COLORS.screen} strokeWidth={1.5 * unit} />
    </g>
  );
}

export interface OverlayProps extends PartProps {
  readonly layers: readonly Layer[];
  readonly highlighted?: Layer | null;
  readonly spotlight?: Rect | null;
}

/** It needs no stylesheet, so that it can be saved into a picture as it is. */
export function Overlay({ capture, unit, layers, highlighted = null, spotlight }: OverlayProps) {
  const shows = (layer: Layer) => layers.includes(layer) || layer === highlighted;
  const { width, height } = capture;
  return (
    <>
      <InsetBands capture={capture} types={INSET_TYPES.filter(shows)} highlighted={highlighted} unit={unit} />
      {capture.screenRect && <ScreenOutline rect={capture.screenRect} unit={unit} />}
      {shows('shape') && <Shape capture={capture} unit={unit} />}
      {shows('flutterProbes') && <FlutterProbes capture={capture} unit={unit} />}
      {spotlight && (
        <g data-spotlight>
          <path
            d={`M0 0H${width}V${height}H0ZM${spotlight.x} ${spotlight.y}h${spotlight.width}v${spotlight.height}h${-spotlight.width}Z`}
            fillRule="evenodd"
            opacity={0.55}
          />
          <Outline rect={spotlight} color="#fff" unit={unit} />
        </g>
      )}
      {capture.findings.map(
        ({ rect, severity }, index) =>
          rect &&
          severity !== 'info' && (
            <Outline
              key={index}
              rect={rect}
              color={COLORS[severity]}
              unit={unit}
              dashed={severity === 'warning'}
            />
          ),
      )}
      <RatioBadges capture={capture} unit={unit} />
    </>
  );
}

/** Lays SVG, in the picture's px, over a viewport's picture. */
export function OverPicture({
  size,
  children,
}: {
  size: { width: number; height: number };
  children: ReactNode;
}) {
  return (
    <svg className="overlay" viewBox={`0 0 ${size.width} ${size.height}`} aria-hidden>
      {children}
    </svg>
  );
}
