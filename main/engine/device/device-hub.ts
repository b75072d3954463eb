import { EventEmitter } from 'node:events';
import type { Device, DeviceList, DeviceSource } from '../../devices/device';
import { markingPushes } from '../push/marking-pushes';

/** The devices of all sources as one list. It emits `change` with those that have just appeared. */
export class DeviceHub extends EventEmitter<{ change: [appeared: Device[]] }> {
  readonly #lists: DeviceList[];
  readonly #home: string;
  readonly #marking = new WeakMap<Device, Device>();

  constructor(home: string, sources: readonly DeviceSource[], signal: AbortSignal) {
    super();
    this.#home = home;
    this.setMaxListeners(0);
    this.#lists = sources.map(() => ({ devices: [], problem: null }));
    // Later, so that whoever made the hub can listen first.
    queueMicrotask(() => {
      sources.forEach((source, index) => source.watch((list) => this.#update(index, list), signal));
    });
  }

  get all(): Device[] {
    return this.#lists.flatMap(({ devices }) => devices);
  }

  get problems(): string[] {
    return this.#lists.map(({ problem }) => problem).filter((problem) => problem !== null);
  }

  find(id: string): Device | undefined {
    return this.all.find(({ info }) => info.id === id);
  }

  #update(index: number, list: DeviceList): void {
    const known = new Set(this.all);
    const devices = list.devices.map((device) => {
      const marking = this.#marking.get(device) ?? markingPushes(this.#home, device);
      this.#marking.set(device, marking);
      return marking;
    });
    this.#lists[index] = { ...list, devices };
    this.emit(
      'change',
      devices.filter((device) => !known.has(device)),
    );
  }
}
