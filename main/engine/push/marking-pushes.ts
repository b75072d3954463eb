import type { Device } from '../../devices/device';
import { pushedStylesOn } from '../../store/pushed-styles';
import { withCapture } from '../capture/with-capture';
import { withFacts } from '../capture/measure';

/** The same device, whose frames say so if a style was held at any time while they were taken. */
export function markingPushes(home: string, device: Device): Device {
  return withCapture(device, async (options) => {
    const atStart = pushedStylesOn(home, device.info);
    const frame = await device.capture(options);
    const inFront = frame.screen.app?.id;
    const held = [...atStart, ...pushedStylesOn(home, device.info)].findLast(
      ({ appId }) => !appId || !inFront || appId === inFront,
    );
    return held ? withFacts(frame, { pushedStyle: held.style }) : frame;
  });
}
