import './sidebar.css';
import { FolderOpen, Link, RefreshCw, Save } from 'lucide-react';
import { lazy, Suspense } from 'react';
import { counted } from '#app/report/problem-wording';
import { send } from '../engine/client';
import { onCommand } from '../shell/commands';
import { sweep } from '../shell/sweep';
import { useDeviceReady, useStore } from '../store';
import { Button, IconButton, Select } from '../ui/controls';
import { DeviceList } from './device-list';

// The first verdict should not wait for the list and its menu.
const Screens = lazy(async () => ({ default: (await import('./screens')).Screens }));

function ProjectBar() {
  const projects = useStore((state) => state.projects);
  const project = useStore((state) => state.project);
  return (
    <div className="project-bar side-heading row">
      {project ? (
        <Select
          label="Project"
          value={project.id}
          choices={projects.map(({ id, name }) => ({ value: id, label: name }))}
          onChange={(id) => send('openProject', { id })}
        />
      ) : (
        <h2 className="section-title grow">Screens</h2>
      )}
      {project?.hasFolder && (
        <IconButton
          label="Read the folder again"
          icon={RefreshCw}
          onClick={() => send('refreshProject', null)}
        />
      )}
      <IconButton label="Open screenshots or an audit" icon={FolderOpen} onClick={onCommand('open')} />
      {project && (
        <IconButton label="Save the project as an audit file" icon={Save} onClick={onCommand('saveAudit')} />
      )}
    </div>
  );
}

/** Sweeps the project's deep links again, in both themes. */
function Links() {
  const links = useStore((state) => state.project?.notes.links) ?? [];
  const theme = useStore((state) => state.controls.settings.theme?.choices) ?? [];
  const idle = useStore((state) => state.task === null);
  const ready = useDeviceReady();
  return (
    links.length > 0 && (
      <Button
        className="links"
        icon={Link}
        disabled={!ready || !idle}
        title={links.join('\n')}
        onClick={() => void sweep({ plan: { theme }, links })}
      >
        {`Sweep ${counted(links.length, 'link')}`}
      </Button>
    )
  );
}

export function Sidebar() {
  const projectId = useStore((state) => state.project?.id);
  return (
    <nav className="side" aria-label="Devices and screens">
      <DeviceList />
      <ProjectBar />
      {projectId === undefined ? (
        <p className="hint">Press Capture to keep a screen, or drop screenshots here.</p>
      ) : (
        <Suspense>
          <Screens key={projectId} />
        </Suspense>
      )}
      <Links />
    </nav>
  );
}
