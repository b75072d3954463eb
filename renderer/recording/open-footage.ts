import type { StoredRecording } from '#app/contract/recordings';
import { sniffVideo } from '#app/evidence/recordings/container';
import { playAnimation } from '#app/evidence/recordings/play-animation';
import { splitAnimation } from '#app/evidence/recordings/split-animation';
import { damagedRecording } from '#app/model/recording';
import { call } from '../engine/client';
import { decodeStill } from './canvas';
import { type OpenFootage, openVideo } from './video-footage';

const SIGNATURE_BYTES = 64;

export async function openFootage({ hash, size }: StoredRecording): Promise<OpenFootage> {
  const read = (start: number, end: number) => call('readRecording', { hash, start, end });
  const format = sniffVideo(await read(0, SIGNATURE_BYTES));
  if (format) return openVideo(format, size, read);
  const animation = splitAnimation(await read(0, size));
  if (!animation) throw damagedRecording('recording');
  return playAnimation(animation, decodeStill, () => undefined);
}
