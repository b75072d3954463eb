import { CircleDot } from 'lucide-react';
import { counted } from '#app/report/problem-wording';
import { useAudit } from '../engine/audit';
import { desktop } from '../engine/channels';
import { send } from '../engine/client';
import { useStore } from '../store';
import { Button } from '../ui/controls';

function RecordingCounter() {
  const { app, ids = [] } = useStore((state) => state.recording) ?? {};
  const audit = useAudit();
  const isRecorded = (name: string) => ids.includes(audit.ids.get(name) ?? '');
  const screens = audit.screens.filter(({ captures }) => captures.some(({ name }) => isRecorded(name)));
  const problems = audit.problems.filter(
    ({ captures, baseline }) => baseline !== 'known' && captures.some(isRecorded),
  );
  return (
    <footer className="status-line row">
      <CircleDot aria-hidden className="recording" />
      <p className="grow truncate" role="status">
        <strong>{`Recording${app ? ` ${app}` : ''}: ${counted(screens.length, 'screen')}, ${counted(problems.length, 'problem')}.`}</strong>{' '}
        <span className="muted">Use the app, and rest a moment on each screen.</span>
      </p>
    </footer>
  );
}

/** Shown only while there is long work, a recording, or no engine. */
export function StatusLine() {
  const task = useStore((state) => state.task);
  const importing = useStore((state) => state.importing);
  const recording = useStore((state) => state.recording !== null);
  const down = useStore((state) => state.connection === 'down');

  if (down) {
    const advice = desktop
      ? 'It is being started again.'
      : 'If you stopped "edgewise serve", run it again and open its new address.';
    return (
      <footer className="status-line row tone-error">
        <p role="alert">The engine is not answering. {advice} Your captures are saved.</p>
      </footer>
    );
  }
  const work = task ?? (importing && { label: 'Opening files', ...importing });
  if (!work) return recording && <RecordingCounter />;
  const cancel = () => {
    importing?.cancel();
    send('cancelTask', null);
  };
  return (
    <footer className="status-line row">
      <progress aria-label="Progress" {...(work.total > 1 && { value: work.done, max: work.total })} />
      {work.total > 1 && (
        <span className="muted">{`${Math.min(work.done + 1, work.total)} of ${work.total}`}</span>
      )}
      <p className="grow truncate" role="status">
        {work.label}
      </p>
      <Button onClick={cancel}>Cancel</Button>
    </footer>
  );
}
