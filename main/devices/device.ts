import type { Duplex } from 'node:stream';
import type { AppWindow } from '#app/evidence/dumpsys/app-window';
import type { DeviceInfo, DeviceSettings, Input, SettingName } from '#app/model/device';
import { UserError } from '#app/model/errors';
import type { ViewTree } from '#app/model/view-tree';
import type { Size } from '#app/model/geometry';
import type { Pixels } from '#app/model/pixels';
import type { Screen } from '#app/model/screen';

/** The device or the server is out of reach or silent, so no other command would fare better. */
export class Unreachable extends UserError {}

/** Lossless, upright pixels and what the device said of them. The two always agree in size and rotation. */
export interface Frame {
  readonly pixels: Pixels;
  readonly screen: Screen;
  /** What the app's window reports of itself, where the device tells. */
  readonly appWindow?: AppWindow & {
    /** The display has another theme. */
    readonly inOtherTheme: boolean;
  };
}

/** The rows at the top and the bottom of a screen, which hold its bars and a little beside them. */
export interface Bands {
  readonly top: Pixels;
  readonly bottom: Pixels;
}

export interface CaptureOptions {
  readonly signal: AbortSignal;
  /** One of a stream of frames: insets a moment old will do, and finding the fastest transfer pays off. */
  readonly live?: boolean;
  /** May be called once the device has sent all, and only decoding is left: the next capture can begin. */
  readonly onReceived?: () => void;
}

/** Keeps the screen from going off. It is saved and put back like a setting, but is no switch of the user's. */
export interface StayAwake {
  turnOn(signal: AbortSignal): Promise<void>;
  save(signal: AbortSignal): Promise<string>;
  restore(saved: string, signal: AbortSignal): Promise<boolean>;
}

export interface SettingsControl {
  readonly stayAwake?: StayAwake;
  read(signal: AbortSignal): Promise<DeviceSettings>;
  /** Resolves once the device shows the change, and fails if it did not take. */
  change(name: SettingName, value: string, signal: AbortSignal): Promise<void>;
  /** The exact present state of one setting, as text that `restore` takes, in this process or a later one. */
  save(name: SettingName, signal: AbortSignal): Promise<string>;
  restore(name: SettingName, saved: string, signal: AbortSignal): Promise<void>;
}

/** Named screens that can be shown at once, without driving the app to them. */
export interface SceneControl {
  readonly names: readonly string[];
  show(name: string): void;
}

/** One H.264 access unit in Annex B form. A key frame carries its parameter sets. */
export interface VideoPacket extends Size {
  readonly codec: string;
  readonly key: boolean;
  readonly data: Uint8Array;
}

/** The ways to a companion inside an app on the device. */
export interface CompanionAccess {
  /** The packages whose companions are listening now. */
  list(signal: AbortSignal): Promise<string[]>;
  connect(packageName: string, signal: AbortSignal): Promise<Duplex>;
  /** Makes `devicePort` on the device's loopback reach `hostPort` on ours. Resolves to its undo. */
  reverse?(devicePort: number, hostPort: number, signal: AbortSignal): Promise<() => Promise<void>>;
}

/** What a device answered, for a bug report. */
export interface Recording {
  readonly pixels: Pixels | null;
  /** By file name. */
  readonly texts: Readonly<Record<string, string>>;
  /** What a replay has to know besides. */
  readonly facts: Readonly<Record<string, string | number | null>>;
  /** What identifies the device, and may be among the texts. */
  readonly serials: readonly string[];
}

/** A capability that a device lacks is left out. Every call is bounded in time and fails with a UserError. */
export interface Device {
  readonly info: DeviceInfo;
  /** Fails with an AppNotShowingError while the device is asleep or locked, or its shade is open. */
  capture(options: CaptureOptions): Promise<Frame>;
  /** Lossless and quick. Null if the screen is no longer as `last` describes it, or the device cannot cut them out. */
  captureBands?(last: Frame, options: CaptureOptions): Promise<Bands | null>;
  /** Tells this device from any other that has, or has had, its id. Left out where the id does that. */
  identity?(signal: AbortSignal): Promise<string>;
  /** Works while asleep or locked too. Left out where a capture is all there is to save. */
  record?(signal: AbortSignal): Promise<Recording>;
  viewTree?(signal: AbortSignal): Promise<ViewTree>;
  input?(input: Input, signal: AbortSignal): Promise<void>;
  /** Fails if no app takes the link. */
  openLink?(url: string, signal: AbortSignal): Promise<void>;
  /** Runs until aborted, across the recorder's restarts. Fails with the reason where there is no video. */
  mirror?(signal: AbortSignal): AsyncIterable<VideoPacket>;
  readonly settings?: SettingsControl;
  readonly companions?: CompanionAccess;
  readonly scenes?: SceneControl;
}

export interface DeviceList {
  /** A device keeps its identity for as long as its `info` is unchanged. */
  readonly devices: readonly Device[];
  /** Why this kind of device cannot be listed, and what to do about it. */
  readonly problem: string | null;
}

/** Finds one kind of device. Neither method fails: trouble is the list's `problem`. */
export interface DeviceSource {
  readonly tool?: 'adb' | 'simctl' | 'devicectl';
  list(signal: AbortSignal): Promise<DeviceList>;
  /** Reports the list now and at every change, recovering by itself, until aborted. */
  watch(onChange: (list: DeviceList) => void, signal: AbortSignal): void;
}
