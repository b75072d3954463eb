import type { Report } from '#app/model/capture';
import type { Framework } from '#app/model/frameworks';
import type { ReportFormat } from '#app/model/report-formats';
import type { FrameworkChoice } from '#app/report/digest';
import type { PictureSource } from './artwork';
import { jsonBytes } from './json-bytes';

export interface RenderOptions extends PictureSource {
  /** Fixes are given as code for it. Without one, formats for people go by what each capture shows. */
  readonly framework: Framework | FrameworkChoice | null;
}

/** The one way from a report to a file's content. A format's code is loaded only when it is asked for. */
export async function renderReport(
  report: Report,
  format: ReportFormat,
  options: RenderOptions,
): Promise<string | Uint8Array> {
  const { framework } = options;
  const choice = async (always: boolean) =>
    typeof framework === 'function'
      ? framework
      : (await import('#app/report/digest')).choosing(framework, always);
  const laidOut = async (always: boolean) =>
    (await import('#app/report/digest')).digest(report, await choice(always));
  const withCode = async () =>
    framework ? (await import('#app/report/with-fixes')).withFixes(report, await choice(false)) : report;
  const illustrated = async () => {
    const digest = await laidOut(true);
    return [digest, await (await import('./artwork')).drawArtwork(digest, options)] as const;
  };
  switch (format) {
    case 'json':
      return jsonBytes((await import('#app/report/json')).toJson(await withCode()));
    case 'junit':
      return (await import('#app/report/junit')).renderJunit(await withCode());
    case 'csv':
      return (await import('./csv')).renderCsv(report);
    case 'text':
      return (await import('#app/report/text')).renderText(await laidOut(false));
    case 'md':
      return (await import('#app/report/markdown')).renderMarkdown(await laidOut(true));
    case 'html':
      return (await import('#app/report/html/page')).renderHtml(...(await illustrated()));
    case 'pdf':
      return (await import('./pdf/document')).renderPdf(...(await illustrated()));
  }
}
