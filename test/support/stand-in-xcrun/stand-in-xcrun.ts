import { randomUUID } from 'node:crypto';
import { mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import sharp from 'sharp';
import type { Theme } from '#app/model/terms';

export interface SimulatorState {
  name: string;
  /** The last part of the device-type identifier. */
  type: string;
  version: string;
  state: 'Booted' | 'Shutdown';
  orientation: 'Portrait' | 'Landscape Left' | 'Landscape Right' | 'Portrait Upside Down';
  /** It has a second, dark, panel, which is the default one. */
  darkPanel: boolean;
}

const IPHONE = {
  name: 'Test iPhone',
  plugged: true,
  developerMode: true,
  awake: true,
  locked: false,
  orientationLock: false,
};
export type IphoneState = typeof IPHONE;

export type XcrunFault = 'no-xcode' | 'hang' | 'no-surface' | 'empty-file' | null;
export type StandInXcrun = ReturnType<typeof standInXcrun>;

/** An iPhone 16's screen, with its Dynamic Island, a clock, icons and the home indicator. */
export function iphoneScreen(background: string, icons: string): Promise<Buffer> {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="1179" height="2556" viewBox="0 0 393 852">
    <rect width="393" height="852" fill="${background}"/><rect x="133.8" y="11.3" width="125.4" height="36.7" rx="18.3"/>
    <path d="M60 28a3.2 3.2 0 1 0 0 .1v4q-1 4-6 3M65 27v2M65 33v2M75 36V24l-6 9h9M81 26l3-2v12" fill="none" stroke="${icons}" stroke-width="2"/>
    <path d="M288 32h3v4h-3zM293 29h3v7h-3zM298 27h3v9h-3zM303 24h3v12h-3zM313 27q8-6 16 0l-8 9zM336 24h24v12h-24z" fill="${icons}"/>
    <rect x="126.5" y="839" width="140" height="5" rx="2.5" fill="${icons}"/>
  </svg>`;
  return sharp(Buffer.from(svg)).png().toBuffer();
}

let iphonePictures: ReturnType<typeof drawIphone> | undefined;

async function drawIphone() {
  const pictures: Record<string, Buffer> = { off: await iphoneScreen('#000000', '#000000') };
  const themes = {
    light: await iphoneScreen('#ffffff', '#000000'),
    dark: await iphoneScreen('#1c1c1e', '#ffffff'),
  };
  for (const [theme, png] of Object.entries(themes)) {
    pictures[`${theme}.portrait`] = png;
    pictures[`${theme}.landscapeLeft`] = await sharp(png).rotate(270).toBuffer();
    pictures[`${theme}.landscapeRight`] = await sharp(png).rotate(90).toBuffer();
  }
  return pictures;
}

/** An `xcrun` that behaves like simctl and devicectl, and a `pymobiledevice3`. It is a shell script, so it does not run on Windows. */
export function standInXcrun(xcode = 27) {
  const folder = mkdtempSync(join(tmpdir(), 'edgewise-xcrun-'));
  const state = {
    simulators: [] as (SimulatorState & { udid: string })[],
    iphones: [] as (IphoneState & { udid: string })[],
    xcode,
    fault: null as XcrunFault,
  };
  const read = (name: string) => readFileSync(join(folder, name), 'utf8');
  const write = (name: string, data: string | Buffer, mode = 0o644) => {
    writeFileSync(join(folder, 'incoming'), data, { mode });
    renameSync(join(folder, 'incoming'), join(folder, name));
  };
  const save = () => write('state.json', JSON.stringify(state));
  const script = fileURLToPath(new URL('xcrun.mjs', import.meta.url));
  write('xcrun', `#!/bin/sh\nexec "${process.execPath}" "${script}" "${folder}" "$@"\n`, 0o755);
  const other = fileURLToPath(new URL('devicectl.mjs', import.meta.url));
  write(
    'python-tool',
    `#!/bin/sh\nexec "${process.execPath}" "${other}" "${folder}" pymobiledevice3 "$@"\n`,
    0o755,
  );
  write('calls.log', '');
  save();

  return {
    /** Add these to the environment of whatever is to find the simulators. */
    variables: {
      EDGEWISE_XCRUN: join(folder, 'xcrun'),
      EDGEWISE_PYMOBILEDEVICE3: join(folder, 'not-installed'),
    },
    /** Add this too for a computer that has pymobiledevice3. */
    withPymobiledevice: { EDGEWISE_PYMOBILEDEVICE3: join(folder, 'python-tool') },
    calls: (): string[][] =>
      read('calls.log')
        .split('\n')
        .filter(Boolean)
        .map((line) => JSON.parse(line)),
    fail(fault: XcrunFault) {
      state.fault = fault;
      save();
    },
    /** By default a running iPhone 16 whose screen follows its appearance. */
    async addSimulator(options: Partial<SimulatorState> = {}) {
      const udid = randomUUID().toUpperCase();
      const defaults = { name: 'iPhone 16', type: 'iPhone-16', version: '18.5', darkPanel: false };
      const simulator = {
        udid,
        state: 'Booted' as const,
        orientation: 'Portrait' as const,
        ...defaults,
        ...options,
      };
      /** Sets the PNG that a screenshot gives, in one appearance or both. */
      const show = (png: Buffer, theme?: Theme) => {
        for (const name of theme ? [theme] : ['light', 'dark']) write(`${udid}.${name}.png`, png);
      };
      show(await iphoneScreen('#ffffff', '#000000'), 'light');
      show(await iphoneScreen('#1c1c1e', '#ffffff'), 'dark');
      if (simulator.darkPanel) write('dark.png', await iphoneScreen('#000000', '#000000'));
      write(`${udid}.appearance`, '"light"');
      write(`${udid}.overrides`, '{}');
      state.simulators.push(simulator);
      save();
      return {
        udid,
        show,
        appearance: (): Theme => JSON.parse(read(`${udid}.appearance`)),
        /** The status-bar overrides, by flag. */
        overrides: (): Record<string, string> => JSON.parse(read(`${udid}.overrides`)),
        setOverrides: (flags: Record<string, string>) => write(`${udid}.overrides`, JSON.stringify(flags)),
        change(change: Partial<SimulatorState>) {
          Object.assign(simulator, change);
          save();
        },
      };
    },
    /** A physical iPhone 16, lying face up, whose screen follows its appearance and orientation. */
    async addIphone(options: Partial<IphoneState> = {}) {
      const udid = `00008140-${randomUUID().replaceAll('-', '').slice(0, 16).toUpperCase()}`;
      const iphone = { udid, ...IPHONE, ...options };
      for (const [name, png] of Object.entries(await (iphonePictures ??= drawIphone())))
        write(name === 'off' ? 'dark.png' : `${udid}.${name}.png`, png);
      write(`${udid}.appearance`, '"light"');
      write(`${udid}.orientation`, '{"deviceOrientation":"faceUp","deviceOrientationNonFlat":"portrait"}');
      state.iphones.push(iphone);
      save();
      return {
        udid,
        settings: () => [read(`${udid}.appearance`), read(`${udid}.orientation`)],
        change(change: Partial<IphoneState>) {
          Object.assign(iphone, change);
          save();
        },
      };
    },
    stop: () => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }),
  };
}
