import type { Framework } from '#app/model/frameworks';
import type { Pixels } from '#app/model/pixels';
import type { ReportFormat } from '#app/model/report-formats';
import type { Report } from '#app/model/capture';

export interface RenderOptions {
  /** Fixes are given as code for it. Without one, formats that have room choose by each capture's platform. */
  readonly framework: Framework | null;
  /** The pixels of the capture at that index, if they can still be had. Asked once each, and only for pictures. */
  pixelsOf(index: number): Promise<Pixels | null>;
}

async function illustrated(report: Report, options: RenderOptions) {
  const [{ digest }, { drawArtwork }] = await Promise.all([
    import('#app/report/digest'),
    import('./artwork'),
  ]);
  return [
    digest(report, { framework: options.framework ?? 'by-platform', order: 'worst-first' }),
    await drawArtwork(report, (index) => options.pixelsOf(index)),
  ] as const;
}

/** The one way from a report to a file's content. A format's code is loaded only when it is asked for. */
export async function renderReport(
  report: Report,
  format: ReportFormat,
  options: RenderOptions,
): Promise<string | Uint8Array> {
  const { framework } = options;
  switch (format) {
    case 'json': {
      const whole = framework
        ? (await import('#app/report/with-fixes')).withFixes(report, framework)
        : report;
      return `${JSON.stringify((await import('#app/report/json')).toJson(whole), null, 2)}\n`;
    }
    case 'text':
      return (await import('#app/report/text')).renderText(report, framework);
    case 'md':
      return (await import('#app/report/markdown')).renderMarkdown(report, framework);
    case 'junit':
      return (await import('#app/report/junit')).renderJunit(report, framework);
    case 'csv':
      return (await import('./csv')).renderCsv(report);
    case 'html':
      return (await import('#app/report/html/page')).renderHtml(...(await illustrated(report, options)));
    case 'pdf':
      return (await import('./pdf/document')).renderPdf(...(await illustrated(report, options)));
  }
}
