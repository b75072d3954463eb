import { isDeepStrictEqual } from 'node:util';
import type { DeviceInfo } from '#app/model/device';
import type { Bands, CaptureOptions, Frame } from '../device';
import { describeScreen } from './describe-screen';
import { parseRawFrame } from './raw-frame';
import type { Shell } from './shell';
import type { StateReader } from './state-reader';

/** Measuring also looks beside each bar, for as far again as the bar is thick. */
const REACH = 2;
const HEADER_SIZES = [12, 16];
const HEIGHT_OFFSET = 4;

/** How many rows to fetch at each end. Null where a bar is at a side, or they would be most of the screen. */
function rowsOf({ screen: { insets }, pixels }: Frame): { top: number; bottom: number } | null {
  const { source, statusBars: status, navigationBars: navigation } = insets;
  if (source !== 'device' || !status || !navigation) return null;
  if (status.left + status.right + status.bottom + navigation.left + navigation.right + navigation.top > 0)
    return null;
  const [top, bottom] = [Math.ceil(status.top * REACH), Math.ceil(navigation.bottom * REACH)];
  return top + bottom > 0 && top + bottom < pixels.height / 2 ? { top, bottom } : null;
}

/** A raw screenshot is row after row, so the phone's own `head` and `tail` can cut out its two ends. */
export function bandCapturer(info: DeviceInfo, shell: Shell, states: StateReader) {
  /** Undefined until probed. Null where the rows are padded, or a tool is missing or misbehaves. */
  let headerBytes: number | null | undefined;

  async function probe(screencap: string, frameBytes: number, signal: AbortSignal): Promise<number | null> {
    const spare = Number((await shell.read(`exec:${screencap} | wc -c`, { signal })).toString()) - frameBytes;
    return HEADER_SIZES.includes(spare) ? spare : null;
  }

  return async (last: Frame, { signal, onReceived }: CaptureOptions): Promise<Bands | null> => {
    const rows = rowsOf(last);
    if (!rows || headerBytes === null) return null;
    const [state, panel] = await Promise.all([states.recent(signal), states.panel(signal)]);
    const { pushedStyle, ...screen } = last.screen;
    if (state.dump.notShowing || !isDeepStrictEqual(describeScreen(info, state, last.pixels, panel), screen))
      return null;

    const { width, height } = last.pixels;
    const screencap = `screencap${panel ? ` -d ${panel.id}` : ''} 2>/dev/null`;
    const header = (headerBytes ??= await probe(screencap, width * height * 4, signal));
    if (header === null) return null;
    const [headBytes, tailBytes] = [header + rows.top * width * 4, rows.bottom * width * 4];
    // `head` may read further than it writes, which only takes from the middle.
    const command = `exec:${screencap} | { head -c ${headBytes}; tail -c ${tailBytes}; } 2>/dev/null`;
    const bytes = await shell.read(command, {
      signal,
      expectedBytes: headBytes + tailBytes,
      maxBytes: width * height * 4,
    });
    if (bytes.length !== headBytes + tailBytes) {
      headerBytes = null;
      return null;
    }
    if (bytes.readUInt32LE(0) !== width || bytes.readUInt32LE(HEIGHT_OFFSET) !== height) return null;
    onReceived?.();
    bytes.writeUInt32LE(rows.top + rows.bottom, HEIGHT_OFFSET);
    const { data } = parseRawFrame(bytes);
    const topBytes = rows.top * width * 4;
    return {
      top: { width, height: rows.top, data: data.subarray(0, topBytes) },
      bottom: { width, height: rows.bottom, data: data.subarray(topBytes) },
    };
  };
}
