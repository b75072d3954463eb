import type { Size } from '#app/model/geometry';
import { iosLayout, iosModelByType, iosModelsBySize, type IosModel } from '#app/model/ios-models';
import { UNKNOWN_SCREEN, type Screen } from '#app/model/screen';
import type { Rotation, Theme } from '#app/model/terms';
import { isBlack } from '../black';
import type { CaptureOptions, Device, Frame } from '../device';
import { screenshot } from './screenshot';
import { iosSettings, readAppearance } from './settings';
import type { Simctl } from './simctl';
import { parseScreens, type Simulator, type SimulatorScreen } from './simctl-output';
import { upright } from './upright';

export function iosDevice(simulator: Simulator, simctl: Simctl): Device {
  const { udid, name } = simulator;
  let screens: SimulatorScreen[] | undefined;

  async function readScreens(signal: AbortSignal): Promise<SimulatorScreen[]> {
    const output = await simctl(['io', udid, 'enumerate'], signal).catch(() => signal.throwIfAborted());
    return (screens = parseScreens(typeof output === 'string' ? output : ''));
  }

  /** On a phone with two panels, the one that is not in use gives a black picture and no error. */
  async function shootLitScreen(panels: readonly SimulatorScreen[], signal: AbortSignal) {
    if (panels.length > 1) {
      for (const { id: screenId } of panels) {
        const pixels = await screenshot(simctl, { udid, screenId }, signal);
        if (!isBlack(pixels)) return { pixels, screenId };
      }
    }
    return {
      pixels: await screenshot(simctl, { udid, screenId: undefined }, signal),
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
    const model = modelOf(simulator, shot.pixels);
    const reported = current.find(({ id }) => id === shot.screenId)?.rotation ?? null;
    const { pixels, rotation } = upright(shot.pixels, reported, model);
    return { pixels, screen: describeScreen(simulator, { model, size: pixels, rotation, theme }) };
  }

  return {
    info: { id: udid, name, platform: 'ios', kind: 'simulator', state: 'ready', help: null },
    capture,
    settings: iosSettings(simctl, simulator),
  };
}

/** A device type newer than the table may still have a screen that is in it. */
function modelOf({ deviceType }: Simulator, size: Size): IosModel | undefined {
  const fitting = iosModelsBySize(size);
  const named = iosModelByType(deviceType ?? '');
  return named && fitting.includes(named) ? named : fitting.at(deviceType ? -1 : 0);
}

interface Seen {
  readonly model: IosModel | undefined;
  readonly size: Size;
  readonly rotation: Rotation | null;
  readonly theme: Theme | null;
}

function describeScreen({ udid, name, version }: Simulator, { model, size, rotation, theme }: Seen): Screen {
  const layout =
    model && iosLayout(model, { rotation: rotation ?? 0, osVersion: parseInt(version, 10), size });
  return {
    platform: 'ios',
    theme,
    insets: layout?.insets ?? UNKNOWN_SCREEN.insets,
    display: {
      ...UNKNOWN_SCREEN.display,
      scale: layout?.scale ?? null,
      rotation,
      navigationMode: model?.homeIndicator ? 'gesture' : null,
      cutouts: layout?.cutouts ?? [],
    },
    device: { id: udid, name, os: `iOS ${version}`, apiLevel: null },
    app: null,
    notes: layout ? [] : ["This model's safe area is not known, so the bars were found in the pixels."],
  };
}
