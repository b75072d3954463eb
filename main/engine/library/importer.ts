import { realpath, stat } from 'node:fs/promises';
import { basename, dirname, relative, sep } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { withNotesOf } from '#app/audit/notes';
import { messageOf, UserError } from '#app/model/errors';
import type { Project } from '#app/model/project';
import { decodeImage } from '../../images/decode';
import { findImages, isAudit } from '../../images/find-images';
import { folderProject, LOOSE_FILES } from '../../store/record';
import type { Shared } from '../context';
import type { TaskControl } from '../task-runner';
import { importPicture, type ImportSource } from './import-picture';
import type { RecordingScans } from './recording-scans';

type Stores = Pick<Shared, 'library' | 'projects'> & { readonly scans: RecordingScans };

export interface Imported {
  readonly ids: string[];
  /** One for each thing that could not be read. The rest are imported all the same. */
  readonly problems: string[];
}

/** The project for a file that is known only by its name, as a dropped one is. */
export function projectForName(name: string): Project {
  if (isAudit(name)) return { id: `audit:${basename(name)}`, name: basename(name).replace(/\.\w+$/, '') };
  return name.includes('/') ? folderProject(name.slice(0, name.indexOf('/'))) : LOOSE_FILES;
}

/** Two folders of one name are two projects. */
async function projectForFolder({ projects }: Stores, path: string): Promise<Project> {
  const folder = await realpath(path);
  const byName = folderProject(basename(folder));
  const isAnother = (projects.get(byName.id).folder ?? folder) !== folder;
  const project = isAnother
    ? { id: `folder:${folder}`, name: `${basename(dirname(folder))}/${byName.name}` }
    : byName;
  await projects.update(project.id, { folder });
  return project;
}

async function importAudit(
  { library, projects }: Stores,
  source: ImportSource,
  control: TaskControl,
  into: Imported,
) {
  const { openAudit } = await import('../../store/audit-file');
  const audit = await openAudit(source.input);
  try {
    await library.loaded;
    const { project } = source;
    await projects.update(project.id, { notes: withNotesOf(projects.get(project.id).notes, audit.notes) });
    for (const [done, capture] of audit.captures.entries()) {
      const { record } = capture;
      if (control.signal.aborted) return;
      control.onProgress({ label: `Opening ${source.name}`, done, total: audit.captures.length });
      try {
        // Opening an audit twice adds nothing. A capture edited since is kept beside the file's own.
        if (isDeepStrictEqual({ ...library.record(record.id), project }, { ...record, project })) {
          into.ids.push(record.id);
          continue;
        }
        const png = await capture.readPng();
        const shot = { pixels: await decodeImage(png), screen: record.screen, viewTree: record.viewTree };
        into.ids.push(await library.add(record.name, shot, { png, record: { ...record, project } }));
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
        into.problems.push(`${source.name}, "${record.name}": ${error.message}`);
      }
    }
  } finally {
    audit.close();
  }
}

export async function importAll(stores: Stores, sources: readonly ImportSource[], control: TaskControl) {
  const imported: Imported = { ids: [], problems: [] };
  for (const [done, source] of sources.entries()) {
    if (control.signal.aborted) break;
    control.onProgress({ label: `Opening ${source.name}`, done, total: sources.length });
    try {
      if (isAudit(source.name)) await importAudit(stores, source, control, imported);
      else imported.ids.push(await importPicture(stores.library, source, { scans: stores.scans, control }));
    } catch (error) {
      // eslint-disable-next-line @typescript-eslint/no-unnecessary-condition -- it changes while awaiting
      if (!control.signal.aborted) imported.problems.push(`${source.name}: ${messageOf(error)}`);
    }
  }
  return imported;
}

/** A file in a folder is named from that folder down, so that `light/` and `dark/` pair up. */
export async function importPaths(
  stores: Stores,
  paths: readonly string[],
  control: TaskControl,
): Promise<Imported> {
  const sources: ImportSource[] = [];
  const problems: string[] = [];
  for (const path of paths) {
    const { files, errors } = await findImages([path]);
    const isFolder = (await stat(path).catch(() => null))?.isDirectory() ?? false;
    const project = isFolder ? await projectForFolder(stores, path) : projectForName(basename(path));
    sources.push(
      ...files.map((file) => ({
        name: relative(dirname(path), file).split(sep).join('/'),
        input: file,
        project,
      })),
    );
    problems.push(...errors.map(({ name, message }) => `${name}: ${message}`));
    if (files.length + errors.length === 0 && isFolder) {
      problems.push(`${path} holds no screenshots or recordings. Choose another folder.`);
    }
  }
  const imported = await importAll(stores, sources, control);
  return { ids: imported.ids, problems: [...problems, ...imported.problems] };
}
