import './add-companion.css';
import { Copy, FolderPlus } from 'lucide-react';
import { useState } from 'react';
import type { Platform } from '#app/model/terms';
import { COMPANION_LABELS, companionKindSchema, type CompanionKind, type Setup } from '#app/protocol/setup';
import { desktop } from '../../engine/channels';
import { attempt } from '../../engine/client';
import { Button, Select } from '../../ui/controls';
import { Callout, Section } from '../../ui/parts';
import { copyText } from '../../ui/toasts';
import { SetupDialog } from './setup-dialog';

export function AddCompanion({ platform, problem }: { platform: Platform; problem: string | null }) {
  const [choice, setChoice] = useState<CompanionKind | 'detect'>('detect');
  const [setup, setSetup] = useState<Setup | null>(null);
  const foreign = { android: 'ios', ios: 'android', unknown: null }[platform];
  const kinds = companionKindSchema.options.filter((kind) => kind !== foreign);
  const kind = kinds.find((each) => each === choice);
  const command = `edgewise companion add ${kind ?? ''}`.trim();
  const plan = async () => setSetup((await attempt('planCompanion', { kind })) ?? null);
  return (
    <Section title="No companion is running">
      {problem && <Callout tone="warning">{problem}</Callout>}
      <p>
        A companion in your debug build lets Edgewise restyle the running app, with no rebuild. Add one and
        run the app: it is found by itself.
      </p>
      <div className="row companion-choice">
        <Select
          label="Kind of app"
          value={kind ?? 'detect'}
          choices={[
            { value: 'detect', label: 'Detect the kind' },
            ...kinds.map((value) => ({ value, label: COMPANION_LABELS[value] })),
          ]}
          onChange={setChoice}
        />
        {desktop ? (
          <Button look="primary" icon={FolderPlus} onClick={() => void plan()}>
            Add companion…
          </Button>
        ) : (
          <Button icon={Copy} onClick={() => copyText(command, 'the command')}>
            Copy command
          </Button>
        )}
      </div>
      <p className="hint">
        {desktop ? 'You see the changes before they are made. Or run' : 'Run'} <code>{command}</code> in your
        app’s folder.
      </p>
      {setup && <SetupDialog setup={setup} onClose={() => setSetup(null)} />}
    </Section>
  );
}
