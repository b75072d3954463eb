import type { Finding } from '#app/model/finding';
import { explanationOf, severityBadge, topicsOf } from '#app/report/problem-wording';
import { setState } from '../store';
import { SEVERITY_ICONS } from './parts';

export function SeverityChip({ finding }: { finding: Finding }) {
  const [Icon, { tone, text }] = [SEVERITY_ICONS[finding.severity], severityBadge(finding)];
  return (
    <span className={`chip tone-${tone}`}>
      <Icon aria-hidden />
      {text}
    </span>
  );
}

export function FindingText({ finding }: { finding: Finding }) {
  return (
    <span className="finding-text">
      <span className="row">
        <SeverityChip finding={finding} />
        <code>{finding.rule}</code>
      </span>
      {finding.message}
    </span>
  );
}

/** Why, the evidence and the fix, then links to the manual's entries. */
export function Explanation({ finding }: { finding: Finding }) {
  return (
    <dl className="explanation">
      {explanationOf(finding).map(({ label, lines }) => (
        <div key={label} data-part={label}>
          <dt>{label}</dt>
          <dd>
            {lines.map((line) => (
              <p key={line}>{line}</p>
            ))}
          </dd>
        </div>
      ))}
      <div>
        <dt>About</dt>
        <dd className="row wrap">
          {topicsOf(finding).map((topic) => (
            <button key={topic} type="button" className="link" onClick={() => setState({ topic })}>
              <code>{topic}</code>
            </button>
          ))}
        </dd>
      </div>
    </dl>
  );
}
