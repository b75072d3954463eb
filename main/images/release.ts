import { MessageChannel } from 'node:worker_threads';
import type { Pixels } from '#app/model/pixels';

const { port1: nowhere } = new MessageChannel();
nowhere.close();

/**
 * Frees a decoded picture now, by transferring it to a closed port; it cannot be read afterwards. Left to the
 * collector, a run of 10 MB pictures forces a full collection every few files and fragments the heap.
 */
export function release({ data }: Pick<Pixels, 'data'>): void {
  nowhere.postMessage(null, [data.buffer as ArrayBuffer]);
}
