import { createHash } from 'node:crypto';
import { uniqueName } from '#app/audit/pairing';
import type { Project } from '#app/model/project';
import { decodeImage, readImageFile } from '../../images/decode';
import { LOOSE_FILES, type CaptureRecord } from '../../store/record';
import { samePixels } from '../capture/frame-changes';
import { screenOfFile } from '../capture/measure';
import type { Library } from './library';

export interface ImportSource {
  readonly name: string;
  /** A path, or the file's bytes. */
  readonly input: string | Uint8Array;
  readonly project: Project;
}

/** Keeps an older version under another name, on the same screen: it is what shows that a problem is fixed. */
async function setAside(
  library: Library,
  old: CaptureRecord,
  { name, project }: ImportSource,
): Promise<void> {
  const { screenId, screenName } = library.capture(old.id);
  await library.edit(old.id, {
    name: uniqueName(`${old.name} (earlier)`, library.namesIn(project.id)),
    screen: { ...old.screen, screenId, screenName },
    source: { name, hash: old.source?.hash ?? '' },
  });
}

/** Opening a folder again updates it. Loose files that only share a name are different screenshots. */
export async function importPicture(library: Library, source: ImportSource): Promise<string> {
  const { name, input, project } = source;
  const bytes = typeof input === 'string' ? await readImageFile(input) : input;
  const hash = createHash('sha256').update(bytes).digest('base64');
  const isLoose = project.id === LOOSE_FILES.id;
  await library.loaded;
  const old = library
    .recordsIn(project.id)
    .findLast((record) => (isLoose ? record.name === name : (record.source?.name ?? record.name) === name));
  if (old?.source?.hash === hash) return old.id;

  const pixels = await decodeImage(bytes);
  if (old && !old.source && samePixels(pixels, await library.readPixels(old.id))) return old.id;
  const replaced = isLoose ? undefined : old;
  if (replaced) await setAside(library, replaced, source);
  const record = {
    project,
    source: { name: isLoose ? `${name} ${hash}` : name, hash },
    ...(replaced && { annotation: replaced.annotation, corrections: replaced.corrections }),
  };
  // The user may have renamed it, or split it off.
  const screen = replaced?.screen ?? screenOfFile(name);
  return library.add(replaced?.name ?? name, { pixels, screen, viewTree: null }, { record });
}
