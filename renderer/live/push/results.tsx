import { BadgeCheck } from 'lucide-react';
import type { Trial } from '#app/contract/state';
import type { Capture } from '#app/model/capture';
import { formatRatio } from '#app/model/color/contrast';
import { BAR_NAMES, barLabel } from '#app/model/terms';
import { send } from '../../engine/client';
import { useStore } from '../../store';
import { Button } from '../../ui/controls';
import { FindingText } from '../../ui/finding-text';

const figure = (ratio: number | null) => (ratio === null ? '–' : formatRatio(ratio));

export function TrialResult({ trial, capture }: { trial: Trial; capture: Capture }) {
  return (
    <>
      <table className="trial">
        <thead>
          <tr>
            <th>Measured</th>
            <th>Before</th>
            <th>After</th>
          </tr>
        </thead>
        <tbody>
          {BAR_NAMES.map((bar) => (
            <tr key={bar}>
              <th scope="row">{barLabel(bar, capture.platform)}</th>
              <td>{figure(trial.before[bar])}</td>
              <td>
                <strong>{figure(trial.after[bar])}</strong>
                {trial.after[bar] !== null &&
                  (trial.after[bar] >= capture.minContrast ? ' passes' : ' fails')}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {trial.findings.map((finding) => (
        <FindingText key={finding.bar} finding={finding} />
      ))}
    </>
  );
}

/** Before and after in every theme and navigation mode, and the button that measures them. */
export function Proof({ capture }: { capture: Capture }) {
  const proof = useStore((state) => state.companion.proof);
  const idle = useStore((state) => state.task === null);
  const broken = proof?.rows.filter(({ holds }) => !holds).length;
  return (
    <>
      <div className="row">
        <Button icon={BadgeCheck} disabled={!idle} onClick={() => send('prove', null)}>
          Prove it
        </Button>
        <p className="hint grow" role="status">
          {!proof && 'Tries the fix in every theme and navigation mode.'}
          {proof &&
            (broken
              ? `It fails in ${broken} of ${proof.rows.length}.`
              : `It holds in all ${proof.rows.length}.`)}
        </p>
      </div>
      {proof && (
        <table className="proof">
          <thead>
            <tr>
              <th>Variant</th>
              {BAR_NAMES.map((bar) => (
                <th key={bar}>{barLabel(bar, capture.platform)}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {proof.rows.map(({ label, before, after, holds }) => (
              <tr key={label}>
                <th scope="row">
                  {label}{' '}
                  <span className={`chip tone-${holds ? 'pass' : 'error'}`}>{holds ? 'holds' : 'fails'}</span>
                </th>
                {BAR_NAMES.map((bar) => (
                  <td key={bar}>
                    {figure(before[bar])} → <strong>{figure(after[bar])}</strong>
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </>
  );
}
