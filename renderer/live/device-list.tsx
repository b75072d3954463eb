import { FlaskConical, MonitorSmartphone, Smartphone } from 'lucide-react';
import type { DeviceInfo } from '#app/model/device';
import { send } from '../engine/client';
import { openCapture, useOpenCapture, useStore } from '../store';

const KINDS = {
  phone: { icon: Smartphone, label: 'Android device' },
  emulator: { icon: MonitorSmartphone, label: 'Android emulator' },
  simulator: { icon: MonitorSmartphone, label: 'iOS Simulator' },
  demo: { icon: FlaskConical, label: 'Drawn, not a real device' },
};
const STATES = {
  unauthorized: 'Unauthorized',
  offline: 'Offline',
  'no-permission': 'No permission',
  unavailable: 'Unavailable',
};

function DeviceItem({ info, current, gone }: { info: DeviceInfo; current: boolean; gone: boolean }) {
  const { icon: Icon, label } = KINDS[info.kind];
  const trouble = gone ? 'Disconnected' : info.state !== 'ready' && STATES[info.state];
  const watch = () => {
    openCapture(null);
    if (!gone) send('watch', { deviceId: info.id });
  };
  return (
    <li>
      <button type="button" className="item row" aria-current={current} title={info.id} onClick={watch}>
        <Icon aria-hidden className="muted" />
        <span className="grow">
          <span className="truncate">{info.name}</span>
          {!trouble && <span className="truncate hint">{label}</span>}
        </span>
        {trouble && <span className="chip tone-warning">{trouble}</span>}
      </button>
      {info.help && !gone && <p className="device-problem hint">{info.help}</p>}
    </li>
  );
}

export function DeviceList() {
  const devices = useStore((state) => state.devices);
  const problems = useStore((state) => state.deviceProblems);
  const watched = useStore((state) => state.live?.device);
  const showingDevice = useOpenCapture() === undefined;
  const gone = watched && !devices.some(({ id }) => id === watched.id) ? watched : undefined;
  return (
    <div className="devices">
      <div className="side-heading row">
        <h2 className="section-title">Devices</h2>
      </div>
      <ul>
        {[...(gone ? [gone] : []), ...devices].map((info) => (
          <DeviceItem
            key={info.id}
            info={info}
            current={showingDevice && info.id === watched?.id}
            gone={info === gone}
          />
        ))}
      </ul>
      {/* The welcome shows them otherwise. */}
      {(watched !== undefined || !showingDevice) &&
        problems.map((problem) => (
          <p key={problem} className="device-problem hint">
            {problem}
          </p>
        ))}
    </div>
  );
}
