import { uniqueName } from '#app/audit/pairing';
import type { Capture } from '#app/model/capture';
import { takeShard, type Shard } from '#app/audit/shards';
import { addViewTree, measure } from '../../engine/capture/measure';
import { listFiles, measureFiles, type MeasureFlags } from '../measure-files';
import { Reporter, type ReportFlags } from '../reporter';
import type { Run } from '../run';
import { markingPushes } from '../../engine/push/marking-pushes';

export interface CheckFlags extends ReportFlags, MeasureFlags {
  readonly device?: readonly string[];
  readonly shard?: Shard;
}

export async function check(run: Run, paths: readonly string[], flags: CheckFlags): Promise<number> {
  const reporter = await Reporter.prepare(run, flags);
  const deviceIds = flags.device ? [...new Set(flags.device)] : paths.length === 0 ? [undefined] : [];
  const files = takeShard(await listFiles(paths, reporter), flags.shard);
  const captures: Capture[] = await measureFiles(files, flags, reporter);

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
    const name = uniqueName(label, new Set(captures.map((capture) => capture.name)));
    const capture = measure(name, shot, { minContrast: flags.minContrast });
    reporter.keepPixels(capture, shot.pixels);
    captures.push(capture);
  }
  return reporter.finish({ captures });
}
