import { isCommandName, type CommandName } from '#app/contract/commands';
import { desktop } from '../engine/channels';
import { attempt, receive, send } from '../engine/client';
import { zoomBy } from '../stage/camera';
import { FIT, getState, openCapture, setState, showView } from '../store';
import { copyText, showError, toast } from '../ui/toasts';
import { deleteCaptures } from './deletion';
import { chooseFiles } from './import-files';
import { commandFor, isTyping } from './shortcuts';

const ZOOM_STEP = 1.5;

async function capture(): Promise<void> {
  const made = await attempt('capture', null);
  if (made) toast('Captured.', { actions: [{ label: 'Show', run: () => openCapture(made.id) }] });
}

async function checkLayout(): Promise<void> {
  openCapture(null);
  const result = await attempt('checkLayout', null);
  if (result?.findings === 0)
    toast(result.caveat ?? 'Nothing is hidden under the bars, the cutout or the keyboard.');
}

async function undo(): Promise<void> {
  const undone = await attempt('undo', null);
  if (undone !== undefined) toast(undone ? `Undid ${undone.label}.` : 'There is nothing to undo.');
}

async function toggleTheme(): Promise<void> {
  const value = getState().controls.settings.theme?.value === 'dark' ? 'light' : 'dark';
  await attempt('changeSetting', { name: 'theme', value });
}

async function copyDiagnostics(): Promise<void> {
  const text = await attempt('diagnostics', null);
  if (text) copyText(text, 'the diagnostics');
}

async function toggleRecording(): Promise<void> {
  const isOn = getState().recording === null;
  if ((await attempt('setRecording', isOn)) === undefined) return;
  if (isOn) openCapture(null);
  else showView('problems');
}

const ACTIONS: Record<CommandName, () => void | Promise<void>> = {
  open: () => chooseFiles(false),
  openFolder: () => chooseFiles(true),
  saveAudit: async () => receive(await attempt('saveAudit', null)),
  savePicture: async () => (await import('../stage/picture')).savePicture(),
  copyPicture: async () => (await import('../stage/picture')).copyPicture(),
  undo,
  deleteAll: () => deleteCaptures(getState().captures.map(({ id }) => id)),
  settings: () => setState({ dialog: 'settings' }),
  showLive: () => showView('live'),
  showProblems: () => showView('problems'),
  showCompare: () => showView('compare'),
  showReport: () => showView('report'),
  zoomIn: () => setState(({ camera }) => ({ camera: zoomBy(camera, ZOOM_STEP) })),
  zoomOut: () => setState(({ camera }) => ({ camera: zoomBy(camera, 1 / ZOOM_STEP) })),
  zoomToFit: () => setState({ camera: FIT }),
  capture,
  toggleRecording,
  togglePause: () => send('setPaused', !getState().live?.paused),
  checkLayout,
  toggleTheme,
  sweep: () => setState({ dialog: 'sweep' }),
  shortcuts: () => setState({ dialog: 'shortcuts' }),
  copyDiagnostics,
  saveDiagnostics: () => setState({ dialog: 'diagnostics' }),
};

/** The one way in for buttons, the native menu and the keyboard. It never fails. */
export async function perform(name: CommandName): Promise<void> {
  try {
    await ACTIONS[name]();
  } catch (error) {
    showError(error);
  }
}

export const onCommand = (name: CommandName) => (): void => void perform(name);

export function listenForCommands(): void {
  desktop?.onCommand((name) => {
    if (isCommandName(name)) void perform(name);
  });
  window.addEventListener('keydown', (event) => {
    const name = commandFor(event);
    if (!name || (name === 'undo' && isTyping(event.target))) return;
    // This also keeps the native menu from running the command a second time.
    event.preventDefault();
    void perform(name);
  });
}
