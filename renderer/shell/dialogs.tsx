import { ClipboardCopy, Keyboard } from 'lucide-react';
import { COMMANDS, type CommandName } from '#app/contract/commands';
import { BUNDLE_WARNING } from '#app/model/bundle';
import { attempt, prefer } from '../engine/client';
import { setState, useStore, type DialogName } from '../store';
import { Button, Checkbox, Segmented, TextField } from '../ui/controls';
import { Dialog } from '../ui/parts';
import { toast } from '../ui/toasts';
import { onCommand } from './commands';
import { shortcutOf } from './shortcuts';
import { SweepForm } from './sweep-form';

const APPEARANCES = [
  { value: 'system', label: 'System' },
  { value: 'light', label: 'Light' },
  { value: 'dark', label: 'Dark' },
] as const;

const SCREEN_KEYS = {
  'Move the cursor, or pan': 'Arrows',
  'Tap, pick or measure at the cursor': 'Enter',
  'Scroll the device': 'Page Up, Page Down',
  'Back, or clear the tool': 'Esc',
};

function Settings() {
  const { minContrast, appearance, adbPath, mirror } = useStore((state) => state.preferences);
  return (
    <>
      <label className="setting">
        Minimum contrast
        <TextField
          type="number"
          required
          min={1}
          max={21}
          step="any"
          value={String(minContrast)}
          onCommit={(text) => prefer({ minContrast: Number(text) })}
        />
        <span className="hint">WCAG asks 3 of icons and 4.5 of text.</span>
      </label>
      <div className="setting">
        Appearance
        <Segmented
          label="Appearance"
          value={appearance}
          choices={APPEARANCES}
          onChange={(value) => prefer({ appearance: value })}
        />
      </div>
      <div className="setting">
        Live view
        <Checkbox checked={mirror} onChange={(checked) => prefer({ mirror: checked })}>
          Show video while the screen moves
        </Checkbox>
        <span className="hint">Verdicts always come from lossless frames.</span>
      </div>
      <label className="setting">
        Path to adb
        <TextField
          value={adbPath}
          placeholder="Found by itself"
          onCommit={(text) => prefer({ adbPath: text.trim() })}
        />
        <span className="hint">Used only when no adb server is running.</span>
      </label>
      <div className="row">
        <Button icon={Keyboard} onClick={onCommand('shortcuts')}>
          Keyboard shortcuts
        </Button>
        <Button icon={ClipboardCopy} onClick={onCommand('copyDiagnostics')}>
          Copy diagnostics
        </Button>
      </div>
    </>
  );
}

function Shortcuts() {
  const commands = (Object.keys(COMMANDS) as CommandName[]).map((name) => [
    COMMANDS[name].label.replace('…', ''),
    shortcutOf(name),
  ]);
  return (
    <div className="shortcuts" tabIndex={0} role="group" aria-label="All shortcuts">
      <table>
        <tbody>
          {[...commands, ...Object.entries(SCREEN_KEYS)].map(
            ([label, keys]) =>
              keys && (
                <tr key={label}>
                  <th scope="row">{label}</th>
                  <td>
                    <kbd>{keys}</kbd>
                  </td>
                </tr>
              ),
          )}
        </tbody>
      </table>
    </div>
  );
}

function SaveDiagnostics() {
  const save = async () => {
    const delivery = await attempt('saveDiagnostics', null);
    if (delivery && 'path' in delivery) toast(`Saved ${delivery.path}`);
  };
  return (
    <form method="dialog" className="stack" onSubmit={() => void save()}>
      <p>{BUNDLE_WARNING}</p>
      <Button type="submit" look="primary">
        Choose a folder…
      </Button>
    </form>
  );
}

const DIALOGS = {
  diagnostics: { title: 'Save diagnostics', Content: SaveDiagnostics },
  settings: { title: 'Settings', Content: Settings },
  shortcuts: { title: 'Keyboard shortcuts', Content: Shortcuts },
  sweep: { title: 'Sweep', Content: SweepForm },
};

export function Dialogs({ name }: { name: DialogName }) {
  const { title, Content } = DIALOGS[name];
  return (
    <Dialog key={name} title={title} onClose={() => setState({ dialog: null })}>
      <Content />
    </Dialog>
  );
}
