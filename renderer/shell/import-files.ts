import { messageOf } from '#app/model/errors';
import { RECORDING_LIMITS } from '#app/model/recording';
import { desktop } from '../engine/channels';
import { call, send } from '../engine/client';
import { getState, reveal, setState } from '../store';
import { toast } from '../ui/toasts';

const { megabytes } = RECORDING_LIMITS;
const WANTED_IN_FOLDERS = /(^|\/)(?!\._)[^/]*\.(png|jpe?g|webp|tiff?|avif|hei[cf]|gif|apng|mp4|mov|webm)$/i;

export interface NamedFile {
  readonly name: string;
  readonly file: File;
}

export async function importFiles(files: readonly NamedFile[]): Promise<void> {
  const cancelled = new AbortController();
  const batch = crypto.randomUUID();
  const [ids, problems]: [string[], string[]] = [[], []];
  for (const [done, { name, file }] of files.entries()) {
    if (cancelled.signal.aborted) break;
    setState({ importing: { done, total: files.length, cancel: () => cancelled.abort() } });
    try {
      if (file.size > megabytes * 1e6)
        throw new Error(
          `${name} is too large: the limit is ${megabytes} MB. Trim a recording, or open an audit from the desktop app's File menu.`,
        );
      ids.push(
        ...(await call('importFile', { name, batch, bytes: new Uint8Array(await file.arrayBuffer()) })).ids,
      );
    } catch (error) {
      problems.push(messageOf(error));
    }
  }
  setState({ importing: null });
  if (getState().view === 'live') reveal(ids);
  if (files.length === 0)
    problems.push(
      'There are no screenshots or recordings in that. Use PNG, JPEG, HEIC, WebP, GIF, MP4, MOV or WebM files.',
    );
  const more = problems.length > 1 ? `\n${problems.length - 1} more could not be read either.` : '';
  if (problems[0]) toast(problems[0] + more, { tone: 'error' });
}

async function filesUnder(entry: FileSystemEntry): Promise<NamedFile[]> {
  const name = entry.fullPath.slice(1);
  if (entry.isFile) {
    if (!WANTED_IN_FOLDERS.test(name)) return [];
    return [
      {
        name,
        file: await new Promise((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject)),
      },
    ];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: NamedFile[] = [];
  // A folder is listed a hundred entries at a time.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) return files.sort((a, b) => a.name.localeCompare(b.name));
    for (const child of batch) files.push(...(await filesUnder(child)));
  }
}

/** A dropped file is tried whatever its name; in a dropped folder, other files are passed over. */
export async function droppedFiles({ items }: DataTransfer): Promise<NamedFile[]> {
  const found = Array.from(items).map(async (item) => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    if (entry?.isDirectory) return filesUnder(entry);
    return file ? [{ name: file.name, file }] : [];
  });
  return (await Promise.all(found)).flat();
}

export function chooseFiles(folders: boolean): void {
  if (desktop) {
    send('chooseFiles', { folders });
    return;
  }
  const input = Object.assign(document.createElement('input'), {
    type: 'file',
    multiple: true,
    webkitdirectory: folders,
  });
  input.onchange = () => {
    const files = Array.from(input.files ?? [], (file) => ({
      name: file.webkitRelativePath || file.name,
      file,
    }));
    void importFiles(files.filter(({ name }) => !folders || WANTED_IN_FOLDERS.test(name)));
  };
  input.click();
}
