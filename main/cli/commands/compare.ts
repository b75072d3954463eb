import { stat } from 'node:fs/promises';
import { relative } from 'node:path';
import { compareCaptures } from '#app/audit/compare';
import { pairAcross } from '#app/audit/pairing';
import { UserError } from '#app/model/errors';
import { listFiles, measureFiles, type MeasureFlags } from '../measure-files';
import { Reporter, type ReportFlags } from '../reporter';
import type { Run } from '../run';

export async function compare(
  run: Run,
  a: string,
  b: string,
  flags: ReportFlags & MeasureFlags,
): Promise<number> {
  const reporter = await Reporter.prepare(run, flags);
  const [aIsFolder, bIsFolder] = await Promise.all(
    [a, b].map((path) =>
      stat(path).then(
        (found) => found.isDirectory(),
        () => null,
      ),
    ),
  );
  if (aIsFolder !== null && bIsFolder !== null && aIsFolder !== bIsFolder) {
    throw new UserError('One is a folder and the other a file. Give two images, or two folders.');
  }

  const [first, second] = [await listFiles([a], reporter), await listFiles([b], reporter)];
  const pairs = aIsFolder
    ? pairAcross(
        first.map((file) => relative(a, file)),
        second.map((file) => relative(b, file)),
      ).map(([i, j]) => [first[i], second[j]])
    : [[first[0], second[0]]];
  const paired = new Set(pairs.flat());
  for (const file of [...first, ...second]) {
    if (!paired.has(file)) run.say(`${file} has no counterpart in the other folder, so it is only checked.`);
  }

  const measured = await measureFiles([...new Set([...first, ...second])], flags, reporter);
  // Two pictures that are compared are of one screen, whatever they are called.
  const partners = new Map(pairs.map(([one, other]) => [other, measured.find(({ name }) => name === one)]));
  const captures = measured.map((capture) => {
    const { screenId, screenName } = partners.get(capture.name) ?? capture;
    return { ...capture, screenId, screenName };
  });
  const byName = new Map(captures.map((capture) => [capture.name, capture]));
  const comparisons = pairs.flatMap((names) => {
    const [one, other] = names.map((name) => byName.get(name ?? ''));
    return one && other ? [compareCaptures(one, other)] : [];
  });
  return reporter.finish({ captures, comparisons });
}
