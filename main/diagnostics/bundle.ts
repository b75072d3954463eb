import { lstat, mkdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { messageOf, UserError } from '#app/model/errors';
import { frameworkFor } from '#app/model/frameworks';
import type { Device, Recording } from '../devices/device';
import { encodePng } from '../images/encode';
import { errorCode } from '../error-code';
import { VERSION } from '../version';

/** A file left by another bundle would be replayed as part of this one. */
const NAMES = ['case.json', 'screen.png', 'window.txt', 'hierarchy.xml', 'answers.txt'];

async function recordingOf(device: Device, signal: AbortSignal): Promise<Recording> {
  if (device.record) return device.record(signal);
  const { pixels, screen } = await device.capture({ signal });
  return { pixels, texts: {}, facts: { systemTheme: screen.theme }, serials: [] };
}

function filesOf({ info }: Device, { pixels, texts, facts, serials }: Recording) {
  // A wireless serial holds the hardware's, so the longest goes first.
  const hidden = [info.id, ...serials].sort((a, b) => b.length - a.length);
  const clean = (text: string) => hidden.reduce((rest, serial) => rest.replaceAll(serial, 'SERIAL'), text);
  const spec = {
    ...Object.fromEntries(Object.entries(facts).filter(([, value]) => value !== null)),
    framework: frameworkFor(info.platform, null),
    situation: `Saved by Edgewise ${VERSION}.${pixels ? '' : ' The device gave no picture.'} Say here what is on the screen.`,
    expected: 'Say here what Edgewise should report.',
    must: {},
  };
  return [
    ...Object.entries(texts).map(([name, text]) => [name, clean(text)] as const),
    ['case.json', `${JSON.stringify(spec, null, 1)}\n`] as const,
  ];
}

/**
 * Saves what the device answers, in a form that the stand-in phone can replay, and resolves to the files' names.
 * It judges nothing, so a device that is asleep or locked will do. Show `BUNDLE_WARNING` first.
 */
export async function writeBundle(device: Device, folder: string, signal: AbortSignal): Promise<string[]> {
  for (const name of NAMES) {
    if (await lstat(join(folder, name)).catch(() => null))
      throw new UserError(`${folder} already holds ${name}, so nothing was saved. Choose a new folder.`);
  }
  const recording = await recordingOf(device, signal);
  const picture = recording.pixels ? [['screen.png', await encodePng(recording.pixels)] as const] : [];
  const written: string[] = [];
  try {
    await mkdir(folder, { recursive: true });
    for (const [name, content] of [...picture, ...filesOf(device, recording)]) {
      written.push(name);
      await writeFile(join(folder, name), content, { flag: 'wx' });
    }
    return written;
  } catch (error) {
    // A file that has appeared meanwhile is not ours to remove.
    if (errorCode(error) === 'EEXIST') written.pop();
    await Promise.allSettled(written.map((name) => rm(join(folder, name), { force: true })));
    throw new UserError(`Could not save in ${folder} (${messageOf(error)}). Choose another folder.`, {
      cause: error,
    });
  }
}
