import type { Occurrence } from '#app/audit/problems';
import { useAudit } from '../engine/audit';
import { usePixels } from '../engine/pictures';
import { openCapture } from '../store';
import { PixelCanvas } from '../ui/pixel-canvas';

const WIDTH_PX = 160;

/** The screen, with the fault outlined. It opens the capture. */
export function ProblemPicture({ occurrence: { capture, finding } }: { occurrence: Occurrence }) {
  const id = useAudit().ids.get(capture.name);
  const { value: pixels } = usePixels(id);
  const { width, height } = capture;
  const rect = finding.rect ?? (finding.bar && capture[finding.bar].band);
  return (
    <button
      type="button"
      className="problem-picture"
      aria-label={`Open ${capture.name}`}
      style={{ aspectRatio: `${width} / ${height}` }}
      onClick={() => openCapture(id ?? null)}
    >
      {pixels && <PixelCanvas pixels={pixels} scale={WIDTH_PX / width} label={capture.name} />}
      <svg viewBox={`0 0 ${width} ${height}`} aria-hidden>
        {rect && ['halo', 'outline'].map((name) => <rect key={name} className={name} {...rect} />)}
      </svg>
    </button>
  );
}
