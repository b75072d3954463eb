import { CircleAlert, Info, TriangleAlert, X, type LucideIcon } from 'lucide-react';
import { useEffect, useId, useRef, type ReactNode } from 'react';
import type { Severity } from '#app/model/finding';
import { Button, IconButton } from './controls';

export const SEVERITY_ICONS: Record<Severity, LucideIcon> = {
  error: CircleAlert,
  warning: TriangleAlert,
  info: Info,
};

export function Section({
  title,
  aside,
  children,
}: {
  title: string;
  aside?: ReactNode;
  children?: ReactNode;
}) {
  const id = useId();
  return (
    <section className="section stack" aria-labelledby={id}>
      <div className="row">
        <h2 id={id} className="section-title grow">
          {title}
        </h2>
        {aside}
      </div>
      {children}
    </section>
  );
}

export function Callout({ tone = 'info', children }: { tone?: Severity; children: ReactNode }) {
  const Icon = SEVERITY_ICONS[tone];
  return (
    <div className={`callout tone-${tone}`}>
      <Icon aria-hidden />
      <div className="grow">{children}</div>
    </div>
  );
}

export function Empty({
  icon: Icon,
  title,
  children,
}: {
  icon: LucideIcon;
  title: string;
  children?: ReactNode;
}) {
  return (
    <div className="empty">
      <Icon aria-hidden />
      <h2>{title}</h2>
      {children}
    </div>
  );
}

export function Swatch({ color }: { color: string }) {
  return (
    <code className="color">
      <span className="swatch" style={{ background: color }} />
      {color}
    </code>
  );
}

/** The browser's own dialog traps the focus, closes on Escape and gives the focus back. */
export function Dialog({
  title,
  children,
  onClose,
}: {
  title: string;
  children: ReactNode;
  onClose: () => void;
}) {
  const ref = useRef<HTMLDialogElement>(null);
  useEffect(() => ref.current?.showModal(), []);
  return (
    <dialog ref={ref} aria-label={title} onClose={onClose}>
      <div className="stack">
        <div className="row">
          <h2 className="grow">{title}</h2>
          <IconButton label="Close" icon={X} onClick={() => ref.current?.close()} />
        </div>
        {children}
      </div>
    </dialog>
  );
}

interface PromptProps {
  readonly title: string;
  readonly label: string;
  readonly action: string;
  readonly value?: string;
  readonly onSubmit: (text: string) => void;
  readonly onClose: () => void;
}

/** Asks for one line of text. */
export function Prompt({ title, label, action, value, onSubmit, onClose }: PromptProps) {
  const ref = useRef<HTMLInputElement>(null);
  // This runs after the dialog's own effect, which has given the focus to Close.
  useEffect(() => {
    ref.current?.focus();
    ref.current?.select();
  }, []);
  return (
    <Dialog title={title} onClose={onClose}>
      <form method="dialog" className="stack" onSubmit={() => onSubmit(ref.current?.value.trim() ?? '')}>
        <label className="stack">
          {label}
          <input ref={ref} className="field" required pattern=".*\S.*" maxLength={300} defaultValue={value} />
        </label>
        <Button type="submit" look="primary">
          {action}
        </Button>
      </form>
    </Dialog>
  );
}
