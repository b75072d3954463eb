import { dumpDisplay, dumpWindow } from './dumpsys';
import { answersOf, systemTheme, viewOf, type PhoneState } from './state';

type Command = (state: PhoneState, args: string[]) => string;

const RELEASES: Record<number, string> = {
  21: '5.0',
  23: '6.0',
  26: '8.0.0',
  28: '9',
  29: '10',
  30: '11',
  31: '12',
};

/** Makers' navigation overlays share a category with Android's own, and so do all cutouts. */
function categoryOf(name: string): string {
  if (/\.navbar\.|gestural/.test(name)) return 'navigation';
  return name.includes('.emulation.') ? 'cutout' : name;
}

function nightMode(state: PhoneState, mode = state.nightMode): string {
  const before = systemTheme(state);
  if (mode !== state.nightMode)
    state.darkUntilScreenOff = mode !== 'yes' && mode !== 'no' && state.nightMode === 'yes';
  state.nightMode = mode;
  if (state.relaunchCaptures > 0 && systemTheme(state) !== before) {
    const theme = state.relaunching?.theme ?? before;
    state.relaunching = theme === systemTheme(state) ? null : { theme, capturesLeft: state.relaunchCaptures };
  }
  return `Night mode: ${mode}\n`;
}

function uiautomator(state: PhoneState, [, path = '']: string[]): string {
  // On leaving, it locks the rotation that is showing, unless auto-rotate is on.
  if (state.settings['system/accelerometer_rotation'] === '0')
    state.settings['system/user_rotation'] = String(viewOf(state).rotation / 90);
  const { viewTree } = answersOf(state);
  if (viewTree === null) return 'ERROR: could not get idle state.\n';
  const xml = `<?xml version='1.0' encoding='UTF-8' standalone='yes' ?>${viewTree.replace(/^<\?xml.*?>/, '')}`;
  if (path !== '/dev/tty') state.files[path] = xml;
  // Before Android 7, `exec:` gives a command no terminal.
  return `${path === '/dev/tty' && state.apiLevel >= 24 ? xml : ''}UI hierchary dumped to: ${path}\n`;
}

function overlay(state: PhoneState, [verb, ...args]: string[]): string {
  const user = args.includes('--user') ? args[args.indexOf('--user') + 1] : '0';
  const overlays = user === String(state.user) ? state.overlays : state.ownersOverlays;
  if (verb === 'list')
    return `android\n${Object.entries(overlays)
      .map(([name, on]) => `[${on ? 'x' : ' '}] ${name}\n`)
      .join('')}`;
  const name = args.at(-1) ?? '';
  if (!(name in overlays)) return `Error: no overlay ${name}\n`;
  if (verb === 'enable-exclusive') {
    for (const other in overlays)
      if (!args.includes('--category') || categoryOf(other) === categoryOf(name)) overlays[other] = false;
  }
  overlays[name] = verb !== 'disable';
  return '';
}

/** The phone's programs that only read and change its state. */
export const COMMANDS: Record<string, Command> = {
  getprop({ apiLevel, model, properties }, [name]) {
    const all: Record<string, string | number> = {
      'ro.build.version.sdk': apiLevel,
      'ro.build.version.release': RELEASES[apiLevel] ?? apiLevel - 20,
      'ro.product.model': model,
      ...properties,
    };
    if (name) return `${all[name] ?? ''}\n`;
    return Object.entries(all)
      .map(([key, value]) => `[${key}]: [${value}]\n`)
      .join('');
  },

  dumpsys(state, [service, part]) {
    if (service === 'window') return dumpWindow(state, part);
    if (service === 'display') return dumpDisplay(state);
    if (service === 'uimode') return `  mSetUiMode=0x${systemTheme(state) === 'dark' ? 21 : 11}\n`;
    if (service === 'package')
      return `Packages:\n  Package [${part}]:\n    versionCode=7 minSdk=24 targetSdk=${state.targetSdk}\n`;
    return `Can't find service: ${service}\n`;
  },

  cmd(state, [service, ...args]) {
    if (state.apiLevel < 26) return '/system/bin/sh: cmd: not found\n';
    if (service === 'overlay') return overlay(state, args);
    if (service !== 'uimode') return `Can't find service: ${service}\n`;
    return nightMode(state, args[1]);
  },

  settings({ settings, batterySaver }, args) {
    const [verb, table, name, value = ''] = args.slice(args[0] === '--user' ? 2 : 0);
    const key = `${table}/${name}`;
    if (key === 'global/low_power') return `${Number(batterySaver)}\n`;
    if (verb === 'get') return `${settings[key] ?? 'null'}\n`;
    if (verb === 'put') settings[key] = value;
    else delete settings[key];
    return '';
  },

  wm({ settings, apiLevel, panel, densityDpi }, [verb, mode, turns]) {
    if (verb === 'size') return `Physical size: ${panel.width}x${panel.height}\n`;
    if (verb === 'density') return `Physical density: ${densityDpi}\n`;
    if (apiLevel < 29 || verb !== (apiLevel >= 31 ? 'user-rotation' : 'set-user-rotation'))
      return `Unknown command: ${verb}\n`;
    settings['system/accelerometer_rotation'] = mode === 'free' ? '1' : '0';
    if (turns) settings['system/user_rotation'] = turns;
    return '';
  },

  am(state, args) {
    if (args[0] === 'get-current-user') return `${state.user}\n`;
    const command = args[args.indexOf('command') + 1];
    if (args.includes('com.android.systemui.demo') && state.settings['global/sysui_demo_allowed'] === '1')
      state.demoMode = command !== 'exit';
    return 'Broadcast completed: result=0\n';
  },

  rm({ files }, args) {
    delete files[args.at(-1) ?? ''];
    return '';
  },

  uiautomator,
};
