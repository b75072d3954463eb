import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { describe, expect, it, onTestFinished } from 'vitest';
import { UserError } from '#app/model/errors';
import { AccessUnitSplitter } from '#main/devices/android/mirror/access-units';
import type { Device, VideoPacket } from '#main/devices/device';
import { describeWith, findTool } from '#test/support/needs';
import { blackPicture } from '#test/support/stand-in-phone/display';
import { profile } from '#test/support/stand-in-phone/profiles';
import { encodeClip } from '#test/support/stand-in-phone/recorder';
import { needsAdb, useAdb } from './rig';

const ffmpeg = findTool('ffmpeg');
const soon = { timeout: 30_000 };

function split(...chunks: Buffer[]): VideoPacket[] {
  const splitter = new AccessUnitSplitter();
  return [...chunks.flatMap((chunk) => splitter.push(chunk)), ...splitter.flush()];
}

function framesDecoded(packets: VideoPacket[]): number {
  const input = Buffer.concat(packets.map(({ data }) => data));
  const args = [
    '-v',
    'error',
    '-xerror',
    '-f',
    'h264',
    '-i',
    '-',
    '-s',
    '2x2',
    '-pix_fmt',
    'gray',
    '-f',
    'rawvideo',
    '-',
  ];
  return execFileSync('ffmpeg', args, { input }).length / 4;
}

describeWith({ ffmpeg }, 'splitting H.264', () => {
  it.each([
    ['baseline', 'avc1.42c0'],
    ['high', 'avc1.6400'],
  ])('reads the %s profile, cropped to a size that is no multiple of 16', async (profile, codec) => {
    const packets = split(
      ...(await encodeClip(blackPicture({ width: 108, height: 242 }), undefined, profile)),
    );
    expect(packets.map(({ key }) => key)).toEqual([true, ...Array(29).fill(false)]);
    expect(packets[0]).toMatchObject({ width: 108, height: 242, codec: expect.stringContaining(codec) });
    expect(framesDecoded(packets)).toBe(30);
  });

  it('gives the same pictures wherever the stream is cut', async () => {
    const video = Buffer.concat(await encodeClip(blackPicture({ width: 64, height: 64 })));
    const hex = (packets: VideoPacket[]) => packets.map(({ data }) => Buffer.from(data).toString('hex'));
    const whole = hex(split(video));
    expect(hex(split(...[...video].map((byte) => Buffer.from([byte]))))).toEqual(whole);
    fc.assert(
      fc.property(fc.array(fc.nat(video.length), { size: 'medium' }), (cuts) => {
        const ends = [...cuts.sort((a, b) => a - b), video.length];
        expect(hex(split(...ends.map((end, index) => video.subarray(ends[index - 1] ?? 0, end))))).toEqual(
          whole,
        );
      }),
    );
  });

  it('notices a picture that was flushed before its end', async () => {
    const [key = Buffer.alloc(0), ...rest] = await encodeClip(blackPicture({ width: 256, height: 256 }));
    const tornAt = (end: number) => {
      const splitter = new AccessUnitSplitter();
      splitter.push(key.subarray(0, end));
      expect(splitter.flush()).toHaveLength(1);
      splitter.push(Buffer.concat([key.subarray(end), ...rest]));
      return splitter.torn;
    };
    expect([tornAt(key.length), tornAt(key.length - 20)]).toEqual([false, true]);
  });
});

describe('damaged H.264', () => {
  it('gives pictures of a sane size or a clear error', () => {
    const unit = fc.tuple(
      fc.constantFrom(0x67, 0x68, 0x65, 0x41, 0x06, 0),
      fc.uint8Array({ size: 'medium' }),
    );
    fc.assert(
      fc.property(fc.array(unit), (units) => {
        try {
          for (const { width, height } of split(
            ...units.map(([type, body]) => Buffer.from([0, 0, 1, type, ...body])),
          ))
            expect(width > 0 && height > 0 && width * height <= 2 ** 28).toBe(true);
        } catch (error) {
          if (!(error instanceof UserError)) throw error;
        }
      }),
      { numRuns: 1000 },
    );
  });

  it('refuses a picture that never ends', () => {
    expect(() => split(Buffer.from([0, 0, 1, 0x65]), Buffer.alloc(17 * 2 ** 20, 0xff))).toThrow(UserError);
  });
});

describeWith({ ...needsAdb, ffmpeg }, 'mirroring an Android device', () => {
  const rig = useAdb();

  function start(device: Required<Device>) {
    const controller = new AbortController();
    const packets: VideoPacket[] = [];
    const done = (async () => {
      for await (const packet of device.mirror(controller.signal)) packets.push(packet);
    })();
    done.catch(() => undefined);
    onTestFinished(() => controller.abort());
    return { packets, done, stop: () => (controller.abort(), done) };
  }

  it('does not hold back the only frame of a still screen', async () => {
    const { packets, stop } = start((await rig.connect()).device);
    await expect.poll(() => packets, soon).toMatchObject([{ key: true, width: 360, height: 800 }]);
    await stop();
  });

  it('carries on past the time limit, losing no frame', async () => {
    const { phone, device } = await rig.connect({ moving: true, recordLimitMs: 600 });
    const { packets, stop } = start(device);
    await expect.poll(() => phone.counts.recordings, soon).toBeGreaterThan(4);
    Object.assign(phone.state, { moving: false, recordLimitMs: 60_000 });
    await expect.poll(() => packets.length - phone.counts.videoFrames, soon).toBe(0);
    await stop();
    expect(framesDecoded(packets)).toBe(packets.length);
  });

  it('starts again at the new size when the screen turns', async () => {
    const { phone, device } = await rig.connect({ moving: true });
    const { packets, stop } = start(device);
    await expect.poll(() => packets.length, soon).toBeGreaterThan(0);
    phone.state.heldAt = 90;
    await expect.poll(() => packets.find(({ width }) => width === 800)?.key, soon).toBe(true);
    await stop();
  });

  it('comes back after the panel was off', async () => {
    const { phone, device } = await rig.connect({ moving: true });
    const { packets, stop } = start(device);
    await expect.poll(() => packets.length, soon).toBeGreaterThan(0);
    phone.state.awake = false;
    const asked = () => phone.commands.filter((line) => line === 'dumpsys window displays').length;
    await expect.poll(asked, soon).toBeGreaterThan(asked() + 3);
    const before = packets.length;
    phone.state.awake = true;
    await expect.poll(() => packets.length, soon).toBeGreaterThan(before);
    await stop();
  });

  it("asks for a size of the screen's own shape when the encoder falls back to black bars", async () => {
    const { device } = await rig.connect({ ...profile('emulator'), panel: { width: 672, height: 1496 } });
    const { packets, stop } = start(device);
    await expect.poll(() => packets.length, soon).toBeGreaterThan(0);
    expect(packets[0]).toMatchObject({ width: 576, height: 1280 });
    await stop();
  });

  it('says why there is no video', async () => {
    const { device } = await rig.connect({ lacks: ['screenrecord'] });
    await expect(start(device).done).rejects.toThrow(/no video.*screenrecord: not found/);
  });

  it('says that the phone was unplugged', async () => {
    const { phone, device } = await rig.connect({ moving: true });
    const { packets, done } = start(device);
    await expect.poll(() => packets.length, soon).toBeGreaterThan(0);
    await phone.unplug();
    await expect(done).rejects.toThrow(/was disconnected/);
  });
});
