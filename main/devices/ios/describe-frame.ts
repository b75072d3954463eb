import type { Size } from '#app/model/geometry';
import { iosLayout, iosModelByType, iosModelsBySize, type IosModel } from '#app/model/ios-models';
import type { Pixels } from '#app/model/pixels';
import { UNKNOWN_SCREEN } from '#app/model/screen';
import type { Rotation, Theme } from '#app/model/terms';
import type { Frame } from '../device';
import { upright } from './upright';

export interface IosDevice {
  readonly udid: string;
  readonly name: string;
  /** Such as `17.2`. */
  readonly version: string;
  /** A simulator's device-type identifier, or its last part. */
  readonly deviceType: string | null;
}

/** A device type newer than the table may still have a screen that is in it. */
function modelOf({ deviceType }: IosDevice, size: Size): IosModel | undefined {
  const fitting = iosModelsBySize(size);
  const named = iosModelByType(deviceType ?? '');
  return named && fitting.includes(named) ? named : fitting.at(deviceType ? -1 : 0);
}

/** A screenshot, turned upright and given its model's safe area. */
export function describeFrame(
  device: IosDevice,
  saved: Pixels,
  reported: { readonly rotation: Rotation | null; readonly theme: Theme | null },
): Frame {
  const { udid, name, version } = device;
  const model = modelOf(device, saved);
  const { pixels, rotation } = upright(saved, reported.rotation, model);
  const layout =
    model && iosLayout(model, { rotation: rotation ?? 0, osVersion: parseInt(version, 10), size: pixels });
  return {
    pixels,
    screen: {
      platform: 'ios',
      theme: reported.theme,
      insets: layout?.insets ?? UNKNOWN_SCREEN.insets,
      display: {
        ...UNKNOWN_SCREEN.display,
        scale: layout?.scale ?? null,
        rotation,
        navigationMode: model?.homeIndicator ? 'gesture' : null,
        cutouts: layout?.cutouts ?? [],
      },
      device: { id: udid, name, os: `iOS ${version}`.trim(), apiLevel: null },
      app: null,
      notes: layout ? [] : ["This model's safe area is not known, so the bars were found in the pixels."],
    },
  };
}
