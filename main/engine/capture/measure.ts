import type { MeasureOptions } from '#app/model/options';
import { themeFromName } from '#app/evidence/file-name';
import { UserError } from '#app/model/errors';
import type { ViewTree } from '#app/model/view-tree';
import { inspect } from '#app/inspect';
import type { Capture } from '#app/model/capture';
import { UNKNOWN_SCREEN, type Screen } from '#app/model/screen';
import type { Platform } from '#app/model/terms';
import type { Device, Frame } from '../../devices/device';

/** A frame, with its view tree if one was read. */
export interface Shot extends Frame {
  readonly viewTree: ViewTree | null;
}

export function measure(name: string, { pixels, screen, viewTree }: Shot, options: MeasureOptions): Capture {
  return inspect(name, pixels, screen, options, viewTree);
}

/** All that a file tells besides its pixels is in its name. */
export function screenOfFile(name: string, platform: Platform = 'unknown'): Screen {
  return { ...UNKNOWN_SCREEN, platform, theme: themeFromName(name) };
}

export function withFacts<F extends Frame>(frame: F, facts: Partial<Screen>): F {
  return { ...frame, screen: { ...frame.screen, ...facts } };
}

export function withNote<F extends Frame>(frame: F, note: string): F {
  return withFacts(frame, { notes: [...frame.screen.notes, note] });
}

/** Adds the view tree where the device has one. Failing to read it costs a note, not the capture. */
export async function addViewTree(device: Device, frame: Frame, signal: AbortSignal): Promise<Shot> {
  try {
    return { ...frame, viewTree: (await device.viewTree?.(signal)) ?? null };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    signal.throwIfAborted();
    return withNote({ ...frame, viewTree: null }, `The layout was not checked. ${error.message}`);
  }
}
