import { FolderOpen, ImagePlus, Play, Smartphone, Usb } from 'lucide-react';
import { send } from '../engine/client';
import { onCommand } from '../shell/commands';
import { useStore } from '../store';
import { Button } from '../ui/controls';
import { Callout } from '../ui/parts';

export function Welcome() {
  const problems = useStore((state) => state.deviceProblems);
  const demo = useStore((state) => state.devices.find(({ kind }) => kind === 'demo'));
  return (
    <div className="welcome">
      <h2>Can people read your status bar?</h2>
      <p className="muted">Edgewise measures the system bars over your app, and gives the fix as code.</p>
      <div className="ways">
        <section className="stack">
          <Usb aria-hidden />
          <h3>Connect a device</h3>
          <p className="muted">
            Plug in an Android phone with USB debugging on or an iPhone in Developer Mode, or start an
            emulator or an iOS Simulator.
          </p>
          {problems.map((problem) => (
            <Callout key={problem} tone="warning">
              {problem}
            </Callout>
          ))}
        </section>
        <section className="stack">
          <ImagePlus aria-hidden />
          <h3>Check screenshots</h3>
          <p className="muted">Drop files or folders on this window, or paste a picture.</p>
          <Button icon={FolderOpen} onClick={onCommand('open')}>
            Open screenshots
          </Button>
        </section>
        <section className="stack">
          <Smartphone aria-hidden />
          <h3>Look around first</h3>
          <p className="muted">A drawn phone runs an app with a few common mistakes to find and fix.</p>
          <Button look="primary" icon={Play} onClick={() => demo && send('watch', { deviceId: demo.id })}>
            Try the demo phone
          </Button>
        </section>
      </div>
    </div>
  );
}
