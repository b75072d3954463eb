import { damagedRecording } from '../../model/recording';
import { type Animation, asPlayed, type Patch } from './animation';
import { ascii, joinBytes, littleEndian, littleEndianAt, textAt } from './bytes';

const FLAG = { animated: 0x02, alpha: 0x10, profile: 0x20 };
const FRAME_HEADER_BYTES = 24;

function patchOf(chunk: Uint8Array, profile: Uint8Array): Patch {
  const field = (index: number) => littleEndianAt(chunk, 8 + 3 * index, 3);
  const flags = chunk[FRAME_HEADER_BYTES - 1] ?? 0;
  return {
    rect: { x: field(0) * 2, y: field(1) * 2, width: field(2) + 1, height: field(3) + 1 },
    delayMs: asPlayed(field(4)),
    blends: (flags & 2) === 0,
    disposal: flags & 1 ? 'clear' : 'keep',
    toFile() {
      const body = joinBytes([
        ascii('WEBPVP8X'),
        littleEndian(10, 4),
        littleEndian(FLAG.alpha | (profile.length > 0 ? FLAG.profile : 0), 4),
        chunk.subarray(14, 20),
        profile,
        chunk.subarray(FRAME_HEADER_BYTES),
      ]);
      return joinBytes([ascii('RIFF'), littleEndian(body.length, 4), body]);
    },
  };
}

export function splitWebp(bytes: Uint8Array): Animation | null {
  if (textAt(bytes, 12, 4) !== 'VP8X' || !((bytes[20] ?? 0) & FLAG.animated)) return null;
  const end = 8 + littleEndianAt(bytes, 4, 4);
  if (end > bytes.length) throw damagedRecording('WebP');
  const patches: Patch[] = [];
  let profile = bytes.subarray(0, 0);
  for (let at = 12; at + 8 <= end;) {
    const length = littleEndianAt(bytes, at + 4, 4);
    if (at + 8 + length > end) throw damagedRecording('WebP');
    const chunk = bytes.subarray(at, at + 8 + length + (length % 2));
    if (textAt(chunk, 0, 4) === 'ICCP') profile = chunk;
    if (textAt(chunk, 0, 4) === 'ANMF') patches.push(patchOf(chunk, profile));
    at += chunk.length;
  }
  const [width, height] = [littleEndianAt(bytes, 24, 3) + 1, littleEndianAt(bytes, 27, 3) + 1];
  return { format: 'WebP', width, height, patches };
}
