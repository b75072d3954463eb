import { useEffect, useState, type ReactNode } from 'react';
import type { Finding } from '#app/model/finding';
import type { Capture } from '#app/model/capture';
import { setState } from '../store';
import { Explanation, FindingText } from '../ui/finding-text';
import { FixCode } from '../ui/lazy-fix-code';
import { Callout, Section } from '../ui/parts';
import { caveatsOf } from '#app/report/verdict-wording';
import { useVariants } from './variants';

/** Stays the same from frame to frame while the ratio in the message changes. */
const keyOf = ({ rule, bar, element, rect }: Finding) =>
  [rule, bar, element?.name, element && rect?.x, element && rect?.y].join();

export function Findings({ capture, aside }: { capture: Capture; aside: ReactNode }) {
  const { findings, checked } = capture;
  const variants = useVariants(capture);
  const [chosenKey, setChosenKey] = useState<string | null>(null);
  const chosen = findings.find((finding) => keyOf(finding) === chosenKey);
  const spotlight = chosen?.rect ?? null;
  useEffect(() => {
    setState({ spotlight });
    return () => setState({ spotlight: null });
  }, [spotlight]);

  return (
    <Section title={findings.length > 0 ? `Findings · ${findings.length}` : 'Findings'} aside={aside}>
      {findings.length === 0 && checked.bars && (
        <p className="hint">{checked.layout ? 'None in the bars or the layout.' : 'None in the bars.'}</p>
      )}
      {findings.length > 0 && (
        <ul className="findings">
          {findings.map((finding, index) => (
            <li key={index} className="stack">
              <button
                type="button"
                className="item"
                title="Locate it, and show why and how to fix it"
                aria-expanded={finding === chosen}
                onClick={() => setChosenKey(finding === chosen ? null : keyOf(finding))}
              >
                <FindingText finding={finding} />
              </button>
              {finding === chosen && (
                <div className="stack">
                  <Explanation finding={finding} />
                  <FixCode screen={capture} fix={{ finding, variants }} />
                </div>
              )}
            </li>
          ))}
        </ul>
      )}
      {caveatsOf(capture).map((note) => (
        <Callout key={note}>{note}</Callout>
      ))}
    </Section>
  );
}
