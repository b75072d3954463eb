import { randomUUID } from 'node:crypto';
import { cureFor } from '#app/advice/themed-style';
import { uniqueName } from '#app/audit/pairing';
import { screenIdAfterMerging } from '#app/audit/project';
import { ratiosOf } from '#app/audit/timeline';
import { variantKey, variantLabeller } from '#app/audit/variants';
import { identify } from '#app/evidence/identity';
import type { InputOf } from '#app/contract/calls';
import type { Capture, Identity } from '#app/model/capture';
import type { DeviceSettings } from '#app/model/device';
import { UserError } from '#app/model/errors';
import { groupBy } from '#app/model/group-by';
import { checkLink, linkOfScreen, screenOfLink } from '#app/model/link';
import { MID_SCROLL } from '#app/model/screen';
import type { SweepPlan } from '#app/model/sweep-plan';
import { BAR_NAMES } from '#app/model/terms';
import type { Device } from '../../devices/device';
import { projectOf, shortName } from '../../store/record';
import { addViewTree, measure, type Shot } from '../capture/measure';
import { asOneScreen } from '../capture/one-screen';
import { goToLink } from '../capture/open-link';
import { sweep } from '../capture/sweep';
import type { Context } from '../context';
import type { OpenProject } from '../library/open-project';
import { recordAdded } from '../library/undoable';
import type { StylePusher } from '../push/style-pusher';
import type { TaskControl, TaskRunner } from '../task-runner';
import type { DeviceControls } from './device-controls';

type Control = TaskControl & { readonly scroll?: boolean | undefined };

interface Parts {
  readonly tasks: TaskRunner;
  readonly project: OpenProject;
  readonly pusher: StylePusher;
  readonly controls: DeviceControls;
}

/** The settings that these captures were taken with, as far as the device can be switched to them. */
function planCovering(captures: readonly Capture[], settings: DeviceSettings): SweepPlan {
  const seen = {
    theme: captures.map(({ theme }) => theme),
    navigation: captures.map(({ display }) => display.navigationMode),
    rotation: captures.map(({ display }) => display.rotation?.toString()),
  };
  const entries = Object.entries(seen).flatMap(([name, values]) => {
    const { choices = [], value } = settings[name as keyof typeof seen] ?? {};
    const wanted = choices.filter((choice) => values.some((each) => each === choice));
    return wanted.some((choice) => choice !== value) ? [[name, wanted] as const] : [];
  });
  return Object.fromEntries(entries);
}

const isReadable = (capture: Capture) =>
  capture.checked.bars &&
  BAR_NAMES.every((bar) => capture[bar].owner === 'system' || capture[bar].verdict !== 'fail');

/** The window's sweeps: to capture a screen's variants, to check them again, and to prove a fix. */
export class Sweeper {
  readonly #context: Context;
  readonly #parts: Parts;

  constructor(context: Context, parts: Parts) {
    this.#context = context;
    this.#parts = parts;
  }

  async sweep(device: Device, { plan, links, scroll }: InputOf<'sweep'>): Promise<{ ids: string[] }> {
    links?.forEach(checkLink);
    const ids = await this.#parts.tasks.run('A sweep', (control) =>
      links?.length
        ? this.#sweepLinks(device, plan, links, { ...control, scroll })
        : this.#keepSweep(device, plan, { ...control, scroll }),
    );
    return { ids: ids ?? [] };
  }

  /** A link that opens nothing is reported, and the others go on. */
  async #sweepLinks(
    device: Device,
    plan: SweepPlan,
    links: readonly string[],
    control: Control,
  ): Promise<string[]> {
    const [ids, failures]: [string[], string[]] = [[], []];
    for (const url of new Set(links)) {
      try {
        control.onProgress({ label: `Opening ${url}`, done: 0, total: 0 });
        await goToLink(device, url, control.signal);
        ids.push(...(await this.#keepSweep(device, plan, control, screenOfLink(url))));
      } catch (error) {
        if (control.signal.aborted) break;
        failures.push(`${url}: ${this.#context.log.explain(error)}`);
      }
    }
    if (failures[0]) this.#context.warn(new UserError(failures.join('\n')));
    const { project } = this.#parts;
    if (ids[0])
      await this.#context.projects.update(project.id, { notes: { ...project.notes, links: [...links] } });
    return ids;
  }

  checkAgain(device: Device, screenIds: readonly string[]): Promise<{ screenId: string } | null> {
    const { tasks, project, pusher } = this.#parts;
    return tasks.run('Checking again', async (control) => {
      const { signal } = control;
      // A pushed style would hide whether the app's own code is right now.
      if (this.#context.state.companion.app) await pusher.reset();
      const link = screenIds.map(linkOfScreen).find(Boolean);
      if (link) await goToLink(device, link, signal);
      const { screen, viewTree } = await addViewTree(device, await device.capture({ signal }), signal);
      const showing = identify({ ...screen, name: device.info.name }, viewTree);
      const wanted = project.audit.screens.filter(({ id }) => screenIds.includes(id));
      const own = new Map(project.saved.map(({ capture }) => [capture.name, capture]));
      // A fix may change the views, so the title will do too. With no view tree, then or now, only the user can tell.
      const isShowing = ({ id, captures }: (typeof wanted)[number]) =>
        captures[0].app?.id === screen.app?.id &&
        (captures[0].app?.activity ?? screen.app?.activity) === screen.app?.activity &&
        (screenIdAfterMerging(project.notes, showing.screenId) === id ||
          (viewTree
            ? captures.some(({ name }) => own.get(name)?.screenName === showing.screenName)
            : wanted.length === 1) ||
          (wanted.length === 1 && captures.every(({ checked }) => !checked.layout)));
      const found = wanted.find((each) => (link ? linkOfScreen(each.id) === link : isShowing(each)));
      if (!found) {
        throw new UserError(
          `${device.info.name} is showing "${showing.screenName}". Go to ${wanted.map(({ name }) => `"${name}"`).join(' or ')} and check again.`,
        );
      }
      const plan = planCovering(found.captures, (await device.settings?.read(signal)) ?? {});
      const scroll = device.input !== undefined && found.captures.some(({ moment }) => moment === MID_SCROLL);
      await this.#keepSweep(
        device,
        plan,
        { ...control, scroll },
        { screenId: found.id, screenName: found.name },
      );
      return { screenId: found.id };
    });
  }

  /** Measures the app's own bars in every theme and navigation mode, pushes the fix for each theme, and measures again. */
  async prove(device: Device): Promise<void> {
    const { tasks, pusher } = this.#parts;
    const { library, preferences } = this.#context;
    await tasks.run('Proving the fix', async (control) => {
      const tried = pusher.styles;
      await pusher.reset();
      const { theme, navigation } = (await device.settings?.read(control.signal)) ?? {};
      const plan = { theme: theme?.choices ?? [], navigation: navigation?.choices ?? [] };
      const before = (await this.#keepSweep(device, plan, control)).map((id) => library.capture(id));
      control.signal.throwIfAborted();
      const cures = [...groupBy(before, (capture) => capture.theme ?? 'any')].map(
        ([name, captures]) => [name, cureFor(captures)] as const,
      );
      const advised = Object.fromEntries(cures);
      // What the user has pushed for a theme is what they want proved there.
      await pusher.hold({
        ...advised,
        ...Object.fromEntries(Object.entries(tried).filter(([, style]) => Object.keys(style).length > 0)),
      });

      const after = new Map<string, Capture>();
      const { minContrast } = preferences.current;
      await this.#run(device, plan, control, 'With the fix', (name, shot) => {
        const capture = measure(
          name,
          { ...shot, screen: { ...shot.screen, screenId: before[0]?.screenId } },
          { minContrast },
        );
        after.set(variantKey(capture), capture);
      });
      control.signal.throwIfAborted();
      const label = variantLabeller(before);
      const rows = before.map((capture) => {
        const fixed = after.get(variantKey(capture));
        const ratios = fixed ? ratiosOf(fixed) : { statusBar: null, navigationBar: null };
        return {
          label: label(capture) || 'now',
          before: ratiosOf(capture),
          after: ratios,
          holds: fixed !== undefined && isReadable(fixed),
        };
      });
      if (before[0]) pusher.showProof({ rows, screenId: before[0].screenId });
    });
  }

  async #keepSweep(
    device: Device,
    plan: SweepPlan,
    control: Control,
    identity?: Identity,
  ): Promise<string[]> {
    const { library } = this.#context;
    const { screen } = await device.capture(control);
    const names = library.namesIn(projectOf({ screen, name: '' }).id);
    const label = uniqueName(
      shortName(screen),
      new Set([...names].map((name) => name.split(' · ')[0] ?? name)),
    );
    let filed = asOneScreen(identity);
    if (!identity && !device.viewTree)
      filed = asOneScreen({ screenId: `capture/${randomUUID()}`, screenName: label });
    const ids: string[] = [];
    try {
      await this.#run(device, plan, control, label, async (name, shot) => {
        // The screen's title is known only once its views have been read.
        const own = filed(name, shot);
        ids.push(await library.add(`${own.screen.screenName ?? label}${name.slice(label.length)}`, own));
        this.#parts.project.openWith(ids[0]);
      });
    } finally {
      recordAdded(this.#context, 'sweeping', ids);
    }
    return ids;
  }

  async #run(
    device: Device,
    plan: SweepPlan,
    control: Control,
    label: string,
    onShot: (name: string, shot: Shot) => void | Promise<void>,
  ) {
    const { pusher, controls } = this.#parts;
    const errors = await sweep(pusher.followingTheme(device), plan, {
      home: this.#context.home,
      label,
      onShot,
      ...control,
    });
    if (errors[0])
      this.#context.warn(new UserError(errors.map(({ name, message }) => `${name}: ${message}`).join('\n')));
    await controls.refresh();
  }
}
