import manual from '../../docs/rules.md?raw';
import { setState } from '../store';
import { Dialog } from '../ui/parts';

/** The paragraphs under a rule's or a cause's heading in the manual. */
function entryFor(id: string): string[] {
  const [entry] = manual.split(`### \`${id}\`\n`)[1]?.split(/^#/m) ?? [];
  return entry?.trim().split('\n\n') ?? ['This comes from a later release of Edgewise.'];
}

export function Topic({ id }: { id: string }) {
  return (
    <Dialog title={id} onClose={() => setState({ topic: null })}>
      {entryFor(id).map((paragraph) => (
        <p key={paragraph}>
          {paragraph.split('`').map((text, index) => (index % 2 ? <code key={index}>{text}</code> : text))}
        </p>
      ))}
    </Dialog>
  );
}
