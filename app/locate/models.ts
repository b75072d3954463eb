import { NO_EDGES, type Size } from '../model/geometry';
import { IOS_MODELS, iosLayout, type IosModel, iosModelsBySize } from '../model/ios-models';
import type { Screen } from '../model/screen';
import type { NavigationMode } from '../model/terms';

/** A layout that the user can say a picture has. It is scaled to the picture's size. */
export interface DeviceModel {
  /** Saved with the user's corrections, so it never changes. */
  readonly name: string;
  /** For people, where other models share the screen. */
  readonly label?: string;
  readonly platform: 'android' | 'ios';
  /** The screen with this model's insets and scale. */
  apply(screen: Screen, size: Size): Screen;
}

/** Such as `iPhone 14 Pro, 15, 15 Pro, 16`. iPads have too many long names to list. */
function labelOf({ name, types: [, ...others] }: IosModel): string {
  if (!name.startsWith('iPhone')) return others.length > 0 ? `${name} and alike` : name;
  return [name, ...others.map((type) => type.replace(/-+/g, ' ').replace('iPhone', '').trim())].join(', ');
}

function fromIos(model: IosModel): DeviceModel {
  return {
    name: model.name,
    label: labelOf(model),
    platform: 'ios',
    apply(screen, size) {
      const { insets, scale } = iosLayout(model, { size, rotation: size.width > size.height ? 90 : 0 });
      return { ...screen, platform: 'ios', insets, display: { ...screen.display, scale } };
    },
  };
}

function android(
  name: string,
  widthDp: number,
  statusDp: number,
  navigationMode: NavigationMode,
): DeviceModel {
  return {
    name,
    platform: 'android',
    apply(screen, { width, height }) {
      const scale = Math.min(width, height) / widthDp;
      const isPhoneOnItsSide = width > height && widthDp < 600;
      const buttonsSide = isPhoneOnItsSide ? 'right' : 'bottom';
      const navigation =
        navigationMode === 'gesture'
          ? { bottom: Math.round(24 * scale) }
          : { [buttonsSide]: Math.round(48 * scale) };
      return {
        ...screen,
        platform: 'android',
        insets: {
          source: 'model',
          // On its side a phone's cutout no longer deepens the status bar.
          statusBars: { ...NO_EDGES, top: Math.round((isPhoneOnItsSide ? 24 : statusDp) * scale) },
          navigationBars: { ...NO_EDGES, ...navigation },
        },
        display: { ...screen.display, scale, navigationMode },
      };
    },
  };
}

export const DEVICE_MODELS: readonly DeviceModel[] = [
  android('Android phone, gestures', 411, 24, 'gesture'),
  android('Android phone, buttons', 411, 24, 'buttons'),
  android('Android phone with cutout, gestures', 411, 48, 'gesture'),
  android('Android phone with cutout, buttons', 411, 48, 'buttons'),
  android('Android tablet, gestures', 800, 24, 'gesture'),
  android('Android tablet, buttons', 800, 24, 'buttons'),
  ...IOS_MODELS.map(fromIos),
];

/** Android devices have these sizes too, so they say nothing of the platform. */
const SHARED_SIZES = ['1080x1920', '1080x2340', '1536x2048'];

/** The iOS model that takes screenshots of exactly this size. */
export function modelBySize(size: Size, platform: Screen['platform']): DeviceModel | undefined {
  const key = `${Math.min(size.width, size.height)}x${Math.max(size.width, size.height)}`;
  if (platform === 'android' || (platform === 'unknown' && SHARED_SIZES.includes(key))) return undefined;
  const [model] = iosModelsBySize(size);
  return model && fromIos(model);
}
