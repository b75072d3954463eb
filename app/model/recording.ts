import * as z from 'zod';
import { UserError } from './errors';
import type { Size } from './geometry';
import type { Pixels } from './pixels';
import { barNameSchema, hexColorSchema, perBar } from './terms';

export const SAMPLES_PER_SECOND = 10;
export const RECORDING_LIMITS = { minutes: 10, megapixels: 16, megabytes: 900 };
const MAX_NAMED_SPANS = 5;

/** Each bar's ratio from `at` until the next entry. Null where it shows no icons, or is the system's. */
const momentSchema = perBar(z.number().nullable()).extend({ at: z.number() });

const stretchSchema = z.object({
  from: z.number(),
  to: z.number(),
  bar: barNameSchema,
  contrast: z.number(),
});

/** What a whole recording showed. Times are in seconds. */
export const recordingSchema = z.object({
  duration: z.number(),
  /** When the capture's own frame shows. */
  at: z.number(),
  timeline: z.array(momentSchema),
  /** The darkest and lightest colours behind a bar's glyphs on any frame. */
  backdrops: perBar(z.object({ darkest: hexColorSchema, lightest: hexColorSchema }).nullable()),
  /** Each stretch in which a bar fails, with its lowest ratio. */
  failing: z.array(stretchSchema),
});

export type Moment = z.infer<typeof momentSchema>;
export type Stretch = z.infer<typeof stretchSchema>;
export type Recording = z.infer<typeof recordingSchema>;

/** A range of a frame's rows. */
export interface Rows {
  readonly top: number;
  readonly height: number;
}

/** A recording that is open for decoding. Frames are upright and in sRGB. */
export interface Footage extends Size {
  readonly duration: number;
  /** The frame that shows at a time, for the caller to keep. */
  frameAt(seconds: number): Promise<Pixels>;
  /** The frame that shows at each sample. Only `rows` need be filled in, and only until the next is asked for. */
  samples(rows: readonly Rows[]): AsyncIterable<Pixels>;
  /** Starts on the rows that `samples` will probably be asked for. Returns how to stop. */
  readAhead?(rows: readonly Rows[]): () => void;
}

/** Containers round their times, so a sliver past the last whole sample is not another. */
export const sampleCountOf = (duration: number): number =>
  Math.max(1, Math.ceil(duration * SAMPLES_PER_SECOND - 0.01));

export const momentAt = ({ timeline }: Pick<Recording, 'timeline'>, seconds: number): Moment | undefined =>
  timeline.findLast(({ at }) => at <= seconds);

export const formatSeconds = (seconds: number): string => `${seconds.toFixed(1)} s`;

export const formatSpan = ({ from, to }: Pick<Stretch, 'from' | 'to'>): string =>
  `${from.toFixed(1)}–${formatSeconds(to)}`;

export function formatSpans(spans: readonly Pick<Stretch, 'from' | 'to'>[]): string {
  const named = spans.slice(0, MAX_NAMED_SPANS).map(formatSpan).join(', ');
  return spans.length > MAX_NAMED_SPANS ? `${named} and ${spans.length - MAX_NAMED_SPANS} more` : named;
}

export const damagedRecording = (format: string, cause?: unknown): UserError =>
  new UserError(`The ${format} file is truncated or corrupt. Save or copy it again.`, { cause });

export function checkRecordingBytes(bytes: number): void {
  const { megabytes } = RECORDING_LIMITS;
  if (bytes > megabytes * 1e6)
    throw new UserError(`The file is too large: the limit is ${megabytes} MB. Trim it to the part to check.`);
}

export function checkRecordingLimits({ width, height, duration }: Size & { duration: number }): void {
  const { minutes, megapixels } = RECORDING_LIMITS;
  if (duration > minutes * 60)
    throw new UserError(
      `The recording is too long: the limit is ${minutes} minutes. Trim it to the part to check.`,
    );
  if (width * height > megapixels * 1e6)
    throw new UserError(
      `The recording's frames are too large: the limit is ${megapixels} megapixels. Scale it down.`,
    );
}

export const noVideo = (format: string): UserError =>
  new UserError(`The ${format} file holds no video. Choose a screen recording.`);

export const hdrRecording = (): UserError =>
  new UserError('The recording is in HDR, whose colours would be misread. Record or export it in SDR.');
