import * as z from 'zod';
import { rotationSchema, themeSchema, type Rotation, type Theme } from '#app/model/terms';

/** Runs `devicectl device …` on one device. */
export type Ask = (args: readonly string[], signal: AbortSignal) => Promise<unknown>;

/** Null means that the device, or this Xcode, does not tell. */
export interface Display {
  readonly lit: boolean | null;
  readonly rotation: Rotation | null;
}

const text = z.string().optional();
const displaysSchema = z.object({
  backlightState: text,
  displays: z.array(
    z.object({ primary: z.boolean().optional(), currentOrientation: text, nativeOrientation: text }),
  ),
});

/** The result of `device info displays`. */
export function parseDisplay(result: unknown): Display {
  const { backlightState, displays = [] } = displaysSchema.safeParse(result).data ?? {};
  const { currentOrientation = '', nativeOrientation = 'rot0' } =
    displays.find((it) => it.primary) ?? displays[0] ?? {};
  // Apple counts clockwise, and Android the other way. For a panel mounted on its side the origin is not known.
  const clockwise =
    nativeOrientation === 'rot0' ? /^rot(0|90|180|270)$/.exec(currentOrientation)?.[1] : undefined;
  return {
    // An always-on display that is asleep is `inactiveOn`.
    lit: backlightState?.startsWith('active')
      ? true
      : /^(off|inactive)/.test(backlightState ?? '')
        ? false
        : null,
    rotation: rotationSchema.safeParse((360 - Number(clockwise)) % 360).data ?? null,
  };
}

const optional = (ask: Ask, what: string, signal: AbortSignal) =>
  ask(['info', what], signal).catch(() => signal.throwIfAborted());

export async function readDisplay(ask: Ask, signal: AbortSignal): Promise<Display> {
  return parseDisplay(await optional(ask, 'displays', signal));
}

export async function readLocked(ask: Ask, signal: AbortSignal): Promise<boolean | null> {
  const schema = z.object({ passcodeRequired: z.boolean() });
  return schema.safeParse(await optional(ask, 'lockState', signal)).data?.passcodeRequired ?? null;
}

export async function readTheme(ask: Ask, signal: AbortSignal): Promise<Theme | null> {
  const schema = z.object({ userInterfaceStyle: themeSchema });
  return schema.safeParse(await optional(ask, 'appearance', signal)).data?.userInterfaceStyle ?? null;
}
