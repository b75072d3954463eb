import { stat } from 'node:fs/promises';
import { dirname, relative, sep } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { messageOf, UserError } from '#app/model/errors';
import { decodeImage } from '../../images/decode';
import { findImages } from '../../images/find-images';
import type { Library } from './library';
import { screenOfFile } from '../capture/measure';
import type { TaskControl } from '../task-runner';

const AUDIT_ENDING = /\.edgewise$/i;
const MAX_PROBLEMS_SHOWN = 3;

export interface Imported {
  readonly ids: string[];
  /** One for each thing that could not be read. The rest are imported all the same. */
  readonly problems: string[];
}

export interface ImportSource {
  readonly name: string;
  /** A path, or the file's bytes. */
  readonly input: string | Uint8Array;
}

export const isAudit = (name: string): boolean => AUDIT_ENDING.test(name);

export function summarize(problems: readonly string[]): string {
  const more = problems.length - MAX_PROBLEMS_SHOWN;
  return [...problems.slice(0, MAX_PROBLEMS_SHOWN), ...(more > 0 ? [`And ${more} more.`] : [])].join('\n');
}

export async function importImage(library: Library, { name, input }: ImportSource): Promise<string> {
  return library.add(name, { pixels: await decodeImage(input), screen: screenOfFile(name), viewTree: null });
}

async function importAudit(library: Library, source: ImportSource, control: TaskControl, into: Imported) {
  const { openAudit } = await import('../../store/audit-file');
  const audit = await openAudit(source.input);
  try {
    await library.loaded;
    for (const [done, capture] of audit.captures.entries()) {
      const { record } = capture;
      if (control.signal.aborted) return;
      control.onProgress({ label: `Opening ${source.name}`, done, total: audit.captures.length });
      try {
        // Opening an audit twice adds nothing. A capture edited since is kept beside the file's own.
        if (isDeepStrictEqual(library.record(record.id), record)) {
          into.ids.push(record.id);
          continue;
        }
        const png = await capture.readPng();
        const shot = { pixels: await decodeImage(png), screen: record.screen, viewTree: record.viewTree };
        into.ids.push(await library.add(record.name, shot, { png, earlier: record }));
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
        into.problems.push(`${source.name}, "${record.name}": ${error.message}`);
      }
    }
  } finally {
    audit.close();
  }
}

export async function importAll(library: Library, sources: readonly ImportSource[], control: TaskControl) {
  const imported: Imported = { ids: [], problems: [] };
  for (const [done, source] of sources.entries()) {
    if (control.signal.aborted) break;
    control.onProgress({ label: `Opening ${source.name}`, done, total: sources.length });
    try {
      if (isAudit(source.name)) await importAudit(library, source, control, imported);
      else imported.ids.push(await importImage(library, source));
    } catch (error) {
      imported.problems.push(`${source.name}: ${messageOf(error)}`);
    }
  }
  return imported;
}

/** A file in a folder is named from that folder down, so that `light/` and `dark/` pair up. */
export async function importPaths(
  library: Library,
  paths: readonly string[],
  control: TaskControl,
): Promise<Imported> {
  const sources: ImportSource[] = [];
  const problems: string[] = [];
  for (const path of paths) {
    const { files, errors } = await findImages([path]);
    sources.push(
      ...files.map((file) => ({ name: relative(dirname(path), file).split(sep).join('/'), input: file })),
    );
    problems.push(...errors.map(({ name, message }) => `${name}: ${message}`));
    if (files.length + errors.length === 0 && (await stat(path)).isDirectory()) {
      problems.push(
        `${path} holds no screenshots. Choose a folder with PNG, JPEG, WebP, TIFF or AVIF files.`,
      );
    }
  }
  const imported = await importAll(library, sources, control);
  return { ids: imported.ids, problems: [...problems, ...imported.problems] };
}
