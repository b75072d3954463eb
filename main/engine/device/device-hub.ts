import { EventEmitter } from 'node:events';
import type { Device, DeviceList, DeviceSource } from '../../devices/device';

/** The devices of all sources as one list. It emits `change` with those that have just appeared. */
export class DeviceHub extends EventEmitter<{ change: [appeared: Device[]] }> {
  readonly #lists: DeviceList[];

  constructor(sources: readonly DeviceSource[], signal: AbortSignal) {
    super();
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
    this.#lists[index] = list;
    this.emit(
      'change',
      list.devices.filter((device) => !known.has(device)),
    );
  }
}
