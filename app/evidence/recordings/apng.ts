import { damagedRecording } from '../../model/recording';
import { type Animation, asPlayed, type Patch } from './animation';
import { bigEndianAt, joinBytes, pngChunk, textAt } from './bytes';

const SIGNATURE_BYTES = 8;
const HEADER_END = 33;
/** The chunks that say how to read every frame's pixels. */
const SHARED = ['PLTE', 'tRNS', 'iCCP', 'cICP', 'sRGB', 'gAMA', 'cHRM'];
const DISPOSALS = ['keep', 'clear', 'restore'] as const;

function patchOf(png: Uint8Array, shared: Uint8Array[], control: Uint8Array, data: Uint8Array[]): Patch {
  const [width = 0, height = 0, x = 0, y = 0] = [4, 8, 12, 16].map((at) => bigEndianAt(control, at, 4));
  return {
    rect: { x, y, width, height },
    delayMs: asPlayed((1000 * bigEndianAt(control, 20, 2)) / (bigEndianAt(control, 22, 2) || 100)),
    blends: control[25] === 1,
    disposal: DISPOSALS[control[24] ?? 0] ?? 'keep',
    toFile: () =>
      joinBytes([
        png.subarray(0, SIGNATURE_BYTES),
        pngChunk('IHDR', [control.subarray(4, 12), png.subarray(24, 29)]),
        ...shared,
        pngChunk('IDAT', data),
        pngChunk('IEND', []),
      ]),
  };
}

export function splitApng(bytes: Uint8Array): Animation | null {
  const shared: Uint8Array[] = [];
  const frames: { control: Uint8Array; data: Uint8Array[] }[] = [];
  let isAnimated = false;
  for (let at = HEADER_END; textAt(bytes, at + 4, 4) !== 'IEND';) {
    const [type, end] = [textAt(bytes, at + 4, 4), at + 12 + bigEndianAt(bytes, at, 4)];
    if (!isAnimated && (type === 'IDAT' || end > bytes.length)) return null;
    if (end > bytes.length) throw damagedRecording('PNG');
    const body = bytes.subarray(at + 8, end - 4);
    if (type === 'acTL') isAnimated = true;
    else if (type === 'fcTL') frames.push({ control: body, data: [] });
    // Before any frame, IDAT is only the picture for programs that cannot animate.
    else if (type === 'IDAT') frames.at(-1)?.data.push(body);
    else if (type === 'fdAT') frames.at(-1)?.data.push(body.subarray(4));
    else if (SHARED.includes(type)) shared.push(bytes.subarray(at, end));
    at = end;
  }
  const patches = frames.map(({ control, data }) => patchOf(bytes, shared, control, data));
  return { format: 'PNG', width: bigEndianAt(bytes, 16, 4), height: bigEndianAt(bytes, 20, 4), patches };
}
