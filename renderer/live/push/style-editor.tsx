import { useRef, useState } from 'react';
import type { Capabilities } from '#app/protocol/messages';
import type { Style, StyleField } from '#app/model/style';
import type { Scrim } from '#app/model/terms';
import { Segmented } from '../../ui/controls';

const SETTLE_MS = 200;
const OWN = { value: 'app', label: "App's" };
const SHADES = [OWN, { value: 'light', label: 'Light' }, { value: 'dark', label: 'Dark' }];
const SWITCH = [OWN, { value: 'true', label: 'On' }, { value: 'false', label: 'Off' }];

type Kind = 'shade' | 'color' | 'scrim' | 'switch';
const GROUPS: Record<string, Partial<Record<StyleField, readonly [label: string, kind: Kind]>>> = {
  'Status bar': {
    statusIcons: ['Icons', 'shade'],
    statusScrim: ['Scrim', 'scrim'],
    statusColor: ['Colour', 'color'],
    statusContrastEnforced: ['Enforce contrast', 'switch'],
    statusVisible: ['Visible', 'switch'],
  },
  'Navigation bar': {
    navigationIcons: ['Icons', 'shade'],
    navigationScrim: ['Scrim', 'scrim'],
    navigationColor: ['Colour', 'color'],
    dividerColor: ['Divider', 'color'],
    navigationContrastEnforced: ['Enforce contrast', 'switch'],
    navigationVisible: ['Visible', 'switch'],
  },
  Window: { edgeToEdge: ['Edge to edge', 'switch'] },
};

const fromHex = (hex: string): Scrim => ({
  color: hex.slice(0, 7),
  alpha: parseInt(hex.slice(7) || 'ff', 16) / 255,
});
const toHex = ({ color, alpha }: Scrim) =>
  color +
  Math.round(alpha * 255)
    .toString(16)
    .padStart(2, '0');

interface PaintProps {
  readonly label: string;
  readonly value: Scrim | undefined;
  readonly initial: Scrim;
  readonly disabled: boolean;
  readonly onChange: (value: Scrim | undefined) => void;
}

/** A colour with an alpha. While it is dragged, only where it comes to rest is passed on. */
function Paint({ label, value, initial, disabled, onChange }: PaintProps) {
  const [draft, setDraft] = useState<Scrim | null>(null);
  const timer = useRef<number>(undefined);
  const shown = draft ?? value ?? initial;
  const off = disabled || !value;

  function adjust(next: Scrim): void {
    setDraft(next);
    clearTimeout(timer.current);
    timer.current = setTimeout(() => onChange(next), SETTLE_MS);
  }

  return (
    <span className="paint row" onBlur={() => setDraft(null)}>
      <input
        type="checkbox"
        aria-label={`Set ${label}`}
        checked={!!value}
        disabled={disabled}
        onChange={({ target }) => onChange(target.checked ? shown : undefined)}
      />
      <input
        type="color"
        aria-label={label}
        value={shown.color}
        disabled={off}
        onChange={({ target }) => adjust({ ...shown, color: target.value })}
      />
      <input
        type="range"
        aria-label={`${label} opacity`}
        value={Math.round(shown.alpha * 100)}
        disabled={off}
        onChange={({ target }) => adjust({ ...shown, alpha: target.valueAsNumber / 100 })}
      />
      <span className="hint">{value && `${Math.round(shown.alpha * 100)}%`}</span>
    </span>
  );
}

interface ControlProps {
  readonly kind: Kind;
  readonly label: string;
  readonly value: Style[StyleField];
  readonly disabled: boolean;
  readonly onChange: (value: Style[StyleField]) => void;
}

function Control({ kind, value, onChange, ...common }: ControlProps) {
  if (kind === 'scrim') {
    return (
      <Paint
        {...common}
        value={typeof value === 'object' ? value : undefined}
        initial={{ color: '#000000', alpha: 0.4 }}
        onChange={onChange}
      />
    );
  }
  if (kind === 'color') {
    const paint = typeof value === 'string' ? fromHex(value) : undefined;
    return (
      <Paint
        {...common}
        value={paint}
        initial={{ color: '#000000', alpha: 1 }}
        onChange={(next) => onChange(next && toHex(next))}
      />
    );
  }
  const parse = (text: string) =>
    text === OWN.value ? undefined : kind === 'shade' ? text : text === 'true';
  const chosen = typeof value === 'string' || typeof value === 'boolean' ? String(value) : OWN.value;
  return (
    <Segmented
      {...common}
      value={chosen}
      choices={kind === 'shade' ? SHADES : SWITCH}
      onChange={(text) => onChange(parse(text))}
    />
  );
}

interface Props {
  /** Tells its controls from those of another editor on the page. */
  readonly name: string;
  readonly style: Style;
  readonly capabilities: Capabilities;
  readonly onChange: (style: Style) => void;
}

/** Every field of a style. One that this app would ignore is greyed out, with the reason. */
export function StyleEditor({ name, style, capabilities, onChange }: Props) {
  const set = (field: string, value: Style[StyleField]) =>
    onChange(
      Object.fromEntries(
        Object.entries({ ...style, [field]: value }).filter(([, each]) => each !== undefined),
      ),
    );
  const whyNot = (field: string | undefined) => {
    const capability = capabilities[field ?? ''];
    return capability?.supported ? null : (capability?.reason ?? 'This companion cannot set it.');
  };

  return Object.entries(GROUPS).map(([group, fields]) => (
    <fieldset key={group} className="style-group">
      <legend>{group}</legend>
      {Object.entries(fields).map(([field, [label, kind]], index, all) => {
        const reason = whyNot(field);
        const sharedWithNext = index + 1 < all.length && reason === whyNot(all[index + 1]?.[0]);
        return (
          <div key={field} className="setting" data-field={field}>
            <span className={reason ? 'muted' : ''}>{label}</span>
            <Control
              kind={kind}
              label={`${name}: ${group} ${label.toLowerCase()}`}
              value={style[field as StyleField]}
              disabled={reason !== null}
              onChange={(value) => set(field, value)}
            />
            {reason && !sharedWithNext && <p className="hint">{reason}</p>}
          </div>
        );
      })}
    </fieldset>
  ));
}
