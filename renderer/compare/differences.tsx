import { changesBetween } from '#app/audit/changes';
import { compareCaptures } from '#app/audit/compare';
import { worseFirst } from '#app/findings/pair-findings';
import { BAR_NAMES, barLabel } from '#app/model/terms';
import { BarStrip } from '../ui/bar-strip';
import { Explanation, FindingText } from '../ui/finding-text';
import { FixCode } from '../ui/fix-code';
import { Section } from '../ui/parts';
import { BarVerdict } from '../ui/verdict';
import { SLOTS, type Subjects } from './pair-stage';

export function Differences({ subjects }: { subjects: Subjects }) {
  const [{ capture: a }, { capture: b }] = subjects;
  const { findings } = compareCaptures(a, b);
  const changes = changesBetween(a, b);
  return (
    <>
      {BAR_NAMES.map((name) => (
        <Section key={name} title={barLabel(name, a.platform)}>
          {subjects.map(({ capture, capture: { [name]: bar }, bands: { [name]: band } }, slot) => (
            <div key={slot} className="pair-strip stack">
              <div className="row">
                <span className="chip">{SLOTS[slot]}</span>
                <span className="grow hint">{bar.icons && `${bar.icons} icons`}</span>
                <BarVerdict capture={capture} name={name} />
              </div>
              {band && (
                <BarStrip
                  bar={bar}
                  band={band}
                  label={`${barLabel(name, a.platform)} of ${SLOTS[slot] ?? ''}`}
                />
              )}
            </div>
          ))}
        </Section>
      ))}
      {findings.length > 0 && (
        <Section title="Findings">
          {findings.map((finding) => (
            <div key={`${finding.rule}${finding.bar ?? ''}`} className="stack">
              <FindingText finding={finding} />
              <Explanation finding={finding} />
              <FixCode screen={worseFirst(finding, a, b)[0]} fix={{ finding, variants: [a, b] }} />
            </div>
          ))}
        </Section>
      )}
      <Section title="What changed">
        {changes.length === 0 ? (
          <p className="hint">Nothing that Edgewise measures.</p>
        ) : (
          <table className="changes">
            <thead>
              <tr>
                <th>Fact</th>
                <th>A</th>
                <th>B</th>
              </tr>
            </thead>
            <tbody>
              {changes.map(({ label, first, second }) => (
                <tr key={label}>
                  <th scope="row">{label}</th>
                  <td>{first}</td>
                  <td>{second}</td>
                </tr>
              ))}
            </tbody>
          </table>
        )}
      </Section>
    </>
  );
}
