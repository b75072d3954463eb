import { damagedRecording } from '../../model/recording';
import { type Animation, asPlayed, type Patch } from './animation';
import { joinBytes, littleEndianAt } from './bytes';

const BLOCK = { extension: 0x21, image: 0x2c, trailer: 0x3b };
const CONTROL_LABEL = 0xf9;
const HEADER_BYTES = 13;

const paletteBytes = (flags = 0) => (flags & 0x80 ? 3 << ((flags & 7) + 1) : 0);

function afterSubBlocks(bytes: Uint8Array, from: number): number {
  let at = from;
  for (let length = bytes[at]; length !== 0; length = bytes[at]) {
    if (length === undefined) throw damagedRecording('GIF');
    at += length + 1;
  }
  return at + 1;
}

function patchOf(header: Uint8Array, control: Uint8Array, image: Uint8Array): Patch {
  const [x = 0, y = 0, width = 0, height = 0] = [1, 3, 5, 7].map((at) => littleEndianAt(image, at, 2));
  const disposal = ((control[3] ?? 0) >> 2) & 7;
  return {
    rect: { x, y, width, height },
    delayMs: asPlayed(littleEndianAt(control, 4, 2) * 10),
    blends: true,
    disposal: disposal === 2 ? 'clear' : disposal === 3 ? 'restore' : 'keep',
    toFile: () =>
      joinBytes([
        header.subarray(0, 6),
        image.subarray(5, 9),
        header.subarray(10),
        control,
        [BLOCK.image, 0, 0, 0, 0],
        image.subarray(5),
        [BLOCK.trailer],
      ]),
  };
}

export function splitGif(bytes: Uint8Array): Animation {
  const header = bytes.subarray(0, HEADER_BYTES + paletteBytes(bytes[10]));
  const patches: Patch[] = [];
  let control = bytes.subarray(0, 0);
  for (let at = header.length; bytes[at] !== BLOCK.trailer;) {
    const start = at;
    if (bytes[at] === BLOCK.extension) {
      at = afterSubBlocks(bytes, at + 2);
      if (bytes[start + 1] === CONTROL_LABEL) control = bytes.subarray(start, at);
    } else if (bytes[at] === BLOCK.image) {
      at = afterSubBlocks(bytes, at + 11 + paletteBytes(bytes[at + 9]));
      patches.push(patchOf(header, control, bytes.subarray(start, at)));
      control = bytes.subarray(0, 0);
    } else if (bytes[at] === 0) at++;
    // A still picture is whole without its trailer. An animation may have lost frames with it.
    else if (at === bytes.length && patches.length === 1 && control.length === 0) break;
    else throw damagedRecording('GIF');
  }
  return { format: 'GIF', width: littleEndianAt(bytes, 6, 2), height: littleEndianAt(bytes, 8, 2), patches };
}
