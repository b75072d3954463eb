import type { Socket } from 'node:net';
import { UserError } from '#app/model/errors';
import type { Size } from '#app/model/geometry';
import type { VideoPacket } from '../../device';
import { pause } from '../../waiting';
import type { Shell } from '../shell';
import { REFRESH_MS, type StateReader } from '../state-reader';
import { AccessUnitSplitter } from './access-units';

/** A silence this long is taken for the end of a picture. It doubles whenever that proves wrong. */
const FIRST_QUIET_MS = 50;
const MAX_QUIET_MS = 800;
/** A recorder that ends sooner than this, several times running, is failing rather than reaching its limit. */
const SHORTEST_RUN_MS = 500;
const MAX_SHORT_RUNS = 3;
/** The long side of the size that `screenrecord` falls back to, and so of one that the encoder takes. */
const FALLBACK_PX = 1280;
/** Encoders round sizes a little. Beyond this the picture has black bars. */
const SAME_SHAPE = 0.02;

/** Streams `screenrecord`, starting it again at its time limit and when the screen turns, folds or wakes. */
export async function* mirror(
  shell: Shell,
  states: StateReader,
  signal: AbortSignal,
): AsyncGenerator<VideoPacket> {
  let quietMs = FIRST_QUIET_MS;
  let shortRuns = 0;
  let shrink = false;
  while (!signal.aborted) {
    const run = new AbortController();
    const stop = () => run.abort();
    signal.addEventListener('abort', stop);
    try {
      while (await isAsleep(states, run.signal)) await pause(REFRESH_MS, run.signal);
      const started = performance.now();
      const shape = await shapeOf(states, run.signal);
      const { size } = (await states.recent(run.signal)).dump;
      const panel = await states.panel(run.signal);
      const options = `${panel ? ` --display-id ${panel.id}` : ''}${shrink && size ? ` --size ${shrunk(size)}` : ''}`;
      const socket = await shell.open(`exec:screenrecord --output-format=h264${options} -`, run.signal);
      void untilReshaped(states, shape, run.signal).then(stop, stop);

      const ending: Ending = yield* record(socket, quietMs, shell, shrink ? null : size);
      if (ending === 'pillarboxed') shrink = true;
      else if (ending === 'torn') quietMs = Math.min(quietMs * 2, MAX_QUIET_MS);
      else if (!run.signal.aborted)
        shortRuns = performance.now() - started < SHORTEST_RUN_MS ? shortRuns + 1 : 0;
      if (shortRuns >= MAX_SHORT_RUNS) throw noVideo(shell, 'its recorder keeps stopping');
    } catch (error) {
      // With the panel off the recorder will not start, and that is no fault of the device.
      if (!run.signal.aborted && !(await isAsleep(states, signal).catch(() => signal.aborted))) throw error;
    } finally {
      signal.removeEventListener('abort', stop);
      stop();
    }
  }
}

const noVideo = (shell: Shell, reason: string) =>
  new UserError(`${shell.name} sends no video (${reason}), so stills are shown instead.`);

async function isAsleep(states: StateReader, signal: AbortSignal): Promise<boolean> {
  return (await states.dump(signal)).notShowing === 'asleep';
}

/** A size of the screen's own shape, in the multiples of 8 that encoders like. */
function shrunk({ width, height }: Size): string {
  const scale = Math.min(1, FALLBACK_PX / Math.max(width, height));
  return [width, height].map((side) => Math.round((side * scale) / 8) * 8).join('x');
}

/** Either way up, as the screen may have turned since it was read. */
function sameShape(a: Size, b: Size): boolean {
  const ratio = ({ width, height }: Size) => Math.min(width, height) / Math.max(width, height);
  return Math.abs(ratio(a) / ratio(b) - 1) <= SAME_SHAPE;
}

async function shapeOf(states: StateReader, signal: AbortSignal): Promise<string> {
  const { size, rotation, notShowing } = (await states.recent(signal)).dump;
  return JSON.stringify([size, rotation, notShowing === 'asleep']);
}

/** The recorder keeps the size it began with, and would shrink a turned screen to fit. */
async function untilReshaped(states: StateReader, shape: string, signal: AbortSignal): Promise<void> {
  while ((await shapeOf(states, signal)) === shape) {
    await pause(REFRESH_MS / 2, signal);
    signal.throwIfAborted();
  }
  states.forget();
}

type Ending = 'ended' | 'torn' | 'pillarboxed';

/** With `screen`, it ends at a picture of another shape, on which overlays and taps would be misplaced. */
async function* record(
  socket: Socket,
  quietMs: number,
  shell: Shell,
  screen: Size | null,
): AsyncGenerator<VideoPacket, Ending> {
  const splitter = new AccessUnitSplitter();
  const started = performance.now();
  let opening: string | undefined;
  let pictures = 0;
  while (!socket.destroyed) {
    const chunk = socket.read() as Buffer | null;
    if (!chunk && (await stirs(socket, quietMs))) continue;
    opening ??= chunk?.toString('latin1', 0, 200);
    const packets = chunk ? splitter.push(chunk) : splitter.flush();
    if (splitter.torn) return 'torn';
    if (screen && packets.some((packet) => !sameShape(packet, screen))) return 'pillarboxed';
    pictures += packets.length;
    yield* packets;
    if (pictures === 0 && performance.now() - started > shell.patienceMs)
      throw noVideo(shell, 'its recorder is silent');
  }
  if (socket.errored) return 'ended';
  const last = splitter.flush();
  yield* last;
  if (pictures + last.length === 0) {
    // If the device has gone, this says so.
    await shell.text(['true'], { signal: AbortSignal.timeout(shell.patienceMs * 2) });
    throw noVideo(shell, /^[ -~]+/.exec(opening ?? '')?.[0] ?? 'its recorder stopped');
  }
  return 'ended';
}

/** Whether anything happens on the socket within the time. */
function stirs(socket: Socket, withinMs: number): Promise<boolean> {
  return new Promise((resolve) => {
    const settle = (stirred: boolean) => {
      clearTimeout(timer);
      socket.off('readable', onStir).off('close', onStir);
      resolve(stirred);
    };
    const onStir = () => settle(true);
    // Timers run before sockets are polled: after a busy spell, bytes may be waiting unseen.
    const timer = setTimeout(() => setImmediate(settle, false), withinMs);
    socket.on('readable', onStir).on('close', onStir);
  });
}
