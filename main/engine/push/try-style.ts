import { inspect } from '#app/inspect';
import type { FieldResults, Style } from '#app/model/style';
import { judgeTrial } from '#app/findings/pairs/style-not-applied';
import type { Capture } from '#app/model/capture';
import type { Device, Frame } from '../../devices/device';
import { sameBar } from '../capture/frame-changes';
import { captureSettled } from '../capture/settle';
import type { StyleHold } from './style-hold';
import { identify } from '#app/evidence/identity';

/** A style shows within a few frames, so a screen that is still moving after this is moving by itself. */
const GIVE_UP_MS = 1500;

export interface Measured {
  readonly frame: Frame;
  readonly capture: Capture;
}

export interface StyleTrial {
  readonly before: Measured;
  /** Its findings include `style-not-applied`. */
  readonly after: Measured;
  readonly fields: FieldResults;
}

/** Measures, pushes a style, and measures again. The style stays in force. */
export async function tryStyle(
  device: Device,
  hold: StyleHold,
  style: Style,
  options: { minContrast: number; signal: AbortSignal; inForce?: Style },
): Promise<StyleTrial> {
  const { minContrast, signal, inForce = {} } = options;
  const measured = (moment: string, frame: Frame): Measured => ({
    frame,
    capture: inspect(
      `${device.info.name} · ${moment}`,
      frame.pixels,
      { ...frame.screen, ...identify({ ...frame.screen, name: device.info.name }, null) },
      { minContrast },
    ),
  });

  const before = measured('before', await device.capture({ signal }));
  const fields = await hold.apply(style);
  const after = measured('after', await captureSettled(device, signal, GIVE_UP_MS));

  // A field that was already pushed has had its effect, so only the new ones can be judged.
  const isNew = ([field, value]: [string, unknown]) =>
    JSON.stringify(value) !== JSON.stringify(inForce[field as keyof Style]);
  const findings = judgeTrial({
    hello: hold.link.hello,
    style: Object.fromEntries(Object.entries(style).filter(isNew)),
    fields,
    before: before.capture,
    after: after.capture,
    repainted: {
      statusBar: !sameBar(before.frame, after.frame, 'statusBar'),
      navigationBar: !sameBar(before.frame, after.frame, 'navigationBar'),
    },
  });
  const capture = { ...after.capture, findings: [...findings, ...after.capture.findings] };
  return { before, after: { ...after, capture }, fields };
}
