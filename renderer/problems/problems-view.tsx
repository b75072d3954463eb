import './problems.css';
import { Camera, CircleCheck, FolderOpen, ListChecks } from 'lucide-react';
import { useMemo, useState } from 'react';
import { fixedProblemsOf, remarksOf, type Problem } from '#app/audit/problems';
import type { Audit } from '#app/audit/project';
import { listSome, titleOf } from '#app/report/problem-wording';
import { summarize } from '#app/report/summary';
import { useAudit } from '../engine/audit';
import { onCommand } from '../shell/commands';
import { setState, useDeviceReady, useStore } from '../store';
import { Button } from '../ui/controls';
import { Empty } from '../ui/parts';
import { ProblemCard } from './problem-card';

function NothingYet() {
  const ready = useDeviceReady();
  return (
    <Empty icon={ListChecks} title="Nothing has been checked yet">
      <p>
        Capture a device&apos;s screen or open screenshots. What is wrong with them is listed here, each fault
        once.
      </p>
      <div className="row">
        <Button look="primary" icon={Camera} disabled={!ready} onClick={onCommand('capture')}>
          Capture the screen
        </Button>
        <Button icon={FolderOpen} onClick={onCommand('open')}>
          Open screenshots
        </Button>
      </div>
    </Empty>
  );
}

function Problems({ audit: { report, screens, problems } }: { audit: Audit }) {
  const screenIds = useStore((state) => state.screenIds);
  // Undefined until the user chooses: the worst is then unfolded.
  const [unfoldedId, setUnfoldedId] = useState<string | null>();
  const remarks = useMemo(() => remarksOf(report), [report]);
  const allFixed = useMemo(() => fixedProblemsOf(report, problems), [report, problems]);
  const { headline, detail } = useMemo(
    () => summarize(report, problems, allFixed.length),
    [report, problems, allFixed],
  );

  const chosen = screens.filter(({ id }) => screenIds.includes(id));
  const isWanted = (id: string) => chosen.length === 0 || screenIds.includes(id);
  const wanted = (all: readonly Problem[]) => all.filter((problem) => problem.screenIds.some(isWanted));
  const open = wanted(problems).filter(({ baseline }) => baseline !== 'known');
  const accepted = wanted(problems).filter(({ baseline }) => baseline === 'known');
  const fixed = allFixed.filter(([{ screenId }]) => isWanted(screenId));
  const unfolded = unfoldedId === undefined ? open[0]?.id : unfoldedId;

  const group = (title: string, all: readonly Problem[]) =>
    all.length > 0 && (
      <section className="stack" aria-label={title}>
        <h2 className="section-title">{`${title} · ${all.length}`}</h2>
        {all.map((problem) => (
          <ProblemCard
            key={problem.id}
            problem={problem}
            unfolded={problem.id === unfolded}
            onToggle={() => setUnfoldedId(problem.id === unfolded ? null : problem.id)}
          />
        ))}
      </section>
    );

  return (
    <div className="page problems stack" tabIndex={-1}>
      <div>
        <h2>{headline}</h2>
        <p className="hint">{detail}</p>
      </div>
      {chosen.length > 0 && (
        <p className="row wrap" role="status">
          <bdi>{`${open.length > 0 ? 'Only those on' : 'No open problem on'} ${listSome(chosen.map(({ name }) => name))}.`}</bdi>
          <button type="button" className="link" onClick={() => setState({ screenIds: [] })}>
            Show all screens
          </button>
        </p>
      )}
      {group('Open', open)}
      {fixed.length > 0 && (
        <section className="stack" aria-label="Fixed">
          <h2 className="section-title">{`Fixed · ${fixed.length}`}</h2>
          {fixed.map(([{ screenId, finding }], index) => (
            <p key={index} className="problem problem-heading">
              <span className="chip tone-pass">
                <CircleCheck aria-hidden />
                fixed
              </span>
              <bdi className="grow">{titleOf(finding)}</bdi>
              <bdi className="hint">{screens.find(({ id }) => id === screenId)?.name}</bdi>
            </p>
          ))}
        </section>
      )}
      {group('Accepted', accepted)}
      {group('Worth knowing', wanted(remarks))}
    </div>
  );
}

export function ProblemsView() {
  const audit = useAudit();
  return audit.screens.length > 0 ? <Problems audit={audit} /> : <NothingYet />;
}
