import { RotateCcw } from 'lucide-react';
import { useState } from 'react';
import { conditionsOf } from '#app/audit/variants';
import type { Companion } from '#app/contract/state';
import type { Hello } from '#app/protocol/messages';
import type { Capture } from '#app/model/capture';
import type { Shade } from '#app/model/terms';
import { attempt, prefer, send } from '../../engine/client';
import { useStore } from '../../store';
import { Button, Checkbox, Segmented } from '../../ui/controls';
import { FixCode } from '../../ui/fix-code';
import { Callout, Section } from '../../ui/parts';
import { AddCompanion } from './add-companion';
import { Proof, TrialResult } from './results';
import { StyleEditor } from './style-editor';

const AUTO_STYLES = [
  { value: 'light', label: 'Over dark content' },
  { value: 'dark', label: 'Over light content' },
] as const;

function describeStanding({ style, measuring, inOtherTheme }: Companion): string {
  if (measuring) return 'Measuring…';
  if (Object.keys(style).length > 0) return 'A test style is showing. The Inspect tab measures it.';
  return `The app's own style is showing.${inOtherTheme ? ' What you pushed belongs to the other theme.' : ''}`;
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
  const companion = useStore((state) => state.companion);
  const { app, style, fields, problem, auto, inOtherTheme } = companion;
  if (!app) return <AddCompanion platform={capture.platform} problem={problem} />;

  const trial =
    companion.trial?.conditions === JSON.stringify(conditionsOf(capture)) ? companion.trial : null;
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
          <Button
            icon={RotateCcw}
            disabled={!pushed && !auto && !inOtherTheme}
            onClick={() => send('resetStyle', null)}
          >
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
          {!trial && !auto && <p className="hint">{describeStanding(companion)}</p>}
          {refused.map(([field, { reason }]) => (
            <Callout key={field} tone="warning">{`${field} was not applied. ${reason ?? ''}`}</Callout>
          ))}
        </div>
        <Proof capture={capture} />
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
