import { Trash2 } from 'lucide-react';
import { useEffect, useRef } from 'react';
import { DEVICE_MODELS } from '#app/locate/models';
import type { SavedCapture } from '#app/contract/state';
import { send } from '../engine/client';
import { deleteCaptures } from '../shell/deletion';
import { Button, IconButton, Select, TextField } from '../ui/controls';
import { CaptureVerdict } from '../ui/verdict';

const SAVE_AFTER_TYPING_MS = 500;
const MODELS = [
  { value: '', label: 'Find the bars in the picture' },
  ...DEVICE_MODELS.map(({ name, label = name }) => ({ value: name, label })),
];

/** Saved as it is typed, and when the field goes away. */
function Annotation({ id, text }: { id: string; text: string }) {
  const unsaved = useRef<{ timer: number; save(): void } | null>(null);
  useEffect(() => () => unsaved.current?.save(), []);

  function onChange(annotation: string): void {
    clearTimeout(unsaved.current?.timer);
    const save = () => {
      clearTimeout(unsaved.current?.timer);
      unsaved.current = null;
      send('editCapture', { id, annotation });
    };
    unsaved.current = { timer: setTimeout(save, SAVE_AFTER_TYPING_MS), save };
  }

  return (
    <textarea
      className="field"
      aria-label="Note"
      placeholder="Add a note for the report"
      rows={1}
      defaultValue={text}
      onChange={({ target }) => onChange(target.value)}
      onBlur={() => unsaved.current?.save()}
    />
  );
}

export function CaptureDetails({ saved: { id, capture, corrections, createdAt } }: { saved: SavedCapture }) {
  const when = new Date(createdAt).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
  const dragged = corrections.statusBar !== undefined || corrections.navigationBar !== undefined;
  const pickModel = (model: string | undefined) =>
    send('editCapture', { id, corrections: model ? { model } : {} });
  return (
    <section className="section stack" aria-label="Capture">
      <div className="row">
        <TextField
          className="field grow"
          aria-label="Name"
          required
          value={capture.name}
          onCommit={(name) => send('editCapture', { id, name })}
        />
        <IconButton label="Delete this capture" icon={Trash2} onClick={() => void deleteCaptures([id])} />
      </div>
      <Annotation id={id} text={capture.annotation ?? ''} />
      <div className="row">
        <p className="hint grow">
          {[capture.device?.name, capture.device?.os, capture.app?.id, when].filter(Boolean).join(' · ')}
        </p>
        <CaptureVerdict capture={capture} />
      </div>
      {capture.insets.source !== 'device' && (
        <div className="row">
          <Select
            label="Device model"
            value={corrections.model ?? ''}
            choices={MODELS}
            onChange={pickModel}
          />
          {dragged && <Button onClick={() => pickModel(corrections.model)}>Reset bands</Button>}
        </div>
      )}
    </section>
  );
}
