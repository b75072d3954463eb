import { compareVariants } from '#app/audit/compare';
import { uniqueName } from '#app/audit/pairing';
import type { SweepPlan } from '#app/model/sweep-plan';
import type { Capture } from '#app/model/capture';
import { measure } from '../../engine/capture/measure';
import { sweep as sweepDevice } from '../../engine/capture/sweep';
import { Reporter, type ReportFlags } from '../reporter';
import type { Run } from '../run';
import { markingPushes } from '../../engine/push/marking-pushes';
import { asOneScreen } from '../../engine/capture/one-screen';

export interface SweepFlags extends ReportFlags {
  readonly device?: readonly string[];
  readonly minContrast: number;
  readonly name?: string;
  readonly themes?: string[];
  readonly navigation?: string[];
  readonly rotations?: string[];
  readonly cutouts?: string[];
}

function planOf({ themes, navigation, rotations, cutouts }: SweepFlags): SweepPlan {
  const chosen = Object.entries({ theme: themes, navigation, rotation: rotations, cutout: cutouts }).filter(
    ([, values]) => values,
  );
  return chosen.length > 0 ? Object.fromEntries(chosen) : { theme: ['light', 'dark'] };
}

export async function sweep(run: Run, flags: SweepFlags): Promise<number> {
  const reporter = await Reporter.prepare(run, flags);
  const captures: Capture[] = [];
  const labels = new Set<string>();

  for (const id of new Set(flags.device ?? [undefined])) {
    await reporter.attempt(id ?? 'device', async () => {
      const device = markingPushes(run.home, await run.device(id));
      const label = uniqueName(flags.name ?? device.info.name, labels);
      const filed = asOneScreen(flags.name);
      labels.add(label);
      const errors = await sweepDevice(device, planOf(flags), {
        home: run.home,
        signal: run.signal,
        label,
        onProgress: (task) =>
          run.say(task.done < task.total ? `[${task.done + 1}/${task.total}] ${task.label}` : task.label),
        onShot(name, shot) {
          const capture = measure(name, filed(name, shot), { minContrast: flags.minContrast });
          reporter.keepPixels(capture, shot.pixels);
          captures.push(capture);
        },
      });
      reporter.addErrors(errors);
    });
  }
  return reporter.finish({ captures, comparisons: compareVariants(captures) });
}
