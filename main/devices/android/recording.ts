import { messageOf } from '#app/model/errors';
import type { Recording } from '../device';
import { readOwnNames } from './identity';
import { NoPicture, type Screencap } from './screencap';
import type { Shell } from './shell';
import type { StateReader } from './state-reader';

/** Up to Android 9 the frames are in the policy's part of the dump. */
const LAST_API_WITH_POLICY = 28;
const QUESTIONS = [
  ...['build.version.sdk', 'build.version.release', 'product.manufacturer', 'product.model'].map(
    (name) => `getprop ro.${name}`,
  ),
  'wm size',
  'wm density',
  'cmd uimode night',
  'am get-current-user',
  'cmd overlay list',
  'settings get secure navigation_mode',
  'settings get system accelerometer_rotation',
  'settings get system user_rotation',
  'settings get global low_power',
  'dumpsys window policy',
];

export interface Readers {
  readonly shell: Shell;
  readonly states: StateReader;
  readonly screencap: Screencap;
  readonly views: (signal: AbortSignal) => Promise<string>;
}

/** What the device answers, unjudged, so that it also works on one that Edgewise misreads. */
export async function record(
  { shell, states, screencap, views }: Readers,
  signal: AbortSignal,
): Promise<Recording> {
  const ask = (question: string) => shell.optional(question.split(' '), signal);
  const [state, panel, serials] = await Promise.all([
    states.fresh(signal),
    states.panel(signal),
    readOwnNames(shell, signal),
  ]);
  const { apiLevel, dump } = state;
  const parts = [...((apiLevel ?? 0) <= LAST_API_WITH_POLICY ? ['policy'] : []), 'displays', 'windows'];
  const [pixels, window, webView, answers] = await Promise.all([
    screencap.take(panel?.id ?? null, { signal }).catch((error: unknown) => {
      if (!(error instanceof NoPicture)) throw error;
      // Older releases refuse a secure window, which newer ones give as black.
      const { width, height } = dump.size ?? { width: 1, height: 1 };
      return { width, height, data: Buffer.alloc(width * height * 4, Buffer.from([0, 0, 0, 255])) };
    }),
    Promise.all(parts.map((part) => ask(`dumpsys window ${part}`))),
    ask('dumpsys webviewupdate'),
    Promise.all(QUESTIONS.map(async (question) => `$ ${question}\n${await ask(question)}\n`)),
  ]);
  const printed = await views(signal).catch(messageOf);
  signal.throwIfAborted();
  const hierarchy = /(?:<\?xml.*?>)?<hierarchy.*<\/hierarchy>/s.exec(printed)?.[0];

  return {
    pixels,
    texts: {
      'window.txt': `${window.join('\n\n')}\n`,
      ...(hierarchy && { 'hierarchy.xml': hierarchy }),
      'answers.txt': [...answers, ...(hierarchy ? [] : [`$ uiautomator dump\n${printed}\n`])].join('\n'),
    },
    facts: {
      api: apiLevel,
      density: dump.densityDpi ?? state.densityDpi,
      targetSdk: state.targetSdk,
      systemTheme: dump.theme ?? state.nightMode,
      navigation: dump.navigationMode ?? state.navigationMode ?? 'buttons',
      webView: /Current WebView package.*, ([\d.]+)\)/.exec(webView)?.[1] ?? null,
    },
    serials,
  };
}
