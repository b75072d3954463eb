import { scanRecording, type Scanned } from '#app/audit/recording/scan';
import type { ScanRequest } from '#app/contract/recordings';
import { messageOf, UserError } from '#app/model/errors';
import { UNKNOWN_SCREEN } from '#app/model/screen';
import { call } from '../engine/client';
import { getState } from '../store';
import { openFootage } from './open-footage';

const REPORT_EVERY_MS = 100;

async function scan({ serial, file, corrections }: ScanRequest): Promise<Scanned> {
  const footage = await openFootage(file);
  let reportedAtMs = -Infinity;
  // Waiting for the answer also lets the window paint, and take a click on Cancel.
  async function onProgress(seconds: number) {
    if (performance.now() - reportedAtMs < REPORT_EVERY_MS) return;
    const isWanted = await call('reportScan', {
      serial,
      done: Math.floor(seconds),
      total: Math.ceil(footage.duration),
    });
    if (!isWanted) throw new UserError('Cancelled.');
    reportedAtMs = performance.now();
  }
  try {
    const { minContrast } = getState().preferences;
    return await scanRecording(footage, UNKNOWN_SCREEN, { minContrast, corrections, onProgress });
  } finally {
    footage.close?.();
  }
}

export async function answerScan(request: ScanRequest): Promise<void> {
  const outcome = await scan(request).catch((error: unknown) => ({
    problem:
      error instanceof UserError
        ? error.message
        : `The recording could not be decoded (${messageOf(error)}). Copy it again, or run "edgewise check" on it.`,
  }));
  await call('finishScan', { serial: request.serial, outcome });
}
