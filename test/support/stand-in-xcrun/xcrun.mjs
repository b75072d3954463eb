// Stands in for `xcrun simctl`. Its state is the folder named by the first argument, kept by stand-in-xcrun.ts.
import { appendFileSync, copyFileSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const [folder, tool, command, udid, ...args] = process.argv.slice(2);
const read = (name) => JSON.parse(readFileSync(join(folder, name), 'utf8'));
const { simulators, fault } = read('state.json');
appendFileSync(join(folder, 'calls.log'), `${JSON.stringify(process.argv.slice(4))}\n`);

function fail(code, ...lines) {
  console.error(lines.join('\n'));
  process.exit(code % 256);
}
const failWith = (code, reason) =>
  fail(
    code,
    `An error was encountered processing the command (domain=com.apple.CoreSimulator.SimError, code=${code}):`,
    reason,
  );

/** Each setting has a file of its own, since several commands may run at once. */
function write(name, value) {
  writeFileSync(join(folder, `${name}.${process.pid}`), JSON.stringify(value));
  renameSync(join(folder, `${name}.${process.pid}`), join(folder, name));
}

function list() {
  const devices = { 'com.apple.CoreSimulator.SimRuntime.watchOS-11-0': [] };
  for (const { udid, name, state, type, version } of simulators) {
    const deviceTypeIdentifier = `com.apple.CoreSimulator.SimDeviceType.${type}`;
    const runtime = `com.apple.CoreSimulator.SimRuntime.iOS-${version.replace('.', '-')}`;
    (devices[runtime] ??= []).push({ udid, name, state, isAvailable: true, deviceTypeIdentifier });
  }
  console.log(JSON.stringify({ devices }, null, 2).replaceAll('/', '\\/'));
}

function io({ orientation, darkPanel }) {
  if (args[0] === 'enumerate') {
    const screen = (id, type) =>
      `    (${id}) Screen:\n        Screen ID: ${id}\n        Screen Type: ${type}\n        UI Orientation: ${type === 'Integrated' ? orientation : 'Ambiguous'}`;
    const screens = [
      screen(2, 'TVOut'),
      screen(1, 'Integrated'),
      ...(darkPanel ? [screen(3, 'Integrated')] : []),
    ];
    return console.log(`Connected Screens:\n${screens.join('\n')}`);
  }
  if (fault === 'no-surface') failWith(60, 'Timeout waiting for screen surfaces');
  const file = args.at(-1);
  const picture =
    darkPanel && !args.includes('--display=1') ? 'dark.png' : `${udid}.${read(`${udid}.appearance`)}.png`;
  if (fault === 'empty-file') writeFileSync(file, '');
  else copyFileSync(join(folder, picture), file);
  console.error(`Wrote screenshot to: ${file}`);
}

function ui() {
  if (args[1]) write(`${udid}.appearance`, args[1]);
  else console.log(read(`${udid}.appearance`));
}

function statusBar() {
  const overrides = read(`${udid}.overrides`);
  if (args[0] === 'list') {
    const batteryState = ['discharging', 'charging', 'charged'].indexOf(overrides['--batteryState']);
    console.log('Current Status Bar Overrides:\n=============================');
    if (overrides['--time']) console.log(`Time: ${overrides['--time']}`);
    if (batteryState >= 0)
      console.log(`Battery State: ${batteryState}, Battery Level: ${overrides['--batteryLevel']}`);
    return;
  }
  for (let index = 1; index < args.length; index += 2) overrides[args[index]] = args[index + 1];
  write(`${udid}.overrides`, args[0] === 'clear' ? {} : overrides);
}

if (fault === 'no-xcode')
  fail(72, `xcrun: error: unable to find utility "${tool}", not a developer tool or in PATH`);
if (fault === 'hang') setTimeout(() => undefined, 60_000);
else if (tool === 'devicectl') await import('./devicectl.mjs');
else if (command === 'list') list();
else {
  const simulator = simulators.find((it) => it.udid === udid) ?? fail(148, `Invalid device: ${udid}`);
  if (simulator.state !== 'Booted') failWith(405, `Unable to lookup in current state: ${simulator.state}`);
  const openurl = () =>
    args[0].startsWith('shop:') || failWith(194, `Simulator device failed to open ${args[0]}.`);
  ({ io, ui, openurl, status_bar: statusBar })[command](simulator);
}
