import type { Device } from '../../devices/device';

/** The same device in all but how it captures. */
export function withCapture(device: Device, capture: Device['capture']): Device {
  return new Proxy(device, {
    get(target, key) {
      const member: unknown = key === 'capture' ? capture : Reflect.get(target, key);
      return typeof member === 'function' ? (member.bind(target) as unknown) : member;
    },
  });
}
