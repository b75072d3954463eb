import { promisify } from 'node:util';
import { gunzip } from 'node:zlib';
import { messageOf, UserError } from '#app/model/errors';
import type { Pixels } from '#app/model/pixels';
import { decodeImage } from '../../images/decode';
import type { CaptureOptions } from '../device';
import { MAX_PREAMBLE_BYTES, parseRawFrame } from './raw-frame';
import type { Shell } from './shell';
import { TransferChooser, TRANSFERS, type Transfer } from './transfers';

/** An 8K screen at four bytes a pixel, and a little over. */
const MAX_FRAME_BYTES = 160 * 2 ** 20;
const PNG_SIGNATURE = Buffer.from([0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a]);
const GZIP_SIGNATURE = Buffer.from([0x1f, 0x8b, 0x08]);

/** `screencap` ran, but what it sent was no picture. */
export class NoPicture extends UserError {}

/** Takes lossless pictures of one device, by whichever transfer works and is fastest. */
export class Screencap {
  readonly #shell: Shell;
  readonly #chooser: TransferChooser;
  #rawBytes = 0;

  /** `only` names a transfer to use alone, for benchmarks and for a device on which another misbehaves. */
  constructor(shell: Shell, only: string | undefined) {
    const chosen = TRANSFERS.filter((transfer) => transfer === only);
    this.#shell = shell;
    this.#chooser = new TransferChooser(chosen.length > 0 ? chosen : TRANSFERS);
  }

  async take(panel: string | null, { signal, live = false, onReceived }: CaptureOptions): Promise<Pixels> {
    const failures = new Map<Transfer, string>();
    for (const transfer of this.#chooser.order(live)) {
      const started = performance.now();
      const expectedBytes = transfer === 'raw' ? this.#rawBytes : 0;
      const service = `exec:${commandFor(transfer, panel)}`;
      const bytes = await this.#shell.read(service, { signal, expectedBytes, maxBytes: MAX_FRAME_BYTES });
      // While the transfers are being timed, a second capture would spoil the figures.
      if (this.#chooser.decided) onReceived?.();
      try {
        const pixels = await this.#decode(transfer, bytes);
        this.#chooser.record(transfer, performance.now() - started);
        // A frame that was cut short is bad luck, and says nothing of the transfer.
        for (const [failed, reason] of failures)
          if (!reason.includes('cut short')) this.#chooser.demote(failed);
        return pixels;
      } catch (error) {
        failures.set(transfer, messageOf(error));
      }
    }
    const [reason = ''] = failures.values();
    throw new NoPicture(
      `${this.#shell.name} sent a screenshot that cannot be used: ${reason}. Unlock the device, check its cable and try again.`,
    );
  }

  async #decode(transfer: Transfer, sent: Buffer): Promise<Pixels> {
    const bytes = transfer === 'gzip' ? await this.#unzip(sent) : sent;
    // Older releases refuse a secure window with nothing, or with a header of zeros.
    if (bytes.length <= 16) throw new UserError('it was empty');
    const pngStart = startOf(PNG_SIGNATURE, bytes);
    if (pngStart >= 0) return decodeImage(bytes.subarray(pngStart));
    const pixels = parseRawFrame(bytes);
    this.#rawBytes = bytes.length;
    return pixels;
  }

  async #unzip(sent: Buffer): Promise<Buffer> {
    const start = startOf(GZIP_SIGNATURE, sent);
    if (start < 0) return sent;
    // One chunk that holds the whole frame saves joining many.
    const options = { maxOutputLength: MAX_FRAME_BYTES, chunkSize: this.#rawBytes + 2 ** 16 };
    return promisify(gunzip)(sent.subarray(start), options).catch(() => {
      throw new UserError('it was cut short');
    });
  }
}

function commandFor(transfer: Transfer, panel: string | null): string {
  const options = `${transfer === 'png' ? ' -p' : ''}${panel ? ` -d ${panel}` : ''}`;
  return `screencap${options} 2>/dev/null${transfer === 'gzip' ? ' | gzip -1' : ''}`;
}

/** Where a signature starts, if nothing but text comes before it. */
function startOf(signature: Buffer, bytes: Buffer): number {
  const start = bytes.subarray(0, MAX_PREAMBLE_BYTES).indexOf(signature);
  return start > 0 && bytes.subarray(0, start).includes(0) ? -1 : start;
}
