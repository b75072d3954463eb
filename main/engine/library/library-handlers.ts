import { randomUUID } from 'node:crypto';
import type { Handlers } from '#app/contract/rpc';
import { cropBands } from '#app/model/bands';
import { messageOf, UserError } from '#app/model/errors';
import { isAudit } from '../../images/find-images';
import type { Context } from '../context';
import type { TaskControl, TaskRunner } from '../task-runner';
import { importPicture } from './import-picture';
import { importAll, importPaths, projectForName, type Imported } from './importer';
import type { OpenProject } from './open-project';
import { isWholeRecording, RecordingScans } from './recording-scans';
import { deleteCaptures, editCapture, recordAdded, restoreCaptures } from './undoable';

/** The calls that bring captures in, change them and read them. */
export function libraryHandlers(context: Context, tasks: TaskRunner, project: OpenProject) {
  const { library, host, projects } = context;
  const scans = new RecordingScans(context);
  const stores = { library, projects, scans };

  function runImport(work: (control: TaskControl) => Promise<Imported>) {
    return tasks.runNext('Opening', async (control) => {
      await library.loaded;
      // A file may have been opened before, and undoing this must leave its capture.
      const before = library.ids;
      const imported = await work(control);
      recordAdded(
        context,
        'opening',
        imported.ids.filter((id) => !before.has(id)),
      );
      project.openWith(imported.ids[0]);
      if (imported.problems[0]) context.warn(new UserError(imported.problems.join('\n')));
      return imported;
    });
  }

  /** Opens files that the user chose outside the window: in a dialog, a file manager or a terminal. */
  async function openPaths(paths: readonly string[]): Promise<void> {
    if (paths.length === 0) return;
    const imported = await runImport((control) => importPaths(stores, paths, control));
    if (imported?.ids[0]) context.emit({ type: 'reveal', ids: imported.ids });
  }

  async function rescan(id: string, control: TaskControl): Promise<void> {
    const [record, file] = [library.record(id), await scans.find(id)];
    if (!record || !file)
      throw new UserError('Only the worst frame is kept here. Open the recording itself.');
    const { pixels, recording, corrections } = await scans.scan(
      record.name,
      file,
      record.corrections,
      control,
    );
    const shot = { pixels, screen: { ...record.screen, recording }, viewTree: null };
    // The worst frame may be another, and a capture's picture never changes.
    await library.delete([id]);
    const added = await library.add(record.name, shot, {
      record: { ...record, id: randomUUID(), corrections },
    });
    const undo = () => library.delete([added]).then(() => library.undelete([id]));
    context.history.record({ label: 'reading the recording again', undo });
    context.emit({ type: 'reveal', ids: [added] });
  }

  const handlers = {
    ...scans.handlers,
    async rescanRecording({ id }) {
      await tasks.run('Reading the recording', (control) => rescan(id, control));
    },
    async importFile({ name, bytes, batch }) {
      const source = { name, input: bytes, project: projectForName(name) };
      // A damaged recording goes the same way, to be reported there.
      if (isAudit(name) || (await isWholeRecording(bytes).catch(() => true)))
        return { ids: (await runImport((control) => importAll(stores, [source], control)))?.ids ?? [] };
      await library.loaded;
      const before = library.ids;
      const id = await importPicture(library, source).catch((error: unknown) => {
        throw error instanceof UserError ? new UserError(`${name}: ${messageOf(error)}`) : error;
      });
      if (!before.has(id))
        context.history.record({
          label: 'opening screenshots',
          key: batch,
          undo: () => library.delete([id]),
        });
      project.openWith(id);
      return { ids: [id] };
    },
    chooseFiles: async ({ folders }) => openPaths((await host.chooseFiles?.(folders)) ?? []),
    async refreshProject() {
      const { folder } = projects.get(project.id);
      if (folder === undefined)
        throw new UserError(
          'These screenshots did not come from a folder that Edgewise can read again. Drop the new ones on the window.',
        );
      await runImport((control) => importPaths(stores, [folder], control));
    },
    editCapture: ({ id, ...edits }) => editCapture(context, id, edits),
    deleteCaptures: ({ ids }) => deleteCaptures(context, ids),
    restoreCaptures: ({ ids }) => restoreCaptures(context, ids),
    readPixels: ({ id }) => library.readPixels(id),
    readBands: async ({ id }) => cropBands(library.capture(id), await library.readPixels(id)),
  } satisfies Partial<Handlers>;
  return { handlers, openPaths };
}
