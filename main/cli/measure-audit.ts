import { uniqueName } from '#app/audit/pairing';
import { auditProject, type ProjectCapture } from '#app/audit/project';
import type { Capture } from '#app/model/capture';
import { measure } from '../engine/capture/measure';
import { decodeImage } from '../images/decode';
import { release } from '../images/release';
import { openAudit } from '../store/audit-file';
import type { Reporter } from './reporter';

/** An audit's captures as they stand now, measured afresh. What the user accepted in it stays accepted. */
export async function measureAudit(
  path: string,
  minContrast: number,
  reporter: Reporter,
  taken: Set<string>,
): Promise<Capture[]> {
  const audit = await openAudit(path);
  reporter.onFinish(() => audit.close());
  const saved: ProjectCapture[] = [];
  for (const { record, readPng } of audit.captures) {
    const { id, createdAt, screen, viewTree, corrections, annotation, source } = record;
    await reporter.attempt(`${path}, "${record.name}"`, async () => {
      const pixels = await decodeImage(await readPng());
      const measured = measure(record.name, { pixels, screen, viewTree }, { minContrast, corrections });
      release(pixels);
      const capture = {
        ...measured,
        name: uniqueName(record.name, taken),
        ...(annotation && { annotation }),
      };
      taken.add(capture.name);
      reporter.keepPixels(capture, async () => decodeImage(await readPng()));
      saved.push({ id, createdAt, source: source?.name, capture });
    });
  }
  return auditProject(saved, audit.notes).report.captures.filter(({ superseded }) => !superseded);
}
