import type { CaptureOptions, Device, Frame } from '../../devices/device';
import { pushedStylesOn } from '../../store/pushed-styles';

/** The same device, whose frames say so if a style was held at any time while they were taken. */
export function markingPushes(home: string, device: Device): Device {
  async function capture(options: CaptureOptions): Promise<Frame> {
    const atStart = pushedStylesOn(home, device.info);
    const frame = await device.capture(options);
    const inFront = frame.screen.app?.id;
    const held = [...atStart, ...pushedStylesOn(home, device.info)].findLast(
      ({ appId }) => !appId || !inFront || appId === inFront,
    );
    return held ? { ...frame, screen: { ...frame.screen, pushedStyle: held.style } } : frame;
  }

  return new Proxy(device, {
    get(target, key) {
      const member: unknown = key === 'capture' ? capture : Reflect.get(target, key);
      return typeof member === 'function' ? (member.bind(target) as unknown) : member;
    },
  });
}
