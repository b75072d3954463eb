import { CUTOUT_OVERLAY, initialState, NAVIGATION_OVERLAY, type PhoneState } from './state';

export const SAMSUNG_OVERLAY = 'com.samsung.internal.systemui.navbar.';
const { overlays, settings } = initialState();
const buttons = { ...overlays, [`${NAVIGATION_OVERLAY}gestural`]: false };
/** Auto-rotate is off, and was last locked in landscape, which a portrait app does not show. */
const lockedRotation = { ...settings, 'system/accelerometer_rotation': '0', 'system/user_rotation': '1' };

const PROFILES = {
  /** Its theme follows the sun, and its app is a debug build that is slow to relaunch. */
  Pixel: {
    model: 'Pixel 9',
    apiLevel: 35,
    properties: { 'ro.serialno': '4B111FDAQ00PXL' },
    nightMode: 'auto',
    relaunchCaptures: 2,
  },
  Samsung: {
    model: 'SM-S908B',
    apiLevel: 34,
    properties: { 'ro.serialno': 'R5CT10SMSNG' },
    bareHexFlags: true,
    nightMode: 'custom_schedule',
    darkUntilScreenOff: true,
    overlays: {
      ...buttons,
      [`${SAMSUNG_OVERLAY}gestural_no_hint`]: true,
      [`${SAMSUNG_OVERLAY}sec_gestural`]: false,
    },
  },
  /** With a second user in front. */
  'Android 10': {
    model: 'Pixel 2',
    apiLevel: 29,
    properties: { 'ro.serialno': 'HT7A10QTEN' },
    user: 10,
    ownersOverlays: buttons,
  },
  /** Every emulator has this serial number, and the first to start is `emulator-5554`. */
  emulator: {
    model: 'sdk_gphone64_x86_64',
    apiLevel: 36,
    properties: { 'ro.serialno': 'EMULATOR36X1X9X0', 'ro.boot.qemu.avd_name': 'Pixel_9_Pro_XL' },
    overlays: {
      ...overlays,
      'com.android.internal.emulation.pixel_9_pro_xl': true,
      [`${CUTOUT_OVERLAY}emu01`]: false,
    },
    encoderLimitPx: 1280,
  },
  'Android 6': {
    model: 'LG-H961N',
    apiLevel: 23,
    properties: { 'ro.serialno': 'LGH961N6SIX' },
    lacks: ['gzip', 'screenrecord'],
    settings: lockedRotation,
    fixedRotation: 0,
  },
} satisfies Record<string, Partial<PhoneState>>;

export type ProfileName = keyof typeof PROFILES;
export const PROFILE_NAMES = Object.keys(PROFILES) as ProfileName[];

/** Kinds of phone, each with the awkward habits that its sources describe. */
export function profile(name: ProfileName): Partial<PhoneState> {
  return structuredClone(PROFILES[name]);
}
