import type { CallToolResult } from '@modelcontextprotocol/sdk/types.js';
import type { Capture } from '#app/model/capture';
import type { Framework } from '#app/model/frameworks';
import { renderBrief } from '#app/report/text';
import { choosing, digest } from '#app/report/digest';
import type { Reporter, Results } from '../cli/reporter';
import { drawBars } from '../reports/bars-picture';

const MAX_PICTURED = 4;

/** The problems, their causes and their code, with one small picture of the bars. */
export async function answer(
  reporter: Reporter,
  results: Results,
  framework: Framework | undefined,
): Promise<CallToolResult> {
  try {
    const report = reporter.reportOf(results);
    const laidOut = digest(report, choosing(framework ?? null, true));
    const worstFirst = new Set<Capture>(
      [...laidOut.problems, ...laidOut.screens].map(({ capture }) => capture),
    );
    const pictured = [...worstFirst].slice(0, MAX_PICTURED);
    const png = await drawBars(pictured, (capture) => reporter.pixelsOf(capture));
    const caption = png
      ? `\nThe picture shows the bars of: ${pictured.map(({ name }) => name).join('; ')}.`
      : '';
    return {
      isError: report.captures.length === 0,
      content: [
        { type: 'text', text: renderBrief(laidOut) + caption },
        ...(png
          ? [{ type: 'image' as const, mimeType: 'image/png', data: Buffer.from(png).toString('base64') }]
          : []),
      ],
    };
  } finally {
    reporter.close();
  }
}
