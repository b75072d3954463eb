import './recording.css';
import { RefreshCw } from 'lucide-react';
import { useMemo } from 'react';
import { formatRatio } from '#app/model/color/contrast';
import { formatSeconds, formatSpan, momentAt, sampleCountOf, SAMPLES_PER_SECOND } from '#app/model/recording';
import { chartOf, describeStretch, type RecordingCapture } from '#app/report/recording-chart';
import { Button, IconButton } from '../ui/controls';

const [WIDTH, HEIGHT] = [600, 100];

interface Props {
  readonly capture: RecordingCapture;
  readonly seconds: number;
  readonly problem: string | null;
  readonly onSeek: (seconds: number) => void;
  readonly onReadAgain: () => void;
}

/** A recording's contrast over time, with a slider across it. */
export function Scrubber({ capture, seconds, problem, onSeek, onReadAgain }: Props) {
  const { recording, minContrast } = capture;
  const { lines, failing, thresholdY } = useMemo(() => chartOf(capture, WIDTH, HEIGHT), [capture]);
  const moment = momentAt(recording, seconds);
  const readings = lines.map(({ bar, label }) => {
    const ratio = moment?.[bar];
    return { bar, text: `${label.replace(' bar', '')} ${ratio ? `≈ ${formatRatio(ratio)}` : 'not read'}` };
  });
  const time = `${formatSeconds(seconds)} of ${formatSeconds(recording.duration)}`;
  const count = sampleCountOf(recording.duration);
  return (
    <section className="timeline scrubber" aria-label="Recording">
      <div className="row">
        <h2 className="unseen">Recording</h2>
        <span className="time">{time}</span>
        {readings.map(({ bar, text }) => (
          <span key={bar} className={`legend hint ${bar}`}>
            {text}
          </span>
        ))}
        <span className="grow" />
        <Button onClick={() => onSeek(recording.at)}>Worst frame</Button>
        <IconButton
          label="Read the recording again, with your corrections"
          icon={RefreshCw}
          onClick={onReadAgain}
        />
      </div>
      <div className="chart">
        <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} preserveAspectRatio="none" aria-hidden>
          {failing.map((rect, index) => (
            <rect key={index} className="failing" {...rect} />
          ))}
          <path className="threshold" d={`M0 ${thresholdY}H${WIDTH}`} />
          {lines.map(({ bar, path }) => (
            <path key={bar} className={bar} d={path} />
          ))}
        </svg>
        <span className="hint" style={{ top: `${thresholdY}%` }}>{`${minContrast}:1`}</span>
        <input
          type="range"
          aria-label="Time"
          aria-valuetext={[time, ...readings.map(({ text }) => text)].join(', ')}
          max={count}
          value={Math.round(seconds * SAMPLES_PER_SECOND)}
          onChange={({ target }) => onSeek(Math.min(target.valueAsNumber, count - 1) / SAMPLES_PER_SECOND)}
        />
      </div>
      <div className="stretches">
        {recording.failing.map((stretch) => (
          <button
            key={`${stretch.bar} ${stretch.from}`}
            type="button"
            className="chip tone-error"
            title={describeStretch(stretch, capture)}
            onClick={() => onSeek(stretch.from)}
          >
            {`${stretch.bar === 'statusBar' ? 'Status' : 'Navigation'} fails ${formatSpan(stretch)}`}
          </button>
        ))}
      </div>
      <p className="hint" role="status">
        {problem ?? 'Ratios from a recording are approximate.'}
      </p>
    </section>
  );
}
