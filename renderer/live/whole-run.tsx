import { describeStyle } from '#app/advice/style-wording';
import type { Capture } from '#app/model/capture';
import { BAR_NAMES, barLabel } from '#app/model/terms';
import { useTimeline } from '../engine/run';
import { Section } from '../ui/parts';
import { Advice } from './advice';

const anchorOf = (bar: string) => `whole-run-${bar}`;

/** The bars that no shade alone carries through the run. For the others, a bar's own card says all. */
function useScrimmedBars() {
  const { covering } = useTimeline();
  return BAR_NAMES.flatMap((name) => (covering[name]?.scrim ? [{ name, style: covering[name] }] : []));
}

export function WholeRun({ capture }: { capture: Capture }) {
  return useScrimmedBars().map(({ name, style }) => (
    <Section key={name} title={`${barLabel(name, capture.platform)}, whole run`}>
      <Advice capture={capture} name={name} style={style} live>
        <p id={anchorOf(name)} className="hint">
          One style that passes on every frame seen in this app and theme.
        </p>
      </Advice>
    </Section>
  ));
}

/** The same advice in a line, for the timeline. It leads to the code. */
export function RunSummary() {
  const [first] = useScrimmedBars();
  if (!first) return <span className="grow" />;
  const text = `Whole run: ${describeStyle(first.style)}`;
  const reveal = () => document.getElementById(anchorOf(first.name))?.scrollIntoView({ block: 'center' });
  return (
    <button type="button" className="run-summary grow truncate" title={text} onClick={reveal}>
      {text}
    </button>
  );
}
