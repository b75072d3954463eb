import { baselineOf, withErrorsOnly } from '#app/audit/project';
import { PREVIEW_PICTURES, type Delivery, type InputOf } from '#app/contract/calls';
import { frameworkOf } from '#app/contract/preferences';
import type { Handlers } from '#app/contract/rpc';
import type { Capture } from '#app/model/capture';
import { FORMAT_ENDINGS, type ReportFormat } from '#app/model/report-formats';
import type { Context, Host } from '../context';
import type { TaskControl, TaskRunner } from '../task-runner';
import type { OpenProject } from './open-project';

const today = () => new Date().toISOString().slice(0, 10);

async function* untilCancelled(chunks: AsyncIterable<Uint8Array>, { signal }: TaskControl) {
  for await (const chunk of chunks) {
    signal.throwIfAborted();
    yield chunk;
  }
}

/** The calls that make files of a project. */
export function exportHandlers(context: Context, tasks: TaskRunner, project: OpenProject) {
  const { library, host, preferences, state } = context;
  const nameOf = (what: string) => `${state.project?.name ?? 'Edgewise'} ${what} ${today()}`;
  let lastPath: string | undefined;

  async function deliver(...file: Parameters<Host['deliver']>): Promise<Delivery> {
    const delivery = await host.deliver(...file);
    if (delivery && 'path' in delivery) lastPath = delivery.path;
    return delivery;
  }

  async function render(
    { errorsOnly, title }: InputOf<'previewReport'>,
    format: ReportFormat,
    control?: TaskControl,
  ) {
    const { audit, id } = project;
    const { renderReport } = await import('../../reports/render');
    const report = { ...(errorsOnly ? withErrorsOnly(audit) : audit.report), ...(title && { title }) };
    return renderReport(report, format, {
      framework: (capture) => frameworkOf(capture, preferences.current, id),
      pixelsOf: ({ name }: Capture) => library.readPixels(audit.ids.get(name) ?? '').catch(() => null),
      maxThumbnails: control ? Infinity : PREVIEW_PICTURES,
      onProgress(done, total) {
        control?.signal.throwIfAborted();
        control?.onProgress({ label: 'Making the report', done, total });
      },
    });
  }

  return {
    savePicture: ({ name, bytes }) => deliver(`${name}.png`, () => bytes),
    async saveAudit() {
      const { id, notes } = project;
      const { packAudit } = await import('../../store/audit-file');
      return tasks.run('Saving the audit', (control) =>
        deliver(`${nameOf('audit')}.edgewise`, () =>
          untilCancelled(packAudit(library.filesForAudit(id), notes), control),
        ),
      );
    },
    previewReport: async (scope) => Buffer.from(await render(scope, 'html')).toString(),
    exportReport: ({ format, ...scope }) =>
      tasks.run('Making the report', (control) =>
        deliver(`${nameOf('report')}.${FORMAT_ENDINGS[format][0]}`, () => render(scope, format, control)),
      ),
    async exportBaseline() {
      const baseline = baselineOf(project.audit, project.saved);
      const { renderReport } = await import('../../reports/render');
      return deliver('edgewise-baseline.json', () =>
        renderReport(baseline, 'json', { framework: null, pixelsOf: () => Promise.resolve(null) }),
      );
    },
    showSaved: (how) => (lastPath === undefined ? undefined : host.show?.(lastPath, how)),
  } satisfies Partial<Handlers>;
}
