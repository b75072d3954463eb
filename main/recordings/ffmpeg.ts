import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import type { VideoFormat } from '#app/evidence/recordings/container';
import { messageOf, UserError } from '#app/model/errors';
import { damagedRecording } from '#app/model/recording';
import { errorCode } from '../error-code';

const INSTALL: Partial<Record<NodeJS.Platform, string>> = {
  darwin: 'brew install ffmpeg',
  win32: 'winget install ffmpeg',
};
const KEPT_STDERR_CHARS = 2000;

export interface VideoFile {
  readonly path: string;
  readonly format: VideoFormat;
  readonly signal: AbortSignal;
}

/** The format is named and only files are allowed, so that no input can pass for a playlist or an address. */
export function inputOf({ path, format }: VideoFile): string[] {
  const demuxer = format === 'WebM' ? 'matroska' : 'mov';
  return ['-protocol_whitelist', 'file', '-f', demuxer, '-i', `file:${resolve(path)}`];
}

export const hasFfmpeg = (): boolean => !spawnSync('ffmpeg', ['-version'], { windowsHide: true }).error;

function notStarted(tool: string, error: unknown): UserError {
  if (errorCode(error) !== 'ENOENT')
    return new UserError(`${tool} could not be started: ${messageOf(error)}. Install it again.`);
  const command = INSTALL[process.platform] ?? 'sudo apt install ffmpeg';
  return new UserError(
    `Reading video needs ${tool}, which is not on the PATH. Install it (${command}), or open the file in Edgewise's window.`,
  );
}

function failure(file: VideoFile, stderr: string): UserError {
  return /Decoder .*not found|no decoder found/i.test(stderr)
    ? new UserError("This ffmpeg has no decoder for the recording's codec. Install a full build of it.")
    : damagedRecording(file.format, new Error(stderr));
}

/** What the user's ffmpeg or ffprobe prints, as it comes. The process ends when the reader stops. */
export async function* outputOf(tool: 'ffmpeg' | 'ffprobe', args: readonly string[], file: VideoFile) {
  const { signal } = file;
  signal.throwIfAborted();
  const child = spawn(tool, ['-v', 'error', ...args], {
    stdio: ['ignore', 'pipe', 'pipe'],
    windowsHide: true,
  });
  const stop = () => child.kill('SIGKILL');
  await once(child, 'spawn').catch((error: unknown) => Promise.reject(notStarted(tool, error)));
  signal.addEventListener('abort', stop);
  const closed = once(child, 'close');
  let stderr = '';
  child.stderr.on('data', (text: Buffer) => (stderr = (stderr + text.toString()).slice(-KEPT_STDERR_CHARS)));
  try {
    yield* child.stdout as AsyncIterable<Buffer>;
    await closed;
    signal.throwIfAborted();
    // ffmpeg only remarks on a stream that stops in the middle of a frame.
    if (child.exitCode !== 0 || /ended prematurely|partial file/.test(stderr)) throw failure(file, stderr);
  } finally {
    signal.removeEventListener('abort', stop);
    stop();
  }
}
