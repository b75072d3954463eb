import { availableParallelism } from 'node:os';
import type { Pixels } from '#app/model/pixels';
import {
  damagedRecording,
  type Footage,
  type Rows,
  sampleCountOf,
  SAMPLES_PER_SECOND,
} from '#app/model/recording';
import { displayP3ToSrgb } from '../devices/android/display-p3';
import { release } from '../images/release';
import { inputOf, outputOf, type VideoFile } from './ffmpeg';
import { probeVideo, type VideoFacts } from './probe';
import { readingAhead } from './read-ahead';

/** The matrix and the range are the stream's own. The quicker default rounds every level down. */
const TO_RGBA = 'scale=flags=bilinear+accurate_rnd+full_chroma_int,format=rgba';
/** Shorter than any frame, and longer than the rounding of its time. */
const NUDGE_SECONDS = 0.0005;

/** Each thread holds a frame. With more than cores, decoding goes on while ffmpeg waits for a sample to be taken. */
const DECODING_AHEAD = ['-threads', String(Math.min(16, availableParallelism() + 6))];

const QUEUE_BYTES = 24 * 2 ** 20;

/** Rounding up gives each sample the frame that is showing, however long ago that frame began. */
const SAMPLING = `tpad=stop_mode=clone:stop_duration=1,fps=${SAMPLES_PER_SECOND}:round=up:start_time=0`;

function cutting(rows: readonly Rows[]): string {
  const crops = rows.map(({ top, height }) => `crop=iw:${height}:0:${top}:exact=1`);
  const [upper, lower] = crops;
  return lower ? `split[a][b];[a]${upper ?? ''}[c];[b]${lower}[d];[c][d]vstack` : crops.join();
}

/** Written from a queue on a thread of its own, so that decoding goes on while a sample is measured. */
function queuedOutput(parts: readonly Uint8Array[]): string[] {
  const frames = Math.ceil(QUEUE_BYTES / parts.reduce((sum, { length }) => sum + length, 0));
  return ['-c:v', 'rawvideo', '-f', 'fifo', '-fifo_format', 'rawvideo', '-queue_size', String(frames)];
}

/** Pours ffmpeg's output into the rows of one canvas, and yields that each time they are full. */
async function* decode(file: VideoFile, facts: VideoFacts, args: readonly string[], rows: readonly Rows[]) {
  const { width, height } = facts;
  const canvas: Pixels = { width, height, data: new Uint8Array(width * height * 4) };
  const parts = rows.map(({ top, height }) =>
    canvas.data.subarray(top * width * 4, (top + height) * width * 4),
  );
  // A size that changes midway would otherwise restart the filters, and their count of time.
  const all = ['-xerror', '-reinit_filter', '0', ...args, '-map', '0:V:0', ...queuedOutput(parts), 'pipe:1'];
  let [index, filled] = [0, 0];
  for await (const chunk of outputOf('ffmpeg', all, file)) {
    for (let at = 0, part = parts[index]; part && at < chunk.length; part = parts[index]) {
      const copied = chunk.copy(part, filled, at);
      at += copied;
      filled += copied;
      if (filled < part.length) break;
      if (facts.isDisplayP3) displayP3ToSrgb(part);
      [index, filled] = [(index + 1) % parts.length, 0];
      if (index === 0) yield canvas;
    }
    // A small chunk shares its memory with others.
    if (chunk.length === chunk.buffer.byteLength) release({ data: chunk });
  }
}

/** Opens a video with the user's own ffmpeg, which also turns its frames upright. */
export async function openVideo(file: VideoFile): Promise<Footage> {
  const facts = await probeVideo(file);
  const { width, height, duration, times } = facts;
  const sizing = `scale=${width}:${height}`;
  return {
    width,
    height,
    duration,
    async frameAt(seconds) {
      const start = (times.findLast((time) => time <= seconds + NUDGE_SECONDS) ?? 0) - NUDGE_SECONDS;
      const seek = start > 0 ? [...DECODING_AHEAD, '-ss', start.toFixed(6)] : ['-threads', '1'];
      const args = [
        ...seek,
        ...inputOf(file),
        '-vf',
        `${sizing},${cutting([{ top: 0, height }])},${TO_RGBA}`,
      ];
      for await (const frame of decode(file, facts, [...args, '-frames:v', '1'], [{ top: 0, height }]))
        return frame;
      throw damagedRecording(file.format);
    },
    ...readingAhead((rows, signal) => {
      const filters = [SAMPLING, sizing, cutting(rows), TO_RGBA].join();
      const count = String(sampleCountOf(duration));
      return decode(
        { ...file, signal },
        facts,
        [...DECODING_AHEAD, ...inputOf(file), '-vf', filters, '-frames:v', count],
        rows,
      );
    }, file.signal),
  };
}
