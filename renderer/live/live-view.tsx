import './live.css';
import { ImageOff } from 'lucide-react';
import { lazy, Suspense, useMemo } from 'react';
import type { Live, SavedCapture } from '#app/contract/state';
import { isRecording } from '#app/report/recording-chart';
import { useLiveFrame } from '../engine/frames';
import { usePixels } from '../engine/pictures';
import { useOpenCapture, useStore } from '../store';
import { useThrottled } from '../ui/hooks';
import { Empty } from '../ui/parts';
import { DeviceBar } from './device-bar';
import { DeviceStatus } from './device-status';
import { CaptureInspector, LiveInspector, StaleInspector } from './inspector';
import { Stage } from './stage';
import { subjectOf } from './subject';
import { Timeline } from './timeline';
import { Welcome } from './welcome';

const OpenRecording = lazy(async () => ({
  default: (await import('../recording/open-recording')).OpenRecording,
}));

/** Figures that changed with every frame could not be read. */
const INSPECTOR_INTERVAL_MS = 200;

function WatchedDevice({ live }: { live: Live }) {
  const frame = useLiveFrame((state) => state.frame);
  const inspected = useThrottled(frame, INSPECTOR_INTERVAL_MS) ?? frame;
  if (!frame || !inspected) return <DeviceStatus live={live} />;
  return (
    <>
      <div className="centre">
        <Stage subject={frame} live={live} />
        {live.phase === 'streaming' && <DeviceBar live={live} />}
        <Timeline />
      </div>
      {live.phase === 'streaming' ? <LiveInspector subject={inspected} /> : <StaleInspector />}
    </>
  );
}

function OpenCapture({ saved }: { saved: SavedCapture }) {
  const { value: pixels, error } = usePixels(saved.id);
  const subject = useMemo(() => pixels && subjectOf(saved.capture, pixels), [saved.capture, pixels]);
  if (subject && isRecording(saved.capture))
    return (
      <Suspense fallback={<div className="stage" />}>
        <OpenRecording key={saved.id} saved={saved} capture={saved.capture} worst={subject} />
      </Suspense>
    );
  return (
    <>
      <div className="centre">
        {subject ? <Stage subject={subject} saved={saved} /> : !error && <div className="stage" />}
        {error && (
          <Empty icon={ImageOff} title="This capture's picture cannot be read">
            <p>{error}</p>
          </Empty>
        )}
      </div>
      <CaptureInspector saved={saved} subject={subject} />
    </>
  );
}

export function LiveView() {
  const saved = useOpenCapture();
  const live = useStore((state) => state.live);
  // Until the engine has listed its devices, the welcome would only flash past.
  const listed = useStore((state) => state.devices.length > 0);
  if (saved) return <OpenCapture saved={saved} />;
  if (live) return <WatchedDevice key={live.device.id} live={live} />;
  return listed ? <Welcome /> : <div className="stage" />;
}
