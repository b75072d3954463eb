import * as z from 'zod';
import { correctionsSchema } from '../model/options';
import { recordingSchema } from '../model/recording';
import { pixelsSchema } from './binary';

/** A recording in the engine's keeping, which the window reads in pieces. */
export const storedRecordingSchema = z.object({ hash: z.string(), size: z.number() });

/** The window decodes recordings, because that is where WebCodecs is. */
export const scanRequestSchema = z.object({
  serial: z.number(),
  file: storedRecordingSchema,
  corrections: correctionsSchema,
});

export const scanOutcomeSchema = z.union([
  z.object({ pixels: pixelsSchema, recording: recordingSchema, corrections: correctionsSchema }),
  z.object({ problem: z.string() }),
]);

export type StoredRecording = z.infer<typeof storedRecordingSchema>;
export type ScanRequest = z.infer<typeof scanRequestSchema>;
export type ScanOutcome = z.infer<typeof scanOutcomeSchema>;
