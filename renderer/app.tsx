import './shell/shell.css';
import { Tabs } from 'radix-ui';
import { lazy, Suspense, useLayoutEffect } from 'react';
import { LiveView } from './live/live-view';
import { DropTarget } from './shell/drop-target';
import { Safety } from './shell/safety';
import { StatusLine } from './shell/status-line';
import { TopBar } from './shell/top-bar';
import { Sidebar } from './sidebar/sidebar';
import { showView, useStore, type View } from './store';
import { Toasts } from './ui/toasts';

// The first verdict should not wait for what is not on screen.
const ProblemsView = lazy(async () => ({ default: (await import('./problems/problems-view')).ProblemsView }));
const CompareView = lazy(async () => ({ default: (await import('./compare/compare-view')).CompareView }));
const ReportView = lazy(async () => ({ default: (await import('./report/report-view')).ReportView }));
const Dialogs = lazy(async () => ({ default: (await import('./shell/dialogs')).Dialogs }));
const Topic = lazy(async () => ({ default: (await import('./shell/topic')).Topic }));

const VIEWS = { live: LiveView, problems: ProblemsView, compare: CompareView, report: ReportView };

function useAppearance(): void {
  const appearance = useStore((state) => state.preferences.appearance);
  useLayoutEffect(() => {
    const system = matchMedia('(prefers-color-scheme: dark)');
    const apply = () => {
      document.documentElement.dataset.theme =
        appearance === 'system' ? (system.matches ? 'dark' : 'light') : appearance;
    };
    apply();
    system.addEventListener('change', apply);
    return () => system.removeEventListener('change', apply);
  }, [appearance]);
}

export function App() {
  const view = useStore((state) => state.view);
  const dialog = useStore((state) => state.dialog);
  const topic = useStore((state) => state.topic);
  useAppearance();
  return (
    <Tabs.Root className="app" value={view} onValueChange={(next) => showView(next as View)}>
      <TopBar />
      <main>
        {view !== 'report' && (
          <Safety>
            <Sidebar />
          </Safety>
        )}
        {Object.entries(VIEWS).map(([name, Content]) => (
          <Tabs.Content key={name} value={name} className="view" tabIndex={-1}>
            <Safety>
              <Suspense>
                <Content />
              </Suspense>
            </Safety>
          </Tabs.Content>
        ))}
      </main>
      <StatusLine />
      <Suspense>{dialog && <Dialogs name={dialog} />}</Suspense>
      <Suspense>{topic && <Topic id={topic} />}</Suspense>
      <DropTarget />
      <Toasts />
    </Tabs.Root>
  );
}
