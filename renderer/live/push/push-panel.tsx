import { RotateCcw } from 'lucide-react';
import { useState } from 'react';
import { formatRatio } from '#app/model/color/contrast';
import type { Trial } from '#app/contract/state';
import type { Hello } from '#app/protocol/messages';
import type { Capture } from '#app/model/capture';
import { BAR_NAMES, barLabel, type Shade } from '#app/model/terms';
import { attempt, prefer, send } from '../../engine/client';
import { useStore } from '../../store';
import { Button, Checkbox, Segmented } from '../../ui/controls';
import { FindingText } from '../../ui/finding-text';
import { FixCode } from '../../ui/fix-code';
import { Callout, Section } from '../../ui/parts';
import { AddCompanion } from './add-companion';
import { StyleEditor } from './style-editor';

const AUTO_STYLES = [
  { value: 'light', label: 'Over dark content' },
  { value: 'dark', label: 'Over light content' },
] as const;

function TrialResult({ trial, capture }: { trial: Trial; capture: Capture }) {
  const figure = (ratio: number | null) => (ratio === null ? '–' : formatRatio(ratio));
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

function Auto({ app }: { app: Hello }) {
  const auto = useStore((state) => state.companion.auto);
  const styles = useStore((state) => state.preferences.autoStyles);
  const [edited, setEdited] = useState<Shade>('light');
  return (
    <Section title="Auto">
      <Checkbox checked={auto} onChange={(enabled) => send('setAuto', enabled)}>
        Keep pushing the best shade as I navigate
      </Checkbox>
      <details>
        <summary className="hint">The two styles it switches between</summary>
        <div className="stack">
          <Segmented label="Style to edit" value={edited} choices={AUTO_STYLES} onChange={setEdited} />
          <StyleEditor
            key={edited}
            name="Auto"
            style={styles[edited]}
            capabilities={app.capabilities}
            onChange={(style) => prefer({ autoStyles: { ...styles, [edited]: style } })}
          />
        </div>
      </details>
    </Section>
  );
}

export function PushPanel({ capture }: { capture: Capture }) {
  const { app, style, fields, trial, problem, auto } = useStore((state) => state.companion);
  if (!app) return <AddCompanion platform={capture.platform} problem={problem} />;

  const pushed = Object.keys(style).length > 0;
  const refused = Object.entries(fields).filter(([, { status }]) => status === 'unsupported');
  const applied = Object.fromEntries(
    Object.entries(style).filter(([field]) => fields[field]?.status === 'applied'),
  );
  const facts = [
    app.framework,
    app.apiLevel && `API ${app.apiLevel}`,
    app.targetSdk && `targets ${app.targetSdk}`,
  ];
  return (
    <>
      <Section
        title="Companion"
        aside={
          <Button icon={RotateCcw} disabled={!pushed && !auto} onClick={() => send('resetStyle', null)}>
            Reset
          </Button>
        }
      >
        <p>
          <strong>{app.app.name ?? app.app.id}</strong>{' '}
          <span className="hint">{facts.filter(Boolean).join(' · ')}</span>
        </p>
        <div className="stack" role="status">
          {trial && <TrialResult trial={trial} capture={capture} />}
          {!trial && !auto && (
            <p className="hint">{pushed ? 'Measuring…' : "The app's own style is showing."}</p>
          )}
          {refused.map(([field, { reason }]) => (
            <Callout key={field} tone="warning">{`${field} was not applied. ${reason ?? ''}`}</Callout>
          ))}
        </div>
        {Object.keys(applied).length > 0 && <FixCode screen={capture} fix={{ style: applied }} />}
      </Section>
      <Auto app={app} />
      <Section title="Style">
        <StyleEditor
          name="Style"
          style={style}
          capabilities={app.capabilities}
          onChange={(next) => void attempt('tryStyle', next)}
        />
      </Section>
    </>
  );
}
