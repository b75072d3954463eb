import * as z from 'zod';
import { videoPacketSchema } from './binary';
import { scanRequestSchema } from './recordings';
import { engineStateSchema, savedCaptureSchema } from './state';

/** Everything that the engine tells the window unasked. */
export const eventSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('state'), patch: engineStateSchema.partial() }),
  z.object({
    type: z.literal('captures'),
    /** `put` is the whole project. */
    complete: z.boolean(),
    put: z.array(savedCaptureSchema),
    removed: z.array(z.string()),
  }),
  /** The user opened a file from outside the window, and these are its captures. */
  z.object({ type: z.literal('reveal'), ids: z.array(z.string()) }),
  /** The window is to read a recording, and answer with `finishScan`. */
  z.object({ type: z.literal('scan'), request: scanRequestSchema }),
  z.object({ type: z.literal('video'), packet: videoPacketSchema }),
  /** The newest lossless frame is newer than all video so far. */
  z.object({ type: z.literal('still') }),
  z.object({ type: z.literal('notice'), tone: z.enum(['info', 'error']), message: z.string() }),
]);

export type EngineEvent = z.infer<typeof eventSchema>;
export type VideoPacket = z.infer<typeof videoPacketSchema>;
