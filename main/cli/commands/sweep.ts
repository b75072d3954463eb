import { compareVariants } from '#app/audit/compare';
import { uniqueName } from '#app/audit/pairing';
import type { SweepPlan } from '#app/model/sweep-plan';
import type { Capture } from '#app/model/capture';
import { UserError } from '#app/model/errors';
import { checkLink, screenOfLink } from '#app/model/link';
import type { Device } from '../../devices/device';
import { goToLink } from '../../engine/capture/open-link';
import { measure } from '../../engine/capture/measure';
import { sweep as sweepDevice } from '../../engine/capture/sweep';
import { Reporter, type ReportFlags, type Results } from '../reporter';
import type { Run } from '../run';
import { spool } from '../spool';
import { markingPushes } from '../../engine/push/marking-pushes';
import { asOneScreen } from '../../engine/capture/one-screen';

export interface SweepFlags extends ReportFlags {
  readonly device?: readonly string[];
  readonly minContrast: number;
  readonly name?: string;
  readonly open?: readonly string[];
  readonly scroll?: boolean;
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

export async function sweepAll(run: Run, flags: SweepFlags, reporter: Reporter): Promise<Results> {
  const links = [...new Set(flags.open)];
  links.forEach(checkLink);
  if (flags.name !== undefined && links.length > 1)
    throw new UserError('--name names one screen, and each --open is a screen of its own. Leave it out.');
  const captures: Capture[] = [];
  const labels = new Set<string>();

  async function sweepScreen(device: Device, link?: string): Promise<void> {
    if (link) await goToLink(device, link, run.signal);
    const label = uniqueName(flags.name ?? [device.info.name, link].filter(Boolean).join(' · '), labels);
    const filed = asOneScreen(flags.name ?? (link && screenOfLink(link)));
    labels.add(label);
    const errors = await sweepDevice(device, planOf(flags), {
      home: run.home,
      signal: run.signal,
      label,
      scroll: flags.scroll,
      onProgress: (task) =>
        run.say(task.done < task.total ? `[${task.done + 1}/${task.total}] ${task.label}` : task.label),
      async onShot(name, shot) {
        const capture = measure(name, filed(name, shot), { minContrast: flags.minContrast });
        await spool(reporter, capture, shot.pixels);
        captures.push(capture);
      },
    });
    reporter.addErrors(errors);
  }

  for (const id of new Set(flags.device ?? [undefined])) {
    await reporter.attempt(id ?? 'device', async () => {
      const device = markingPushes(run.home, await run.device(id));
      if (links.length === 0) await sweepScreen(device);
      for (const link of links) await reporter.attempt(link, () => sweepScreen(device, link));
    });
  }
  return { captures, comparisons: compareVariants(captures) };
}

export async function sweep(run: Run, flags: SweepFlags): Promise<number> {
  const reporter = await Reporter.prepare(run, flags);
  return reporter.finish(await sweepAll(run, flags, reporter));
}
