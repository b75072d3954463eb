import { useState } from 'react';
import type { Point } from '#app/model/geometry';
import type { Capture } from '#app/model/capture';
import { onEscape, type Gauge } from './gauge';
import { lengthIn } from './layers';
import { OverPicture } from './overlay';
import { Tag } from './tag';

const COLOR = '#be185d';

/** Measures a dragged box in dp. */
export function useRuler(capture: Capture): Gauge {
  const [span, setSpan] = useState<{ from: Point; to: Point; open: boolean } | null>(null);
  const begin = (at: Point) => setSpan({ from: at, to: at, open: true });
  const finish = (at: Point) => setSpan(span && { ...span, to: at, open: false });
  const box = span && {
    x: Math.min(span.from.x, span.to.x),
    y: Math.min(span.from.y, span.to.y),
    width: Math.abs(span.to.x - span.from.x),
    height: Math.abs(span.to.y - span.from.y),
  };
  const text = box ? `${lengthIn(capture, box.width)} × ${lengthIn(capture, box.height)}` : '';

  return {
    tool: {
      cursor: 'crosshair',
      instructions: 'Arrow keys move the ruler, by one pixel with Shift. Enter sets each end.',
      press: begin,
      hover: (at) => at && span?.open && setSpan({ ...span, to: at }),
      release: finish,
      activate: span?.open ? finish : begin,
      key: onEscape(() => setSpan(null)),
    },
    draw: (scale) =>
      box && (
        <OverPicture size={capture}>
          <rect
            {...box}
            width={box.width || 0.01}
            height={box.height || 0.01}
            fill={COLOR}
            fillOpacity={0.14}
            stroke={COLOR}
            strokeWidth={1 / scale}
          />
          <Tag
            at={{ x: box.x + box.width / 2, y: box.y + box.height + 16 / scale }}
            anchor="middle"
            text={text}
            color={COLOR}
            unit={1 / scale}
          />
        </OverPicture>
      ),
    reading: box ? (
      <>
        <strong>{text}</strong>
        <span className="muted">{`${box.width} × ${box.height} px${capture.insets.source === 'image' ? ', density estimated' : ''}`}</span>
      </>
    ) : (
      <span className="muted">Drag across the screen to measure</span>
    ),
  };
}
