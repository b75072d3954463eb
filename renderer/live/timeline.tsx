import { Eraser } from 'lucide-react';
import { memo } from 'react';
import { formatRatio } from '#app/model/color/contrast';
import type { Timeline as TimelineState } from '#app/model/timeline';
import { BAR_NAMES, barLabel, type BarName, type Platform } from '#app/model/terms';
import { TIMELINE_SPAN_MS, WORST_FRAMES } from '#app/audit/timeline';
import { attempt } from '../engine/client';
import { useProvisional } from '../engine/provisional';
import { startNewRun, useTimeline } from '../engine/run';
import { openCapture, useStore } from '../store';
import { IconButton } from '../ui/controls';
import { RunSummary } from './whole-run';

const [WIDTH, HEIGHT] = [600, 100];

/** Ratios are logarithmic to the eye, and all that matters happens below 5. */
const heightOf = (ratio: number) => HEIGHT - 4 - (Math.log(ratio) / Math.log(21)) * (HEIGHT - 8);

/** A pause in the video this long breaks its line. */
const GAP_MS = 700;

type Samples = TimelineState['samples'];

function scaleFor(lossless: Samples, provisional: Samples): (atMs: number) => number {
  const endMs = Math.max(lossless.at(-1)?.atMs ?? 0, provisional.at(-1)?.atMs ?? 0);
  const spanMs = Math.min(TIMELINE_SPAN_MS, Math.max(10_000, endMs - (lossless[0]?.atMs ?? 0)));
  return (atMs) => WIDTH - ((endMs - atMs) / spanMs) * WIDTH;
}

function pathOf(samples: Samples, bar: BarName, xOf: (atMs: number) => number, gapMs = Infinity): string {
  return samples
    .map((sample, index) => {
      const [ratio, before] = [sample[bar], samples[index - 1]];
      if (ratio === null) return '';
      const isJoined = before?.[bar] && sample.atMs - before.atMs < gapMs;
      return `${isJoined ? 'L' : 'M'}${xOf(sample.atMs).toFixed(1)} ${heightOf(ratio).toFixed(1)}`;
    })
    .join('');
}

/** A mark where the video began to fail, however briefly. */
function Flags({
  samples,
  minContrast,
  xOf,
}: {
  samples: Samples;
  minContrast: number;
  xOf: (atMs: number) => number;
}) {
  const lowestIn = (sample?: Samples[number]) =>
    Math.min(...BAR_NAMES.map((bar) => sample?.[bar] ?? Infinity));
  return samples.map(
    (sample, index) =>
      lowestIn(sample) < minContrast &&
      lowestIn(samples[index - 1]) >= minContrast && (
        <rect key={sample.atMs} className="flag" x={xOf(sample.atMs) - 2} width={4} height={HEIGHT}>
          <title>{`About ${formatRatio(lowestIn(sample))} in the video. This is provisional, and no verdict.`}</title>
        </rect>
      ),
  );
}

async function openWorst(id: number): Promise<void> {
  const kept = await attempt('keepWorstFrame', { id });
  if (kept) openCapture(kept.id);
}

/** The list changes as the screen scrolls. Its buttons keep their places, or a click could fall between two. */
function WorstFrames({ worst, platform }: { worst: TimelineState['worst']; platform: Platform }) {
  return (
    <>
      <span className="hint">Worst</span>
      {Array.from({ length: WORST_FRAMES }, (_, place) => {
        const kept = worst[place];
        if (!kept) return <span key={place} className="worst-frame" />;
        const ratio = formatRatio(kept.contrast);
        return (
          <button
            key={place}
            type="button"
            className="worst-frame chip tone-error"
            aria-label={`Open the frame where the ${barLabel(kept.bar, platform).toLowerCase()} fell to ${ratio}`}
            title="Keep this frame and open it"
            onClick={() => void openWorst(kept.id)}
          >
            {ratio}
          </button>
        );
      })}
    </>
  );
}

export const Timeline = memo(function Timeline() {
  const { samples, worst } = useTimeline();
  const minContrast = useStore((state) => state.preferences.minContrast);
  const platform = useStore((state) => state.live?.device.platform ?? 'unknown');
  const { samples: provisional, frames } = useProvisional();
  const xOf = scaleFor(samples, provisional);
  const threshold = heightOf(minContrast);
  return (
    <section className="timeline" aria-label="Contrast over time">
      <div className="row">
        <h2 className="unseen">Contrast over time</h2>
        {BAR_NAMES.map((bar) => (
          <span key={bar} className={`legend hint ${bar}`}>
            {barLabel(bar, platform).replace(' bar', '')}
          </span>
        ))}
        {provisional.length > 0 && (
          <span
            className="legend hint provisional"
            title="Read from the video, so approximate. Verdicts come from lossless frames."
          >
            Provisional
          </span>
        )}
        <RunSummary />
        {worst.length > 0 && <WorstFrames worst={worst} platform={platform} />}
        <IconButton label="Start a new run" icon={Eraser} onClick={() => void startNewRun()} />
      </div>
      <div className="chart">
        <svg
          viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
          preserveAspectRatio="none"
          role="img"
          aria-label="Each bar's ratio over the last minute"
        >
          <rect className="failing" y={threshold} width={WIDTH} height={HEIGHT - threshold} />
          <g className="provisional" data-frames={frames}>
            <Flags samples={provisional} minContrast={minContrast} xOf={xOf} />
            {BAR_NAMES.map((bar) => (
              <path key={bar} d={pathOf(provisional, bar, xOf, GAP_MS)} />
            ))}
          </g>
          {BAR_NAMES.map((bar) => (
            <path key={bar} className={bar} d={pathOf(samples, bar, xOf)} />
          ))}
        </svg>
        <span className="hint" style={{ top: `${threshold}%` }}>{`${minContrast}:1`}</span>
      </div>
    </section>
  );
});
