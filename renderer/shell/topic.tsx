import { entryFor } from '#app/report/manual';
import { setState } from '../store';
import { Dialog } from '../ui/parts';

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
