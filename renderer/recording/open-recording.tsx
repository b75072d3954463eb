import { useMemo, useState } from 'react';
import type { SavedCapture } from '#app/contract/state';
import type { RecordingCapture } from '#app/report/recording-chart';
import { send } from '../engine/client';
import { CaptureInspector } from '../live/inspector';
import { Stage } from '../live/stage';
import type { Subject } from '../live/subject';
import { Scrubber } from './scrubber';
import { measureFrame, useFrame } from './use-frame';

interface Props {
  readonly saved: SavedCapture;
  readonly capture: RecordingCapture;
  /** The worst frame, which is the capture itself. */
  readonly worst: Subject;
}

export function OpenRecording({ saved, capture, worst }: Props) {
  const { at } = capture.recording;
  const [seconds, setSeconds] = useState(at);
  const [shown, seek] = useFrame(saved.id);
  const other = useMemo(
    () => (shown && 'pixels' in shown ? measureFrame(shown.pixels, saved) : null),
    [shown, saved],
  );
  const subject = seconds === at ? worst : (other ?? worst);
  return (
    <>
      <div className="centre">
        <Stage subject={subject} {...(subject === worst && { saved })} />
        <Scrubber
          capture={capture}
          seconds={seconds}
          problem={shown && 'problem' in shown ? shown.problem : null}
          onSeek={(to) => {
            setSeconds(to);
            if (to !== at) seek(to);
          }}
          onReadAgain={() => send('rescanRecording', { id: saved.id })}
        />
      </div>
      <CaptureInspector saved={saved} subject={subject} />
    </>
  );
}
