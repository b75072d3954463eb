import { useState } from 'react';
import { COMPANION_LABELS, type Setup } from '#app/protocol/setup';
import { messageOf } from '#app/model/errors';
import { call } from '../../engine/client';
import { Button } from '../../ui/controls';
import { Callout, Dialog } from '../../ui/parts';

function Changes({ setup: { project, folder, written, deleted, edits, conflicts } }: { setup: Setup }) {
  return (
    <>
      <p>
        In <code>{project}</code>, this writes {written} {written === 1 ? 'file' : 'files'} to{' '}
        <code>{folder}/</code>
        {deleted > 0 && ` and deletes ${deleted}`}. Release builds get none of it.
      </p>
      {edits.map(({ path, lines }) => (
        <div key={path}>
          Edits <code>{path}</code>
          <pre>{lines.join('\n')}</pre>
        </div>
      ))}
      {conflicts.length > 0 && (
        <Callout tone="warning">
          Someone has changed these, and the changes would be lost: {conflicts.join(', ')}
        </Callout>
      )}
    </>
  );
}

/** Shows what adding a companion would change, makes the changes, then says what is left to do. */
export function SetupDialog({ setup, onClose }: { setup: Setup; onClose: () => void }) {
  const { kind, written, deleted, edits, conflicts, steps } = setup;
  const isCurrent = written + deleted + edits.length === 0;
  const [stage, setStage] = useState<'asking' | 'writing' | 'done'>(isCurrent ? 'done' : 'asking');
  // A toast would be behind the dialog.
  const [problem, setProblem] = useState<string | null>(null);
  const add = () => {
    setStage('writing');
    call('addCompanion', null).then(
      () => setStage('done'),
      (error: unknown) => setProblem(messageOf(error)),
    );
  };
  const companion = `${COMPANION_LABELS[kind]} companion`;
  const done = stage === 'done';
  return (
    <Dialog
      title={done ? `The ${companion} is ${isCurrent ? 'up to date' : 'added'}` : `Add the ${companion}`}
      onClose={onClose}
    >
      <div
        className="stack companion-setup"
        tabIndex={0}
        role="group"
        aria-label={done ? 'Next steps' : 'Changes'}
      >
        {done ? (
          steps.map(({ text, code }) => (
            <div key={text}>
              {text}
              {code && <pre>{code}</pre>}
            </div>
          ))
        ) : (
          <Changes setup={setup} />
        )}
        {problem && <Callout tone="error">{problem}</Callout>}
      </div>
      <div className="row">
        <span className="grow" />
        {!done && <Button onClick={onClose}>Cancel</Button>}
        <Button look="primary" disabled={stage === 'writing'} onClick={done ? onClose : add}>
          {done ? 'Done' : conflicts.length > 0 ? 'Discard them and add' : 'Add'}
        </Button>
      </div>
    </Dialog>
  );
}
