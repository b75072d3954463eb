import { useId } from 'react';
import type { Layer } from '#app/contract/preferences';
import { screenRectOf, SIDES, stripsOf, type Point, type Side, type Size } from '#app/model/geometry';
import { INSET_TYPES, type InsetType } from '#app/model/insets';
import type { Capture } from '#app/model/capture';
import { INSET_LOOKS, InsetPattern, lengthIn } from './layers';
import { Tag } from './tag';

interface Props {
  readonly capture: Capture;
  readonly types: readonly InsetType[];
  readonly highlighted: Layer | null;
  readonly unit: number;
}

/** The line at that distance from a side, from one end of the screen to the other. */
function edgeAt(side: Side, distance: number, { width, height }: Size): [Point, Point] {
  const position = { left: distance, top: distance, right: width - distance, bottom: height - distance }[
    side
  ];
  return side === 'top' || side === 'bottom'
    ? [
        { x: 0, y: position },
        { x: width, y: position },
      ]
    : [
        { x: position, y: height },
        { x: position, y: 0 },
      ];
}

/** One label for each thickness on a side, outside the picture, pushed apart where they would overlap. */
function SideLabels({ capture, types, highlighted, unit, side }: Props & { side: Side }) {
  const across = side === 'top' || side === 'bottom';
  const typeByThickness = new Map<number, InsetType>();
  for (const type of types) {
    const thickness = capture.insets[type]?.[side] ?? 0;
    if (thickness > 0 && (type === highlighted || !typeByThickness.has(thickness)))
      typeByThickness.set(thickness, type);
  }
  const screen = screenRectOf(capture);
  const labels = [];
  let free = 0;
  for (const [thickness, type] of [...typeByThickness].sort(([a], [b]) => a - b)) {
    const distance = Math.max(thickness, free);
    free = distance + (across ? 22 : 62) * unit;
    const [[from], [to]] = [edgeAt(side, thickness, screen), edgeAt(side, distance, screen)];
    const at = across
      ? { x: -screen.x - 10 * unit, y: to.y }
      : { x: to.x, y: capture.height - screen.y + 17 * unit };
    const { color } = INSET_LOOKS[type];
    labels.push(
      <g key={thickness}>
        <line x1={from.x} y1={from.y} x2={at.x} y2={at.y} stroke={color} strokeWidth={unit} />
        <Tag
          at={at}
          anchor={across ? 'end' : 'middle'}
          text={lengthIn(capture, thickness)}
          color={color}
          unit={unit}
        />
      </g>,
    );
  }
  return labels;
}

export function InsetBands(props: Props) {
  const { capture, types, highlighted, unit } = props;
  const id = useId();
  const screen = screenRectOf(capture);
  return (
    <g transform={`translate(${screen.x} ${screen.y})`}>
      {INSET_TYPES.filter((type) => types.includes(type)).map((type) => {
        const edges = capture.insets[type];
        const { color } = INSET_LOOKS[type];
        const strong = type === highlighted;
        return (
          <g key={type} data-layer={type} data-highlighted={strong}>
            <InsetPattern id={id + type} type={type} unit={unit} />
            {edges &&
              stripsOf(edges, screen).map(({ side, rect }) => {
                const [from, to] = edgeAt(side, edges[side], screen);
                return (
                  <g key={side}>
                    {/* Faint, so as not to change how the icons under it read. */}
                    <rect {...rect} fill={`url(#${id}${type})`} opacity={strong ? 1 : 0.28} />
                    {strong && <rect {...rect} fill={color} opacity={0.16} />}
                    <line
                      x1={from.x}
                      y1={from.y}
                      x2={to.x}
                      y2={to.y}
                      stroke={color}
                      strokeWidth={(strong ? 2 : 1) * unit}
                    />
                  </g>
                );
              })}
          </g>
        );
      })}
      {SIDES.map((side) => (
        <SideLabels key={side} {...props} side={side} />
      ))}
    </g>
  );
}
