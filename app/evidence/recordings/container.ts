import { UserError } from '../../model/errors';
import { checkRecordingBytes, damagedRecording } from '../../model/recording';
import { bigEndianAt, textAt } from './bytes';

export type VideoFormat = 'MP4' | 'MOV' | 'WebM';
export type ReadBytes = (start: number, end: number) => Promise<Uint8Array>;

/** A fragmented file has two boxes for every few frames. Past this many, the decoder is left to find damage. */
const MAX_BOXES = 5000;

/** Goes by the first 64 bytes. HEIC, AVIF and sound files are in MP4's container too. */
export function sniffVideo(bytes: Uint8Array): VideoFormat | null {
  const head = textAt(bytes, 0, 64);
  if (head.startsWith('\x1a\x45\xdf\xa3')) return 'WebM';
  if (head.startsWith('\0') && /^(moov|mdat|wide|ftypqt)/.test(head.slice(4))) return 'MOV';
  return head.startsWith('ftyp', 4) && !/avi[fs]|hei[cxms]|hev[cx]|m[is]f1|M4[ABP] /.test(head)
    ? 'MP4'
    : null;
}

async function checkBoxes(format: VideoFormat, size: number, read: ReadBytes): Promise<void> {
  let hasIndex = false;
  for (let at = 0, count = 0; at + 8 <= size && count < MAX_BOXES; count++) {
    const header = await read(at, Math.min(size, at + 16));
    const [stated, type] = [bigEndianAt(header, 0, 4), textAt(header, 4, 4)];
    const length = stated === 0 ? size - at : stated === 1 ? bigEndianAt(header, 8, 8) : stated;
    if (length < 8 || at + length > size) {
      if (['moov', 'mdat', 'moof'].includes(type)) throw damagedRecording(format);
      // Samsung's phones leave a trailer that is not a box.
      break;
    }
    hasIndex ||= type === 'moov';
    at += length;
  }
  if (!hasIndex)
    throw new UserError(
      `The ${format} file is truncated: it has no index. Let the recorder finish, then copy it again.`,
    );
}

/** Where an EBML element's content starts and ends. A browser's recorder leaves the end unknown. */
function elementAt(head: Uint8Array, at: number): { start: number; end: number | null } {
  const first = head[at + 4] ?? 0;
  const length = Math.clz32(first) - 23;
  const size = [first & (0xff >> length), ...head.subarray(at + 5, at + 4 + length)];
  const isUnknown = size.every((byte, index) => byte === (index === 0 ? 0xff >> length : 0xff));
  const start = at + 4 + length;
  return { start, end: isUnknown ? null : start + size.reduce((sum, byte) => sum * 256 + byte) };
}

/** Refuses a file that is too large or ends too soon. Decoders would play the part that is there, and pass it. */
export async function checkContainer(format: VideoFormat, size: number, read: ReadBytes): Promise<void> {
  checkRecordingBytes(size);
  if (format !== 'WebM') return checkBoxes(format, size, read);
  const head = await read(0, Math.min(size, 256));
  const segment = elementAt(head, elementAt(head, 0).end ?? size);
  if ((segment.end ?? segment.start) > size) throw damagedRecording(format);
}
