import type { Finding } from '#app/model/finding';
import { SEVERITY_ICONS } from './parts';

export function FindingText({ finding: { rule, severity, message } }: { finding: Finding }) {
  const Icon = SEVERITY_ICONS[severity];
  return (
    <span className="finding-text">
      <span className="row">
        <span className={`chip tone-${severity}`}>
          <Icon aria-hidden />
          {severity}
        </span>
        <code>{rule}</code>
      </span>
      {message}
    </span>
  );
}
