// Stands in for `xcrun devicectl` and `pymobiledevice3`. Its state is the folder named by the first argument.
import { copyFileSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const [folder, tool, ...args] = process.argv.slice(2);
const read = (name) => JSON.parse(readFileSync(join(folder, name), 'utf8'));
const { iphones, xcode } = read('state.json');
const option = (name) => args[args.indexOf(name) + 1];
const present = iphones.filter(({ plugged }) => plugged);
const CLOCKWISE = { portrait: 0, landscapeLeft: 270, portraitUpsideDown: 180, landscapeRight: 90 };

function fail(code, message) {
  console.error(message);
  process.exit(code);
}

function write(name, value) {
  writeFileSync(join(folder, `${name}.${process.pid}`), JSON.stringify(value));
  renameSync(join(folder, `${name}.${process.pid}`), join(folder, name));
  return {};
}

function shoot({ udid, awake }, file) {
  const turned = read(`${udid}.orientation`).deviceOrientationNonFlat;
  copyFileSync(
    join(folder, awake ? `${udid}.${read(`${udid}.appearance`)}.${turned}.png` : 'dark.png'),
    file,
  );
  return {};
}

function listed({ udid, name, plugged, developerMode }) {
  const hardware = { udid, deviceType: 'iPhone', marketingName: 'iPhone 16', reality: 'physical' };
  const link = { pairingState: 'paired', ...(plugged && { transportType: 'wired' }) };
  // Listing connects to nothing, so a device that is ready reads "disconnected".
  const state = plugged ? 'disconnected' : 'unavailable';
  const mode = developerMode ? 'enabled' : 'disabled';
  if (xcode < 27)
    return {
      hardwareProperties: hardware,
      deviceProperties: { name, osVersionNumber: '26.1', developerModeStatus: mode },
      connectionProperties: { ...link, tunnelState: state },
    };
  const software = { osVersionNumber: { stringValue: '27.0' } };
  return {
    properties: {
      hardware,
      software,
      state: { name, developerModeStatus: { [mode]: {} } },
      connection: { ...link, state },
    },
  };
}

function devicectl() {
  if (args[0] === 'list') return { devices: iphones.map(listed) };
  const command = args.slice(1, 3).join(' ');
  if (xcode < 27 && /capture|appearance/.test(command)) fail(64, "Error: Unknown option '--device'");
  const iphone =
    present.find(({ udid }) => udid === option('--device')) ??
    fail(1, 'ERROR: The specified device was not found. (com.apple.dt.CoreDeviceError error 1000)');
  const { udid, awake, locked, orientationLock } = iphone;
  const held = read(`${udid}.orientation`);
  switch (command) {
    case 'capture screenshot':
      return shoot(iphone, option('--destination'));
    case 'info lockState':
      return { passcodeRequired: locked, unlockedSinceBoot: true };
    case 'info appearance':
      return { userInterfaceStyle: read(`${udid}.appearance`) };
    case 'settings appearance':
      return write(`${udid}.appearance`, option('--mode'));
    case 'info displays': {
      const currentOrientation = `rot${CLOCKWISE[held.deviceOrientationNonFlat]}`;
      return {
        backlightState: awake ? 'activeOn' : 'off',
        displays: [{ primary: true, currentOrientation, nativeOrientation: 'rot0' }],
      };
    }
    case 'orientation get':
      return held;
    case 'orientation set': {
      const deviceOrientationNonFlat = args[3] in CLOCKWISE ? args[3] : held.deviceOrientationNonFlat;
      // Under the lock it succeeds, and changes nothing.
      return orientationLock
        ? {}
        : write(`${udid}.orientation`, { deviceOrientation: args[3], deviceOrientationNonFlat });
    }
    default:
      return fail(64, `Error: Unexpected argument '${args[1]}'`);
  }
}

if (tool === 'devicectl') {
  writeFileSync(
    option('--json-output'),
    JSON.stringify({ info: { outcome: 'success' }, result: devicectl() }),
  );
} else if (args.includes('usbmux')) {
  const row = ({ udid, name }, ConnectionType) => ({
    ConnectionType,
    DeviceClass: 'iPhone',
    DeviceName: name,
    Identifier: udid,
    ProductVersion: '18.5',
  });
  console.log(JSON.stringify(present.flatMap((iphone) => [row(iphone, 'USB'), row(iphone, 'Network')])));
} else {
  shoot(present.find(({ udid }) => udid === option('--udid')) ?? fail(1, 'Device not found'), args.at(-1));
}
