import './code-block.css';
import { Copy } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import type { Snippet } from '#app/model/frameworks';
import { highlight } from '#app/advice/highlight';
import { Button } from './controls';
import { copyText } from './toasts';

/** `children` go in its heading, beside Copy. */
export function CodeBlock({
  snippet: { code, language, notes },
  children,
}: {
  snippet: Snippet;
  children: ReactNode;
}) {
  const tokens = useMemo(() => highlight(code, language), [code, language]);
  return (
    <div className="stack">
      <div className="code-block">
        <div className="row">
          {children}
          <span className="grow" />
          <Button look="quiet" icon={Copy} onClick={() => copyText(code, 'the code')}>
            Copy
          </Button>
        </div>
        <pre tabIndex={0} role="group" aria-label="Code">
          {tokens.map(({ text, kind }, index) => (
            <span key={index} className={`token-${kind}`}>
              {text}
            </span>
          ))}
        </pre>
      </div>
      {notes.map((note) => (
        <p key={note} className="hint">
          {note}
        </p>
      ))}
    </div>
  );
}
