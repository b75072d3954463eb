import { FlaskConical, MonitorSmartphone, Smartphone } from 'lucide-react';
import { deviceLabel } from '#app/audit/variants';
import { isPhysicalIos, type DeviceInfo } from '#app/model/device';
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

interface ItemProps {
  readonly info: DeviceInfo;
  readonly name: string;
  readonly current: boolean;
  readonly gone: boolean;
}

function DeviceItem({ info, name, current, gone }: ItemProps) {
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
          <span className="truncate">{name}</span>
          {!trouble && <span className="truncate hint">{isPhysicalIos(info) ? 'iOS device' : label}</span>}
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
  const inLive = useStore((state) => state.view === 'live');
  const showingDevice = useOpenCapture() === undefined && inLive;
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
            name={deviceLabel(info, devices)}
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
