import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { it } from 'vitest';
import { parsePackageDump, parseWebViewVersion } from '#app/evidence/dumpsys/package';
import { parseLitPanel } from '#app/evidence/dumpsys/panels';
import { parseWindowDump } from '#app/evidence/dumpsys/window-dump';
import { parseHierarchy } from '#app/evidence/hierarchy';
import { inspect } from '#app/inspect';
import { parseFromCompanion } from '#app/protocol/messages';
import { describeScreen } from '#main/devices/android/describe-screen';
import { parseDeviceList } from '#main/devices/android/device-list';
import { AccessUnitSplitter } from '#main/devices/android/mirror/access-units';
import { parseRawFrame } from '#main/devices/android/raw-frame';
import { parseOverlays } from '#main/devices/android/settings/overlay-manager';
import { parseCoreDevices, parseJson, parseUsbmuxDevices } from '#main/devices/ios/physical/listing';
import { parseScreens, parseSimulators } from '#main/devices/ios/simctl-output';
import { parseOverrides } from '#main/devices/ios/status-bar-overrides';
import { describeWith, findTool } from '#test/support/needs';
import { blackPicture, rawFrame } from '#test/support/stand-in-phone/display';
import { dumpDisplay, dumpWindow } from '#test/support/stand-in-phone/dumpsys';
import { plainScreen } from '#test/support/stand-in-phone/paint';
import { encodeClip } from '#test/support/stand-in-phone/recorder';
import { initialState, viewOf } from '#test/support/stand-in-phone/state';
import { jsonMutationsOf, mutationsOf } from './mutate';
import { survives } from './survives';

const stateOf = (changes = {}) => ({
  ...initialState(),
  panel: { width: 360, height: 800 },
  densityDpi: 160,
  ...changes,
});
const dumpOf = (state) =>
  ['displays', 'windows', undefined].map((part) => dumpWindow(state, part)).join('\n');
const PIXELS = await plainScreen()(viewOf(stateOf()));

/** What is parsed also has to get through every stage after it. */
function judge(dump: string, tree: string | null) {
  const state = {
    apiLevel: 35,
    release: '15',
    targetSdk: 35,
    dumps: [dump],
    dump: parseWindowDump([dump]),
    nightMode: null,
    densityDpi: null,
    navigationMode: null,
  };
  const screen = describeScreen({ id: 'a', name: 'Phone' }, state, PIXELS, null);
  return inspect('', PIXELS, screen, { minContrast: 3 }, tree === null ? null : parseHierarchy(tree));
}

const TREE = `<hierarchy rotation="0"><node class="android.widget.FrameLayout" package="com.example.shop" bounds="[0,0][360,800]">
<node class="android.widget.ScrollView" scrollable="true" bounds="[0,0][360,800]"><node class="android.widget.Button" clickable="true" bounds="[4,2][44,22]"/>
<node class="android.widget.TextView" text="Caf&#233; &amp; bar" bounds="[50,2][300,22]"/><node class="android.widget.Button" clickable="true" bounds="[0,770][360,800]"/></node>
<node class="android.widget.EditText" focused="true" resource-id="a:id/note" bounds="[0,700][360,760]"/></node></hierarchy>`;

it('window dumps', () => {
  const dumps = [23, 28, 29, 30, 33, 35].map((apiLevel) => dumpOf(stateOf({ apiLevel, keyboardPx: 200 })));
  return survives(mutationsOf(...dumps), (bytes) => judge(bytes.toString(), TREE), 400);
});

it('view trees', () => {
  const dump = dumpOf(stateOf());
  return survives(mutationsOf(TREE), (bytes) => judge(dump, bytes.toString()), 400);
});

it.each([
  ['blank lines in a list of overlays', parseOverlays, `[x] a.b${'\n'.repeat(200_000)}`],
  [
    'thousands of buttons under the status bar',
    (tree) => judge(dumpOf(stateOf()), tree),
    TREE.replace(
      '<node class="android.widget.TextView"',
      `${'<node class="a.Button" clickable="true" bounds="[4,2][44,22]"/>'.repeat(5000)}$&`,
    ),
  ],
])('what once took minutes: %s', (_, parse, text) =>
  survives(fc.constant(Buffer.from(text)), (bytes) => parse(bytes.toString()), 1),
);

it('raw frames', () =>
  survives(
    mutationsOf(...[26, 35].map((apiLevel) => rawFrame(blackPicture({ width: 8, height: 16 }), apiLevel))),
    parseRawFrame,
    1000,
  ));

describeWith({ ffmpeg: findTool('ffmpeg') }, 'the H.264 splitter', () => {
  it('in one piece and in many', async () => {
    const clips = await Promise.all(
      ['baseline', 'high'].map((profile) =>
        encodeClip(blackPicture({ width: 64, height: 64 }), undefined, profile),
      ),
    );
    await survives(mutationsOf(...clips.map((frames) => Buffer.concat(frames))), (bytes) => {
      for (const size of [bytes.length, 509]) {
        const splitter = new AccessUnitSplitter();
        for (let at = 0; at < bytes.length; at += size) splitter.push(bytes.subarray(at, at + size));
        splitter.flush();
      }
    });
  });
});

it('companion messages', () => {
  const fixtures = JSON.parse(
    readFileSync(new URL('../../companion/fixtures/protocol.json', import.meta.url), 'utf8'),
  );
  const hello = { type: 'hello', protocol: 1, framework: 'android', app: { id: 'shop' }, capabilities: {} };
  const state = {
    type: 'state',
    id: 1,
    style: fixtures.fullStyle,
    fields: { statusIcons: { status: 'applied' } },
  };
  return survives(
    jsonMutationsOf(JSON.stringify(hello), JSON.stringify(state)),
    (bytes) => parseFromCompanion(bytes.toString()),
    1000,
  );
});

it.each([
  [
    'device lists',
    parseDeviceList,
    'emulator-5554 device product:sdk model:Pixel_9 transport_id:1\n1A2B no permissions (user in plugdev) usb:1-2\n',
  ],
  [
    'overlays',
    parseOverlays,
    'android\n[x] com.android.internal.systemui.navbar.gestural\n[ ] a.b\n--- c.d\n',
  ],
  ['panels', parseLitPanel, dumpDisplay(stateOf({ darkPanel: { width: 700, height: 800 } }))],
  [
    'packages',
    parsePackageDump,
    'Packages:\n  Package [a.b]:\n    versionCode=7 minSdk=24 targetSdk=35\n    versionName=2.4\n',
  ],
  [
    'WebView versions',
    parseWebViewVersion,
    'Current WebView package (name, version): (com.google.android.webview, 124.0.6367.219)',
  ],
  [
    "a simulator's screens",
    parseScreens,
    '    (1) Screen:\n        Screen ID: 1\n        Screen Type: Integrated\n        UI Orientation: Portrait',
  ],
  [
    "a simulator's overrides",
    parseOverrides,
    'Current Status Bar Overrides:\n=====\nTime: 9:41\nBattery State: 2, Battery Level: 100, Not Charging: 0',
  ],
])('%s', (_, parse, seed) => survives(mutationsOf(seed), (bytes) => parse(bytes.toString())));

it.each([
  [
    'simulators',
    parseSimulators,
    {
      devices: {
        'com.apple.CoreSimulator.SimRuntime.iOS-27-2': [{ udid: 'A', name: 'iPhone', state: 'Booted' }],
      },
    },
  ],
  [
    'iPhones',
    (text) => parseCoreDevices(parseJson(text)),
    {
      devices: [
        {
          hardwareProperties: { udid: 'A', deviceType: 'iPhone' },
          connectionProperties: { transportType: 'wired' },
          deviceProperties: { name: 'Mine' },
        },
      ],
    },
  ],
  [
    'iPhones on USB',
    (text) => parseUsbmuxDevices(parseJson(text)),
    [{ Identifier: 'A', DeviceClass: 'iPhone', ProductVersion: '27.0' }],
  ],
])('lists of %s', (_, parse, seed) =>
  survives(jsonMutationsOf(JSON.stringify(seed)), (bytes) => parse(bytes.toString())),
);
