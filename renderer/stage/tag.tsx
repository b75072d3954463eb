import type { Point } from '#app/model/geometry';

const HEIGHT = 20;
const FONT = "-apple-system, 'Segoe UI', Inter, Roboto, sans-serif";
/** Drawn, because a font may lack a tick or a cross. */
const MARKS = { pass: 'M0 0l3 3 5-7', fail: 'M1-3l6 6m0-6-6 6' };

export interface TagProps {
  readonly at: Point;
  /** Which part of the tag lies at that point. */
  readonly anchor: 'start' | 'middle' | 'end';
  readonly text: string;
  readonly color: string;
  readonly mark?: keyof typeof MARKS | undefined;
  readonly unit: number;
}

/** A label that keeps its size on screen at any zoom. */
export function Tag({ at, anchor, text, color, mark, unit }: TagProps) {
  const indent = mark ? 12 : 0;
  const width = text.length * 6.4 + 14 + indent;
  const left = { start: 0, middle: -width / 2, end: -width }[anchor];
  return (
    <g transform={`translate(${at.x} ${at.y}) scale(${unit}) translate(${left} 0)`}>
      <rect y={-HEIGHT / 2} width={width} height={HEIGHT} rx={mark ? HEIGHT / 2 : 4} fill={color} />
      {mark && (
        <path
          transform="translate(8 0)"
          d={MARKS[mark]}
          fill="none"
          stroke="#fff"
          strokeWidth={1.8}
          strokeLinecap="round"
        />
      )}
      <text
        x={(width + indent) / 2}
        y={4}
        textAnchor="middle"
        fill="#fff"
        fontFamily={FONT}
        fontSize={11}
        fontWeight={600}
      >
        {text}
      </text>
    </g>
  );
}
