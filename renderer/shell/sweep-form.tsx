import { useState } from 'react';
import { combinationsOf, SETTING_LABELS, SWEPT_SETTINGS, type SweepPlan } from '#app/model/sweep-plan';
import { useStore } from '../store';
import { Button, Checkbox } from '../ui/controls';
import { labelOfValue } from './device-switches';
import { sweep } from './sweep';

export function SweepForm() {
  const settings = useStore((state) => state.controls.settings);
  const [plan, setPlan] = useState<SweepPlan>({ theme: settings.theme?.choices ?? [] });
  const canScroll = useStore(({ live }) => live?.can.input === true && live.can.viewTree);
  const saved = useStore((state) => state.project?.notes.links);
  const [scroll, setScroll] = useState(false);
  const [opensLinks, setOpensLinks] = useState(false);
  const [text, setText] = useState(saved?.join('\n') ?? '');
  const links = opensLinks
    ? text
        .split('\n')
        .map((line) => line.trim())
        .filter(Boolean)
    : [];
  const offered = [...SWEPT_SETTINGS].reverse().filter((name) => settings[name]);
  const count = combinationsOf(plan).length * Math.max(1, links.length);
  if (offered.length === 0) return <p>Connect a device, or choose the demo phone, to sweep its settings.</p>;

  return (
    <form method="dialog" className="stack" onSubmit={() => void sweep({ plan, links, scroll })}>
      <p className="muted">
        Captures this screen in every combination that you tick, then puts the device&apos;s settings back. A
        row with no tick stays as it is.
      </p>
      {offered.map((name) => {
        const choices = settings[name]?.choices ?? [];
        const isTicked = (value: string) => plan[name]?.includes(value) ?? false;
        const tick = (value: string, ticked: boolean) =>
          setPlan({ ...plan, [name]: choices.filter((each) => (each === value ? ticked : isTicked(each))) });
        return (
          <div key={name} className="setting" role="group" aria-label={SETTING_LABELS[name]}>
            {SETTING_LABELS[name]}
            <div className="row wrap">
              {choices.map((value) => (
                <Checkbox key={value} checked={isTicked(value)} onChange={(ticked) => tick(value, ticked)}>
                  {labelOfValue(name, value)}
                </Checkbox>
              ))}
            </div>
          </div>
        );
      })}
      <div className="setting">
        Also
        <div>
          {canScroll && (
            <Checkbox checked={scroll} onChange={setScroll}>
              Scroll the list to its end and back
            </Checkbox>
          )}
          <Checkbox checked={opensLinks} onChange={setOpensLinks}>
            Open deep links, and sweep each
          </Checkbox>
        </div>
      </div>
      {opensLinks && (
        <textarea
          className="field"
          aria-label="Deep links"
          placeholder="One on each line, such as myapp://settings"
          required
          rows={4}
          value={text}
          onChange={({ target }) => setText(target.value)}
        />
      )}
      <Button type="submit" look="primary">
        {count === 1 ? 'Capture 1 variant' : `Capture ${count} variants`}
      </Button>
    </form>
  );
}
