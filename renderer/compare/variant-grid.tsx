import './variant-grid.css';
import { themeOf, variantLabeller } from '#app/audit/variants';
import type { Capture } from '#app/model/capture';
import { groupBy } from '#app/model/group-by';
import { barLabel, type BarName } from '#app/model/terms';
import { useAudit } from '../engine/audit';
import { bandsKey, useBands } from '../engine/pictures';
import { BarStrip } from '../ui/bar-strip';
import { BarVerdict, CaptureVerdict } from '../ui/verdict';

interface Props {
  readonly captures: readonly Capture[];
  readonly bars: readonly BarName[];
  /** The ids of those that show as picked. Without it, a cell is a plain button. */
  readonly picked?: readonly string[];
  readonly onPick: (id: string) => void;
}

function Cell({ capture, label, bars, picked, onPick }: Props & { capture: Capture; label: string }) {
  const id = useAudit().ids.get(capture.name) ?? '';
  const { value: bands } = useBands(bandsKey(id, capture));
  const [onlyBar] = bars.length === 1 ? bars : [];
  return (
    <button
      type="button"
      className="variant-cell stack"
      title={capture.name}
      aria-pressed={picked?.includes(id)}
      onClick={() => onPick(id)}
    >
      <span className="row">
        <span className="grow hint">{label}</span>
        {onlyBar && !capture.pushedStyle ? (
          <BarVerdict capture={capture} name={onlyBar} />
        ) : (
          <CaptureVerdict capture={capture} />
        )}
      </span>
      {bars.map((name) => {
        const [band, title] = [bands?.[name], barLabel(name, capture.platform)];
        return (
          <span key={name} className="variant-bar">
            {band ? (
              <BarStrip bar={capture[name]} band={band} label={title} />
            ) : (
              <span className="hint">{title}</span>
            )}
            {!onlyBar && <BarVerdict capture={capture} name={name} />}
          </span>
        );
      })}
    </button>
  );
}

/** A screen's bars themselves: a column for each theme, and a row for each way that it was seen besides. */
export function VariantGrid(props: Props) {
  const { captures } = props;
  const [labelOf, rowOf] = [variantLabeller(captures), variantLabeller(captures, 'theme')];
  const themes = ['light', 'dark', ''].filter((theme) => captures.some((each) => themeOf(each) === theme));
  const rows = [...groupBy(captures, rowOf)].sort(([a], [b]) =>
    a.localeCompare(b, undefined, { numeric: true }),
  );
  return (
    <div
      className="variant-grid"
      role="group"
      aria-label="Variants"
      style={{ gridTemplateColumns: `repeat(${themes.length}, minmax(0, 420px))` }}
    >
      {rows.flatMap(([row, inRow]) =>
        themes.map((theme) => (
          <div key={`${row}\n${theme}`} className="stack">
            {inRow
              .filter((capture) => themeOf(capture) === theme)
              .map((capture, _, alike) => (
                <Cell
                  key={capture.name}
                  {...props}
                  capture={capture}
                  label={alike.length > 1 ? capture.name : labelOf(capture) || themeOf(capture)}
                />
              ))}
          </div>
        )),
      )}
    </div>
  );
}
