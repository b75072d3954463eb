import { History, ScanSearch } from 'lucide-react';
import { Tabs } from 'radix-ui';
import { lazy, memo, Suspense } from 'react';
import type { SavedCapture } from '#app/contract/state';
import { BAR_NAMES } from '#app/model/terms';
import { perform } from '../shell/commands';
import { withShortcut } from '../shell/shortcuts';
import { setState, useStore } from '../store';
import { Button } from '../ui/controls';
import { useBusy } from '../ui/hooks';
import { Empty } from '../ui/parts';
import { CaptureVerdict } from '../ui/verdict';
import { BarCard } from './bar-card';
import { CaptureDetails } from './capture-details';
import { Findings } from './findings';
import { InsetsTable } from './insets-table';
import type { Subject } from './subject';
import { WholeRun } from './whole-run';

const PushPanel = lazy(async () => ({ default: (await import('./push/push-panel')).PushPanel }));

function CheckLayoutButton() {
  const able = useStore((state) => state.live?.can.viewTree);
  const [busy, run] = useBusy();
  return (
    able && (
      <Button
        icon={ScanSearch}
        aria-busy={busy}
        title={withShortcut('Look for views under the bars, the cutout and the keyboard', 'checkLayout')}
        onClick={() => busy || run(perform('checkLayout'))}
      >
        {busy ? 'Checking…' : 'Check layout'}
      </Button>
    )
  );
}

function Measurements({ subject, live }: { subject: Subject; live: boolean }) {
  return (
    <>
      {BAR_NAMES.map((name) => (
        <BarCard key={name} subject={subject} name={name} live={live} />
      ))}
      <Findings capture={subject.capture} aside={live && <CheckLayoutButton />} />
      {live && <WholeRun capture={subject.capture} />}
      <InsetsTable capture={subject.capture} />
    </>
  );
}

export const LiveInspector = memo(function LiveInspector({ subject }: { subject: Subject }) {
  const tab = useStore((state) => state.inspectorTab);
  return (
    <aside className="inspector" aria-label="Inspector">
      <Tabs.Root value={tab} onValueChange={(next) => setState({ inspectorTab: next as typeof tab })}>
        <div className="toolbar inspector-tabs row">
          <Tabs.List className="segmented" aria-label="Inspector">
            <Tabs.Trigger value="inspect">Inspect</Tabs.Trigger>
            <Tabs.Trigger value="push">Push a style</Tabs.Trigger>
          </Tabs.List>
          <span className="grow" />
          <CaptureVerdict capture={subject.capture} />
        </div>
        <Tabs.Content value="inspect" tabIndex={-1}>
          <Measurements subject={subject} live />
        </Tabs.Content>
        <Tabs.Content value="push" tabIndex={-1}>
          <Suspense>
            <PushPanel capture={subject.capture} />
          </Suspense>
        </Tabs.Content>
      </Tabs.Root>
    </aside>
  );
});

/** A frame that is no longer live gets no verdict: the app may have changed since. */
export function StaleInspector() {
  return (
    <aside className="inspector" aria-label="Inspector">
      <Empty icon={History} title="Not live">
        <p>The picture is the last frame seen. Measuring goes on when the device shows the app again.</p>
      </Empty>
    </aside>
  );
}

export function CaptureInspector({ saved, subject }: { saved: SavedCapture; subject: Subject | null }) {
  return (
    <aside className="inspector" aria-label="Inspector">
      <CaptureDetails key={saved.id} saved={saved} />
      {subject && <Measurements subject={subject} live={false} />}
    </aside>
  );
}
