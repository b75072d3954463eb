import { LoaderCircle, Moon, Sparkles, Sun, Undo2 } from 'lucide-react';
import type { SettingName } from '#app/model/device';
import { describeValue, SETTING_LABELS } from '#app/model/sweep-plan';
import { attempt } from '../engine/client';
import { useStore } from '../store';
import { IconButton, Segmented, Select } from '../ui/controls';
import { useBusy } from '../ui/hooks';

const THEMES = [
  { value: 'light', label: 'Light theme', icon: Sun },
  { value: 'dark', label: 'Dark theme', icon: Moon },
];

export function labelOfValue(name: SettingName, value: string): string {
  const words = name === 'navigation' ? { gesture: 'gestures', buttons: '3 buttons' }[value] : undefined;
  return (words ?? describeValue(name, value)).replace(/^./, (first) => first.toUpperCase());
}

/** Only what this device supports is offered. */
export function DeviceSwitches() {
  const { settings, changed } = useStore((state) => state.controls);
  const disabled = useStore((state) => state.task !== null);
  const [busy, run] = useBusy();
  const change = (name: SettingName, value: string) => run(attempt('changeSetting', { name, value }));
  const clean = settings.cleanStatusBar?.value === 'on';

  return (
    <div className="switches row grow" role="group" aria-label="Device settings" aria-busy={busy}>
      {busy && <LoaderCircle className="spin muted" aria-hidden />}
      {changed && (
        <IconButton
          label="Put the device's settings back"
          icon={Undo2}
          disabled={disabled}
          onClick={() => run(attempt('restoreSettings', null))}
        />
      )}
      {settings.theme && (
        <Segmented
          label="Device theme"
          value={settings.theme.value ?? ''}
          choices={THEMES}
          disabled={disabled}
          onChange={(value) => change('theme', value)}
        />
      )}
      {(['navigation', 'rotation', 'cutout'] as const).map(
        (name) =>
          settings[name] && (
            <Select
              key={name}
              label={SETTING_LABELS[name]}
              value={settings[name].value ?? ''}
              choices={settings[name].choices.map((value) => ({ value, label: labelOfValue(name, value) }))}
              disabled={disabled}
              onChange={(value) => change(name, value)}
            />
          ),
      )}
      {settings.cleanStatusBar && (
        <IconButton
          label={SETTING_LABELS.cleanStatusBar}
          icon={Sparkles}
          aria-pressed={clean}
          disabled={disabled}
          onClick={() => change('cleanStatusBar', clean ? 'off' : 'on')}
        />
      )}
    </div>
  );
}
