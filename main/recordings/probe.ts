import { text } from 'node:stream/consumers';
import * as z from 'zod';
import type { Size } from '#app/model/geometry';
import {
  checkRecordingLimits,
  damagedRecording,
  hdrRecording,
  noVideo,
  RECORDING_LIMITS,
} from '#app/model/recording';
import { inputOf, outputOf, type VideoFile } from './ffmpeg';

const HDR_TRANSFERS = ['smpte2084', 'arib-std-b67'];
const ENTRIES =
  'format=start_time:stream=width,height,color_primaries,color_transfer:stream_side_data=rotation:packet=pts_time,duration_time';

const seconds = z.coerce.number().optional().catch(undefined);
const probeSchema = z.object({
  format: z.object({ start_time: seconds }),
  streams: z.array(
    z.object({
      width: z.number(),
      height: z.number(),
      color_primaries: z.string().optional(),
      color_transfer: z.string().optional(),
      side_data_list: z.array(z.object({ rotation: z.number().optional() })).default([]),
    }),
  ),
  packets: z.array(z.object({ pts_time: seconds, duration_time: seconds })).default([]),
});

/** The size is that of the frames once they are upright. */
export interface VideoFacts extends Size {
  readonly duration: number;
  /** When each frame starts to show, in order. */
  readonly times: readonly number[];
  readonly isDisplayP3: boolean;
}

/** The length comes from the frames, since a browser's WebM states none and a sound track can outlast them. */
export function readProbe(json: unknown, format: string): VideoFacts {
  const { data } = probeSchema.safeParse(json);
  if (!data) throw damagedRecording(format);
  const [stream] = data.streams;
  if (!stream) throw noVideo(format);
  if (HDR_TRANSFERS.includes(stream.color_transfer ?? '')) throw hdrRecording();
  const frames = data.packets
    .flatMap(({ pts_time: time, duration_time: length = 0 }) =>
      time === undefined ? [] : [{ at: time - (data.format.start_time ?? 0), length }],
    )
    .sort((a, b) => a.at - b.at);
  const last = frames.at(-1);
  if (!last || stream.width < 1 || stream.height < 1) throw damagedRecording(format);
  const isTurned = stream.side_data_list.some(({ rotation = 0 }) => Math.abs(rotation) % 180 === 90);
  const facts = {
    width: isTurned ? stream.height : stream.width,
    height: isTurned ? stream.width : stream.height,
    duration: Math.max(0.001, last.at + last.length),
    times: frames.map(({ at }) => at),
    isDisplayP3: stream.color_primaries === 'smpte432',
  };
  checkRecordingLimits(facts);
  return facts;
}

export async function probeVideo(file: VideoFile): Promise<VideoFacts> {
  // Reading stops at twice the limit, so that hours of video are refused quickly.
  const interval = `%+${RECORDING_LIMITS.minutes * 60 * 2}`;
  const args = ['-select_streams', 'V:0', '-read_intervals', interval, '-show_entries', ENTRIES];
  const printed = await text(outputOf('ffprobe', [...args, '-of', 'json=compact=1', ...inputOf(file)], file));
  return readProbe(JSON.parse(printed), file.format);
}
