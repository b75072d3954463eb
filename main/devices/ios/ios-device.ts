import { isBlack } from '../black';
import type { CaptureOptions, Device, Frame } from '../device';
import { describeFrame } from './describe-frame';
import { screenshot } from './screenshot';
import { iosSettings, readAppearance } from './settings';
import type { Simctl } from './simctl';
import { parseScreens, type Simulator, type SimulatorScreen } from './simctl-output';

export function iosDevice(simulator: Simulator, simctl: Simctl): Device {
  const { udid, name } = simulator;
  let screens: SimulatorScreen[] | undefined;

  async function readScreens(signal: AbortSignal): Promise<SimulatorScreen[]> {
    const output = await simctl(['io', udid, 'enumerate'], signal).catch(() => signal.throwIfAborted());
    return (screens = parseScreens(typeof output === 'string' ? output : ''));
  }

  function shoot(screenId: string | undefined, signal: AbortSignal) {
    const display = screenId ? [`--display=${screenId}`] : [];
    return screenshot(name, (file) =>
      simctl(['io', udid, 'screenshot', '--type=png', '--mask=ignored', ...display, file], signal),
    );
  }

  /** On a phone with two panels, the one that is not in use gives a black picture and no error. */
  async function shootLitScreen(panels: readonly SimulatorScreen[], signal: AbortSignal) {
    if (panels.length > 1) {
      for (const { id: screenId } of panels) {
        const pixels = await shoot(screenId, signal);
        if (!isBlack(pixels)) return { pixels, screenId };
      }
    }
    return {
      pixels: await shoot(undefined, signal),
      screenId: panels[0]?.id,
    };
  }

  async function capture({ signal }: CaptureOptions): Promise<Frame> {
    const [known, reading] = [screens, readScreens(signal)];
    const [current, shot, theme] = await Promise.all([
      reading,
      known ? shootLitScreen(known, signal) : reading.then((panels) => shootLitScreen(panels, signal)),
      readAppearance(simctl, udid, signal),
    ]);
    const rotation = current.find(({ id }) => id === shot.screenId)?.rotation ?? null;
    return describeFrame(simulator, shot.pixels, { rotation, theme });
  }

  return {
    info: { id: udid, name, platform: 'ios', kind: 'simulator', state: 'ready', help: null },
    capture,
    async openLink(url, signal) {
      await simctl(['openurl', udid, url], signal);
    },
    settings: iosSettings(simctl, simulator),
  };
}
