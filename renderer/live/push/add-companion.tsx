import { useState } from 'react';
import { COMPANION_SETUP, type CompanionKind } from '#app/protocol/setup';
import type { Platform } from '#app/model/terms';
import { CodeBlock } from '../../ui/code-block';
import { Select } from '../../ui/controls';
import { Callout, Section } from '../../ui/parts';

export function AddCompanion({ platform, problem }: { platform: Platform; problem: string | null }) {
  const kinds = (Object.keys(COMPANION_SETUP) as CompanionKind[]).filter(
    (kind) => kind !== 'android' || platform !== 'ios',
  );
  const [kind, setKind] = useState(kinds[0] ?? 'flutter');
  return (
    <Section title="No companion is running">
      {problem && <Callout tone="warning">{problem}</Callout>}
      <p>
        A companion in your debug build lets Edgewise restyle the running app, with no rebuild. Add one and
        run the app: it is found by itself.
      </p>
      <Select
        label="Kind of app"
        value={kind}
        choices={kinds.map((value) => ({ value, label: COMPANION_SETUP[value].label }))}
        onChange={setKind}
      />
      {COMPANION_SETUP[kind].steps.map((step) => (
        <CodeBlock key={step.title} snippet={step}>
          <span className="step-title hint truncate">{step.title}</span>
        </CodeBlock>
      ))}
    </Section>
  );
}
