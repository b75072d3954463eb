import { CircleAlert, X } from 'lucide-react';
import { create } from 'zustand';
import { messageOf } from '#app/model/errors';
import { Button, IconButton } from './controls';

const SHOWN_MS = 6000;
const MAX_TOASTS = 3;

interface Toast {
  readonly message: string;
  readonly tone?: 'info' | 'error';
  readonly actions?: readonly { readonly label: string; run(): void }[];
}

const useToasts = create<{ readonly toasts: readonly Toast[] }>(() => ({ toasts: [] }));

function dismiss(gone: Toast): void {
  useToasts.setState(({ toasts }) => ({ toasts: toasts.filter((each) => each !== gone) }));
}

/** An error stays until it is dismissed. */
export function toast(message: string, options: Omit<Toast, 'message'> = {}): void {
  const added = { message, ...options };
  useToasts.setState(({ toasts }) => ({
    toasts: [...toasts.filter((each) => each.message !== message), added].slice(-MAX_TOASTS),
  }));
  if (options.tone !== 'error') setTimeout(() => dismiss(added), SHOWN_MS * (options.actions ? 2 : 1));
}

export function showError(error: unknown): void {
  toast(messageOf(error), { tone: 'error' });
}

export function copyText(text: string, what: string): void {
  navigator.clipboard.writeText(text).then(() => toast(`Copied ${what}.`), showError);
}

export function Toasts() {
  const toasts = useToasts((state) => state.toasts);
  return (
    <section className="toasts stack" aria-label="Messages" aria-live="polite">
      {toasts.map((each) => (
        <div key={each.message} className="toast row" role={each.tone === 'error' ? 'alert' : undefined}>
          {each.tone === 'error' && <CircleAlert aria-hidden />}
          <p className="grow">{each.message}</p>
          {each.actions?.map((action) => (
            <Button
              key={action.label}
              onClick={() => {
                dismiss(each);
                action.run();
              }}
            >
              {action.label}
            </Button>
          ))}
          <IconButton label="Dismiss" icon={X} onClick={() => dismiss(each)} />
        </div>
      ))}
    </section>
  );
}
