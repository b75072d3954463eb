import { Camera, CircleDot, GalleryHorizontalEnd, Settings, Square } from 'lucide-react';
import { Tabs } from 'radix-ui';
import iconUrl from '../../resources/icon.svg';
import { useAudit } from '../engine/audit';
import { useDeviceReady, useStore } from '../store';
import { Button, IconButton } from '../ui/controls';
import { onCommand } from './commands';
import { DeviceSwitches } from './device-switches';
import { withShortcut } from './shortcuts';

function ProblemCount() {
  const open = useAudit().problems.filter(({ baseline }) => baseline !== 'known');
  return open[0] && <span className={`chip tone-${open[0].severity}`}>{open.length}</span>;
}

export function TopBar() {
  const ready = useDeviceReady();
  const recording = useStore((state) => state.recording !== null);
  const canSweep = useStore(({ controls, task }) => Object.keys(controls.settings).length > 0 && !task);
  return (
    <header className="top-bar row">
      <h1 className="unseen">Edgewise</h1>
      <img src={iconUrl} alt="" />
      <Tabs.List className="segmented" aria-label="View">
        <Tabs.Trigger value="live" title={withShortcut('Live', 'showLive')}>
          Live
        </Tabs.Trigger>
        <Tabs.Trigger value="problems" title={withShortcut('Problems', 'showProblems')}>
          Problems <ProblemCount />
        </Tabs.Trigger>
        <Tabs.Trigger value="compare" title={withShortcut('Compare', 'showCompare')}>
          Compare
        </Tabs.Trigger>
        <Tabs.Trigger value="report" title={withShortcut('Report', 'showReport')}>
          Report
        </Tabs.Trigger>
      </Tabs.List>
      <DeviceSwitches />
      <span className="divider" />
      <Button
        icon={recording ? Square : CircleDot}
        className={recording ? 'recording' : ''}
        disabled={!ready && !recording}
        title={withShortcut('Keep each new screen as you use the app', 'toggleRecording')}
        onClick={onCommand('toggleRecording')}
      >
        {recording ? 'Stop' : 'Record'}
      </Button>
      <Button
        icon={GalleryHorizontalEnd}
        disabled={!canSweep}
        title={withShortcut('Capture every theme, mode and rotation', 'sweep')}
        onClick={onCommand('sweep')}
      >
        Sweep
      </Button>
      <Button
        look="primary"
        icon={Camera}
        disabled={!ready}
        title={withShortcut('Keep this screen', 'capture')}
        onClick={onCommand('capture')}
      >
        Capture
      </Button>
      <IconButton label="Settings" icon={Settings} onClick={onCommand('settings')} />
    </header>
  );
}
