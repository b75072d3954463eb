import { CircleAlert, LoaderCircle, Lock, Moon, PanelTop, Unplug } from 'lucide-react';
import type { Live } from '#app/contract/state';
import { onCommand } from '../shell/commands';
import { sendInput } from '../stage/drive';
import { Button } from '../ui/controls';
import { Empty } from '../ui/parts';

/** Why there is no live picture, and what to do. */
export function DeviceStatus({ live: { device, phase, message } }: { live: Live }) {
  return (
    <div className="device-status" role="status" data-phase={phase}>
      {phase === 'waiting' && (
        <Empty icon={Unplug} title={`Waiting for ${device.name}`}>
          <p>{message}</p>
        </Empty>
      )}
      {(phase === 'asleep' || phase === 'locked') && (
        <Empty icon={phase === 'asleep' ? Moon : Lock} title={`${device.name} is ${phase}`}>
          <p>The app is not on its screen, so there is no verdict. Unlock it, and Edgewise goes on.</p>
        </Empty>
      )}
      {phase === 'covered' && (
        <Empty icon={PanelTop} title="The notification shade is open">
          <p>Its bars are not the app's, so there is no verdict. Close it, and Edgewise goes on.</p>
          <Button onClick={() => sendInput({ type: 'key', key: 'back' })}>Press Back</Button>
        </Empty>
      )}
      {phase === 'failing' && (
        <Empty icon={CircleAlert} title={`${device.name} cannot be captured`}>
          <p>{message} Edgewise keeps trying.</p>
          <Button onClick={onCommand('copyDiagnostics')}>Copy diagnostics</Button>
        </Empty>
      )}
      {(phase === 'connecting' || phase === 'streaming') && (
        <Empty icon={LoaderCircle} title={`Connecting to ${device.name}…`} />
      )}
    </div>
  );
}
