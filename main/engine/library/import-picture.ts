import { createHash } from 'node:crypto';
import { uniqueName } from '#app/audit/pairing';
import type { Project } from '#app/model/project';
import { decodeImage, readImageFile } from '../../images/decode';
import { LOOSE_FILES, type CaptureRecord } from '../../store/record';
import { samePixels } from '../capture/frame-changes';
import { screenOfFile } from '../capture/measure';
import type { TaskControl } from '../task-runner';
import type { Library } from './library';
import { isWholeRecording, type RecordingScans } from './recording-scans';

export interface ImportSource {
  readonly name: string;
  /** A path, or the file's bytes. */
  readonly input: string | Uint8Array;
  readonly project: Project;
}

/** What a recording needs, being long work for the window. */
interface Scanning {
  readonly scans: RecordingScans;
  readonly control: TaskControl;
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
export async function importPicture(
  library: Library,
  source: ImportSource,
  scanning?: Scanning,
): Promise<string> {
  const { name, input, project } = source;
  const bytes = typeof input === 'string' ? await readImageFile(input) : input;
  const hash = createHash('sha256').update(bytes).digest('base64');
  const isLoose = project.id === LOOSE_FILES.id;
  await library.loaded;
  const old = library
    .recordsIn(project.id)
    .findLast((record) => (isLoose ? record.name === name : (record.source?.name ?? record.name) === name));
  if (old?.source?.hash === hash) {
    // An audit file brings a recording's capture without the recording.
    if (old.screen.recording) await scanning?.scans.keep(hash, bytes);
    return old.id;
  }

  const scanned =
    scanning && (await isWholeRecording(bytes))
      ? await scanning.scans.scanNew(name, hash, bytes, scanning.control)
      : null;
  const pixels = scanned?.pixels ?? (await decodeImage(bytes));
  if (old && !old.source && !scanned && samePixels(pixels, await library.readPixels(old.id))) return old.id;
  const replaced = isLoose ? undefined : old;
  if (replaced) await setAside(library, replaced, source);
  const record = {
    project,
    source: { name: isLoose ? `${name} ${hash}` : name, hash },
    ...(replaced && { annotation: replaced.annotation, corrections: replaced.corrections }),
    ...(scanned && { corrections: scanned.corrections }),
  };
  // The user may have renamed it, or split it off.
  const { recording: _, ...known } = replaced?.screen ?? screenOfFile(name);
  const screen = scanned ? { ...known, recording: scanned.recording } : known;
  return library.add(replaced?.name ?? name, { pixels, screen, viewTree: null }, { record });
}
