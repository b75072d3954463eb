import {
  CustomSource,
  Input,
  MATROSKA,
  MP4,
  QTFF,
  type VideoSample,
  VideoSampleSink,
  WEBM,
} from 'mediabunny';
import type { ReadBytes, VideoFormat } from '#app/evidence/recordings/container';
import { UserError } from '#app/model/errors';
import {
  checkRecordingLimits,
  damagedRecording,
  type Footage,
  hdrRecording,
  noVideo,
  sampleCountOf,
  SAMPLES_PER_SECOND,
} from '#app/model/recording';
import { contextOf, readRows } from './canvas';

export interface OpenFootage extends Footage {
  close?(): void;
}

/** Longer than the rounding of a frame's time. */
const NUDGE_SECONDS = 0.0005;
const HDR_TRANSFERS: readonly unknown[] = ['pq', 'hlg'];

async function footageOf(input: Input, format: VideoFormat): Promise<OpenFootage> {
  const track = await input.getPrimaryVideoTrack();
  if (!track) throw noVideo(format);
  const start = Math.max(0, await track.getFirstTimestamp());
  const [width, height] = [await track.getDisplayWidth(), await track.getDisplayHeight()];
  const duration = Math.max(0.001, (await track.computeDuration()) - start);
  checkRecordingLimits({ width, height, duration });
  if (HDR_TRANSFERS.includes((await track.getColorSpace()).transfer)) throw hdrRecording();
  if (!(await track.canDecode()))
    throw new UserError(
      `This computer cannot decode ${(await track.getCodec())?.toUpperCase() ?? 'such'} video in the window. Run "edgewise check" on the file, which uses ffmpeg, or convert it to H.264.`,
    );

  const sink = new VideoSampleSink(track);
  const context = contextOf({ width, height });
  const timeOf = (seconds: number) => start + seconds + NUDGE_SECONDS;
  /** Drawing applies the rotation, the matrix and the range that the file states. */
  function draw(sample: VideoSample | null): void {
    if (!sample) throw damagedRecording(format);
    sample.draw(context, 0, 0, width, height);
    sample.close();
  }
  return {
    width,
    height,
    duration,
    close: () => input.dispose(),
    async frameAt(seconds) {
      draw(await sink.getSample(timeOf(seconds)));
      return readRows(context, 0, height);
    },
    async *samples(rows) {
      const frame = { width, height, data: new Uint8Array(width * height * 4) };
      const times = Array.from({ length: sampleCountOf(duration) }, (_, index) =>
        timeOf(index / SAMPLES_PER_SECOND),
      );
      let shownAt: number | undefined;
      for await (const sample of sink.samplesAtTimestamps(times)) {
        if (sample && sample.timestamp === shownAt) sample.close();
        else {
          shownAt = sample?.timestamp;
          draw(sample);
          for (const { top, height } of rows)
            frame.data.set(readRows(context, top, height).data, top * width * 4);
        }
        yield frame;
      }
    },
  };
}

/** Opens a video for WebCodecs. Only the part that is being decoded is in memory. */
export async function openVideo(format: VideoFormat, size: number, read: ReadBytes): Promise<OpenFootage> {
  const source = new CustomSource({
    getSize: () => size,
    read,
    prefetchProfile: 'network',
    handleUnhandledError: () => undefined,
  });
  const input = new Input({ source, formats: [MP4, QTFF, WEBM, MATROSKA] });
  try {
    return await footageOf(input, format);
  } catch (error) {
    input.dispose();
    throw error instanceof UserError ? error : damagedRecording(format, error);
  }
}
