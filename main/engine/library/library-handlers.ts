import { frameworkFor } from '#app/model/frameworks';
import { compareByName } from '#app/audit/compare';
import type { Handlers } from '#app/contract/rpc';
import { messageOf, UserError } from '#app/model/errors';
import { FORMAT_ENDINGS, type ReportFormat } from '#app/model/report-formats';
import type { Context } from '../context';
import { importAll, importImage, importPaths, isAudit, summarize, type Imported } from './importer';
import type { TaskControl, TaskRunner } from '../task-runner';
import { verdictOf } from '#app/audit/verdict';
import { PREVIEW_PICTURES } from '#app/contract/calls';
import type { Capture } from '#app/model/capture';
import { deleteCaptures, editCapture, recordAdded, restoreCaptures } from './undoable';

const today = () => new Date().toISOString().slice(0, 10);

function runImport(context: Context, tasks: TaskRunner, work: (control: TaskControl) => Promise<Imported>) {
  return tasks.runNext('Opening', async (control) => {
    await context.library.loaded;
    // An audit file also names captures that were here already, and undoing it must leave those.
    const before = context.library.ids;
    const imported = await work(control);
    recordAdded(
      context,
      'opening',
      imported.ids.filter((id) => !before.has(id)),
    );
    if (imported.problems[0]) context.warn(new UserError(summarize(imported.problems)));
    return imported;
  });
}

/** Opens files that the user chose outside the window: in a dialog, a file manager or a terminal. */
export async function openPaths(
  context: Context,
  tasks: TaskRunner,
  paths: readonly string[],
): Promise<void> {
  if (paths.length === 0) return;
  const imported = await runImport(context, tasks, (control) => importPaths(context.library, paths, control));
  if (imported?.ids[0]) context.emit({ type: 'reveal', id: imported.ids[0] });
}

/** The calls about saved captures and the files made of them. */
export function libraryHandlers(context: Context, tasks: TaskRunner) {
  const { library, host, preferences } = context;

  async function render(
    ids: readonly string[],
    format: ReportFormat,
    control?: TaskControl,
    maxPictures = Infinity,
  ) {
    const { renderReport } = await import('../../reports/render');
    const captures = ids.map((id) => library.capture(id));
    // The chosen framework, or its counterpart for the other platform. A mixed report gets one for each.
    const [framework = null, ...others] = new Set(
      captures.map(({ platform }) => frameworkFor(platform, preferences.current.framework)),
    );
    const hasError = (capture: Capture) => verdictOf(capture) === 'fail';
    const pictured = new Set(
      [...captures].sort((a, b) => Number(hasError(b)) - Number(hasError(a))).slice(0, maxPictures),
    );
    let done = 0;
    return renderReport(
      { schemaVersion: 1, captures, comparisons: compareByName(captures), errors: [] },
      format,
      {
        framework: others.length > 0 ? null : framework,
        pixelsOf(index) {
          control?.signal.throwIfAborted();
          control?.onProgress({ label: 'Making the report', done: done++, total: ids.length });
          const capture = captures[index];
          return capture && pictured.has(capture)
            ? library.readPixels(ids[index] ?? '')
            : Promise.resolve(null);
        },
      },
    );
  }

  async function* untilCancelled(chunks: AsyncIterable<Uint8Array>, { signal }: TaskControl) {
    for await (const chunk of chunks) {
      signal.throwIfAborted();
      yield chunk;
    }
  }

  return {
    async importFile({ name, bytes, batch }) {
      const source = { name, input: bytes };
      if (!isAudit(name)) {
        const id = await importImage(library, source).catch((error: unknown) => {
          throw error instanceof UserError ? new UserError(`${name}: ${messageOf(error)}`) : error;
        });
        context.history.record({
          label: 'opening screenshots',
          key: batch,
          undo: () => library.delete([id]),
        });
        return { ids: [id] };
      }
      const imported = await runImport(context, tasks, (control) => importAll(library, [source], control));
      return { ids: imported?.ids ?? [] };
    },
    chooseFiles: async ({ folders }) => openPaths(context, tasks, (await host.chooseFiles?.(folders)) ?? []),
    editCapture: ({ id, ...edits }) => editCapture(context, id, edits),
    deleteCaptures: ({ ids }) => deleteCaptures(context, ids),
    restoreCaptures: ({ ids }) => restoreCaptures(context, ids),
    readPixels: ({ id }) => library.readPixels(id),
    readThumbnail: ({ id }) => library.readThumbnail(id),
    savePicture: ({ name, bytes }) => host.deliver(`${name}.png`, () => bytes),
    async saveAudit() {
      if (library.saved.length === 0)
        throw new UserError('There is nothing to save yet. Make a capture first.');
      const { packAudit } = await import('../../store/audit-file');
      return tasks.run('Saving the audit', (control) =>
        host.deliver(`Audit ${today()}.edgewise`, () =>
          untilCancelled(packAudit(library.filesForAudit()), control),
        ),
      );
    },
    previewReport: async ({ ids }) =>
      Buffer.from(await render(ids, 'html', undefined, PREVIEW_PICTURES)).toString(),
    exportReport: ({ ids, format }) =>
      tasks.run('Making the report', (control) =>
        host.deliver(`Edgewise report ${today()}.${FORMAT_ENDINGS[format][0]}`, () =>
          render(ids, format, control),
        ),
      ),
  } satisfies Partial<Handlers>;
}
