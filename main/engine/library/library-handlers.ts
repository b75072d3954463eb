import type { Handlers } from '#app/contract/rpc';
import { messageOf, UserError } from '#app/model/errors';
import { intersect } from '#app/model/geometry';
import { crop } from '#app/model/pixels';
import type { BarName } from '#app/model/terms';
import { isAudit } from '../../images/find-images';
import type { Context } from '../context';
import type { TaskControl, TaskRunner } from '../task-runner';
import { importPicture } from './import-picture';
import { importAll, importPaths, projectForName, type Imported } from './importer';
import type { OpenProject } from './open-project';
import { deleteCaptures, editCapture, recordAdded, restoreCaptures } from './undoable';

/** The calls that bring captures in, change them and read them. */
export function libraryHandlers(context: Context, tasks: TaskRunner, project: OpenProject) {
  const { library, host, projects } = context;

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
    const imported = await runImport((control) => importPaths(context, paths, control));
    if (imported?.ids[0]) context.emit({ type: 'reveal', ids: imported.ids });
  }

  const handlers = {
    async importFile({ name, bytes, batch }) {
      const source = { name, input: bytes, project: projectForName(name) };
      if (isAudit(name))
        return { ids: (await runImport((control) => importAll(context, [source], control)))?.ids ?? [] };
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
      await runImport((control) => importPaths(context, [folder], control));
    },
    editCapture: ({ id, ...edits }) => editCapture(context, id, edits),
    deleteCaptures: ({ ids }) => deleteCaptures(context, ids),
    restoreCaptures: ({ ids }) => restoreCaptures(context, ids),
    readPixels: ({ id }) => library.readPixels(id),
    async readBands({ id }) {
      const [capture, pixels] = [library.capture(id), await library.readPixels(id)];
      const bandOf = (bar: BarName) => {
        const { band } = capture[bar];
        const inside = band && intersect(band, { x: 0, y: 0, width: pixels.width, height: pixels.height });
        return inside && crop(pixels, inside);
      };
      return { statusBar: bandOf('statusBar'), navigationBar: bandOf('navigationBar') };
    },
  } satisfies Partial<Handlers>;
  return { handlers, openPaths };
}
