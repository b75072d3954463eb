import { excuseRestated } from '#app/audit/baseline';
import { uniqueName } from '#app/audit/pairing';
import type { Capture } from '#app/model/capture';
import { takeShard, type Shard } from '#app/audit/shards';
import { addViewTree, measure } from '../../engine/capture/measure';
import { listFiles, measureFiles, type MeasureFlags } from '../measure-files';
import { Reporter, type ReportFlags, type Results } from '../reporter';
import type { Run } from '../run';
import { markingPushes } from '../../engine/push/marking-pushes';
import { compareVariants } from '#app/audit/compare';
import { isAudit } from '../../images/find-images';

export interface CheckFlags extends ReportFlags, MeasureFlags {
  readonly device?: readonly string[];
  readonly shard?: Shard;
}

export async function checkAll(
  run: Run,
  paths: readonly string[],
  flags: CheckFlags,
  reporter: Reporter,
): Promise<Results> {
  const deviceIds = flags.device ? [...new Set(flags.device)] : paths.length === 0 ? [undefined] : [];
  const files = takeShard(await listFiles(paths, reporter), flags.shard);
  const captures: Capture[] = await measureFiles(
    files.filter((file) => !isAudit(file)),
    flags,
    reporter,
  );
  const names = new Set(captures.map(({ name }) => name));
  for (const path of files.filter(isAudit)) {
    const { measureAudit } = await import('../measure-audit');
    captures.push(
      ...((await reporter.attempt(path, () => measureAudit(path, flags.minContrast, reporter, names))) ?? []),
    );
  }

  const shots = await Promise.all(
    deviceIds.map((id) =>
      reporter.attempt(id ?? 'device', async () => {
        const device = markingPushes(run.home, await run.device(id));
        const shot = await addViewTree(device, await device.capture({ signal: run.signal }), run.signal);
        return { label: device.info.name, shot };
      }),
    ),
  );
  for (const { label, shot } of shots.filter((each) => each !== null)) {
    const name = uniqueName(label, names);
    names.add(name);
    const capture = measure(name, shot, { minContrast: flags.minContrast });
    reporter.keepPixels(capture, shot.pixels);
    captures.push(capture);
  }
  // An audit file's accepted problems excuse the comparisons that restate them.
  const byName = new Map(captures.map((capture) => [capture.name, capture]));
  return { captures, comparisons: compareVariants(captures).map((pair) => excuseRestated(pair, byName)) };
}

export async function check(run: Run, paths: readonly string[], flags: CheckFlags): Promise<number> {
  const reporter = await Reporter.prepare(run, flags);
  return reporter.finish(await checkAll(run, paths, flags, reporter));
}
