import { ArrowLeft } from 'lucide-react';
import { useState, type CSSProperties } from 'react';
import type { Subject } from '../live/subject';
import { Viewport } from '../stage/viewport';
import { ZoomButtons } from '../stage/zoom-buttons';
import { setState } from '../store';
import { IconButton, Segmented } from '../ui/controls';
import { PixelCanvas } from '../ui/pixel-canvas';

export const SLOTS = ['A', 'B'] as const;
const MARGIN = { width: 14, height: 18 };
const MODES = [
  { value: 'side', label: 'Side by side' },
  { value: 'wipe', label: 'Wipe' },
  { value: 'difference', label: 'Difference' },
] as const;

export type Subjects = readonly [Subject, Subject];

function Names({ subjects }: { subjects: Subjects }) {
  return (
    <div className="pair-names">
      {subjects.map(({ capture }, slot) => (
        <p key={slot} className="row" title={capture.name}>
          <span className="chip">{SLOTS[slot]}</span>
          <span className="truncate">{capture.name}</span>
        </p>
      ))}
    </div>
  );
}

/** B over A. Pictures of different sizes are brought to one width and lined up at the top. */
function Stacked({ subjects: [a, b], top, wipe }: { subjects: Subjects; top: CSSProperties; wipe?: number }) {
  const heightOf = ({ pixels }: Subject) => (pixels.height * a.pixels.width) / pixels.width;
  const picture = { width: a.pixels.width, height: Math.max(heightOf(a), heightOf(b)) };
  return (
    <Viewport label="B over A" picture={picture} margin={MARGIN}>
      {(scale) => (
        <>
          <PixelCanvas
            pixels={a.pixels}
            scale={scale}
            label={a.capture.name}
            style={{ height: heightOf(a) * scale }}
          />
          <PixelCanvas
            pixels={b.pixels}
            scale={(scale * a.pixels.width) / b.pixels.width}
            label={b.capture.name}
            style={{ height: heightOf(b) * scale, ...top }}
          />
          {wipe !== undefined && <span className="wipe-line" style={{ left: `${wipe}%` }} />}
        </>
      )}
    </Viewport>
  );
}

export function PairStage({ subjects }: { subjects: Subjects | null }) {
  const [mode, setMode] = useState<(typeof MODES)[number]['value']>('side');
  const [wipe, setWipe] = useState(50);
  const landscape = subjects?.every(({ pixels }) => pixels.width > pixels.height);
  return (
    <>
      <div className="toolbar row" role="group" aria-label="Comparison tools">
        <IconButton
          label="Back to all variants"
          icon={ArrowLeft}
          onClick={() => setState({ pickedIds: [] })}
        />
        <Segmented label="How to compare" value={mode} choices={MODES} onChange={setMode} />
        <span className="grow" />
        <ZoomButtons />
      </div>
      {subjects && <Names subjects={subjects} />}
      <div className="stage pair-stage" data-landscape={landscape}>
        {mode === 'side' &&
          subjects?.map(({ capture, pixels }, slot) => (
            <Viewport key={slot} label={capture.name} picture={pixels} margin={MARGIN}>
              {(scale) => <PixelCanvas pixels={pixels} scale={scale} label={capture.name} />}
            </Viewport>
          ))}
        {subjects && mode === 'wipe' && (
          <Stacked subjects={subjects} top={{ clipPath: `inset(0 0 0 ${wipe}%)` }} wipe={wipe} />
        )}
        {subjects && mode === 'difference' && (
          <Stacked subjects={subjects} top={{ mixBlendMode: 'difference' }} />
        )}
      </div>
      {mode !== 'side' && (
        <div className="pair-footer row hint">
          {mode === 'wipe' ? (
            <>
              A{' '}
              <input
                className="grow"
                type="range"
                aria-label="Wipe position"
                value={wipe}
                onChange={({ target }) => setWipe(target.valueAsNumber)}
              />{' '}
              B
            </>
          ) : (
            'Black is where the two are the same. Icons that show black here did not follow their backdrop.'
          )}
        </div>
      )}
    </>
  );
}
