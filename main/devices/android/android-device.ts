import pLimit from 'p-limit';
import type { DeviceInfo } from '#app/model/device';
import { UserError } from '#app/model/errors';
import type { Device } from '../device';
import { unlessAborted } from '../waiting';
import { bandCapturer } from './bands';
import { capturer } from './capture';
import { companionAccess } from './companions';
import { readIdentity } from './identity';
import { sendInput } from './input';
import { mirror } from './mirror/mirror';
import { openLink } from './open-link';
import { record } from './recording';
import { Screencap } from './screencap';
import { SettingContext } from './settings/context';
import { androidSettings } from './settings/settings';
import { Shell } from './shell';
import { StateReader } from './state-reader';
import { dumpViews, parseViews } from './view-tree';

export function androidDevice(info: DeviceInfo, env: NodeJS.ProcessEnv): Device {
  if (info.state !== 'ready') {
    return {
      info,
      capture: () => Promise.reject(new UserError(`${info.name} is not ready. ${info.help ?? ''}`)),
    };
  }
  const shell = new Shell(info, env);
  const states = new StateReader(shell);
  const screencap = new Screencap(shell, env.EDGEWISE_TRANSFER);
  const inOrder = pLimit(1);
  // uiautomator allows one client, and on leaving it puts back the rotation that it found.
  const apartFromDumps = pLimit(1);
  const context = new SettingContext(shell, states);
  const views = (signal: AbortSignal) =>
    unlessAborted(apartFromDumps(dumpViews, shell, context, signal), signal);
  return {
    info,
    identity: (signal) => readIdentity(shell, info.id, signal),
    capture: capturer(info, screencap, states),
    captureBands: bandCapturer(info, shell, states),
    record: (signal) => record({ shell, states, screencap, views }, signal),
    viewTree: async (signal) => parseViews(await views(signal)),
    input: (input, signal) => inOrder(sendInput, shell, input, signal),
    openLink: (url, signal) => openLink(shell, url, signal),
    mirror: (signal) => mirror(shell, states, signal),
    settings: androidSettings(info.name, context, apartFromDumps),
    companions: companionAccess(shell),
  };
}
