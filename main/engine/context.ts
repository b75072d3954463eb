import type { Delivery } from '#app/contract/calls';
import type { EngineEvent } from '#app/contract/events';
import type { EngineState } from '#app/contract/state';
import type { Log } from '../store/log';
import type { PreferencesStore } from '../store/preferences-store';
import type { Content } from '../store/write-file';
import type { DeviceHub } from './device/device-hub';
import type { Library } from './library/library';
import type { UndoHistory } from './undo-history';
import type { ProjectStore } from '../store/project-store';

/** The little that the engine needs from whatever hosts it. */
export interface Host {
  /** Lets the user keep a file. `produce` is not called if they decline. */
  deliver(suggestedName: string, produce: () => Content | Promise<Content>): Promise<Delivery>;
  /** Only a host with native dialogs has this. */
  chooseFiles?(folders: boolean): Promise<string[]>;
  show?(path: string, how: 'open' | 'folder'): Promise<void>;
  /** The same. Undefined if the user cancels. */
  chooseProject?(): Promise<string | undefined>;
}

/** What all windows share. */
export interface Shared {
  readonly home: string;
  readonly host: Host;
  readonly log: Log;
  readonly preferences: PreferencesStore;
  readonly library: Library;
  readonly projects: ProjectStore;
  readonly devices: DeviceHub;
}

/** What the parts that serve one window are given. */
export interface Context extends Shared {
  readonly history: UndoHistory;
  /** What the window has last been told. */
  readonly state: Readonly<EngineState>;
  emit(event: EngineEvent): void;
  publish(patch: Partial<EngineState>): void;
  /** Tells the user of a failure that no call is waiting for. */
  readonly warn: (error: unknown) => void;
}
