import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parseHierarchy } from '#app/evidence/hierarchy';
import { checkLayout as checkWithPixels } from '#app/findings/layout-findings';
import { parseWindowDump } from '#app/evidence/dumpsys/window-dump';
import type { Capture } from '#app/model/capture';
import { UNKNOWN_SCREEN } from '#app/model/screen';
import { corpus, describeWith } from '#test/support/needs';

/** Over a blank picture. */
const checkLayout = (tree, capture) => checkWithPixels(tree, capture, () => 0);
const edges = (sides: object = {}) => ({ left: 0, top: 0, right: 0, bottom: 0, ...sides });

/** 400×800 dp at 2 px a dp, with three buttons unless told otherwise. */
function phone({ insets = {}, display = {}, ...rest }: Record<string, object | number> = {}): Capture {
  return {
    ...UNKNOWN_SCREEN,
    statusBar: { groups: [] },
    navigationBar: { groups: [] },
    width: 800,
    height: 1600,
    device: { apiLevel: 35 },
    insets: {
      source: 'device',
      statusBars: edges({ top: 60 }),
      navigationBars: edges({ bottom: 96 }),
      ...(insets as object),
    },
    display: { ...UNKNOWN_SCREEN.display, scale: 2, ...(display as object) },
    ...rest,
  } as Capture;
}

const GESTURES = {
  navigationBars: edges({ bottom: 48 }),
  mandatorySystemGestures: edges({ top: 60, bottom: 64 }),
  systemGestures: { left: 60, top: 60, right: 60, bottom: 64 },
};

const node = (kind: string, bounds: string, attributes = '', ...children: string[]) =>
  `<node class="android.widget.${kind}" bounds="${bounds}" ${attributes}>${children.join('')}</node>`;
const button = (bounds: string, ...children: string[]) =>
  node('Button', bounds, 'clickable="true"', ...children);
const label = (bounds: string) => node('TextView', bounds, 'text="Pay now"');
const check = (capture: Capture, ...views: string[]) =>
  checkLayout(
    parseHierarchy(`<hierarchy>${node('FrameLayout', '[0,0][800,1600]', '', ...views)}</hierarchy>`),
    capture,
  );
const rules = (capture: Capture, ...views: string[]) =>
  check(capture, ...views).findings.map(({ rule, severity }) => `${rule} ${severity}`);

describe('faults', () => {
  it('names a control under a bar once, with its outline and overlap', () => {
    const pay = node(
      'Button',
      '[40,1480][760,1580]',
      'clickable="true" resource-id="org.demo:id/pay"',
      label('[300,1510][500,1550]'),
    );
    expect(check(phone(), pay)).toEqual({
      checked: true,
      notes: [],
      findings: [
        {
          rule: 'control-under-bar',
          severity: 'error',
          message:
            'Button "Pay now" (#pay) is 38 dp under the navigation bar, where it is hard to see and to tap.',
          bar: 'navigationBar',
          rect: { x: 40, y: 1480, width: 720, height: 100 },
          element: { name: 'Button "Pay now" (#pay)', side: 'bottom', overlapDp: 38, inList: false },
        },
      ],
    });
  });

  it('only warns of a control that a bar grazes', () => {
    expect(rules(phone(), button('[0,50][96,146]'))).toEqual(['control-under-bar warning']);
  });

  it('finds text under a bar', () => {
    expect(rules(phone(), label('[30,20][400,80]'))).toEqual(['text-under-bar warning']);
  });

  it('finds a control under the camera of a phone on its side', () => {
    const turned = phone({
      width: 1600,
      height: 1600,
      insets: { displayCutout: edges({ left: 80 }) },
      display: { cutouts: [{ x: 0, y: 360, width: 80, height: 80 }] },
    });
    expect(rules(turned, button('[0,350][96,446]'))).toEqual(['control-under-cutout error']);
    expect(rules(turned, button('[0,100][96,196]'))).toEqual(['control-under-cutout warning']);
  });

  it('finds a slider, but not a back arrow, in the gesture areas', () => {
    const capture = phone({ insets: GESTURES });
    expect(rules(capture, node('SeekBar', '[0,700][800,760]'))).toEqual(['control-in-gesture-zone warning']);
    expect(rules(capture, button('[0,70][96,166]'))).toEqual([]);
  });

  it('finds the focused field under the keyboard, even in a list, without quoting it', () => {
    const capture = phone({ insets: { ime: edges({ bottom: 600 }) } });
    const field = (focused: boolean) =>
      node('EditText', '[40,1100][760,1200]', `text="private" focused="${focused}"`);
    const list = (child: string) => node('ScrollView', '[0,60][800,1600]', 'scrollable="true"', child);
    expect(check(capture, list(field(true))).findings).toMatchObject([
      { rule: 'input-under-keyboard', severity: 'error', element: { name: 'EditText', overlapDp: 50 } },
    ]);
    expect(rules(capture, list(field(false)))).toEqual([]);
  });

  it('finds what a pager or a short list cannot scroll clear', () => {
    const low = button('[40,1500][760,1600]');
    expect(rules(phone(), node('ViewPager', '[0,0][800,1600]', 'scrollable="true"', low))).toEqual([
      'control-under-bar error',
    ]);
    expect(
      check(phone(), node('RecyclerView', '[0,0][800,1600]', '', low)).findings[0]?.element?.inList,
    ).toBe(true);
  });

  it('finds text under the camera, but not the backdrop of a sheet', () => {
    const capture = phone({
      insets: { statusBars: edges(), displayCutout: edges({ top: 80 }) },
      display: { cutouts: [{ x: 360, y: 0, width: 80, height: 80 }] },
    });
    expect(rules(capture, label('[200,20][600,80]'))).toEqual(['content-under-cutout warning']);
    expect(
      rules(capture, '<node class="android.view.View" content-desc="Close" bounds="[0,0][800,1200]"/>'),
    ).toEqual([]);
  });

  it('finds an app bar that stands two insets down', () => {
    const appBar = (top: number) => [
      button(`[8,${top + 16}][104,${top + 112}]`),
      label(`[120,${top + 40}][400,${top + 88}]`),
    ];
    expect(rules(phone(), ...appBar(120))).toEqual(['double-inset warning']);
    expect(rules(phone(), ...appBar(60))).toEqual([]);
  });

  it('says that the end of a list under the bar was not checked', () => {
    const list = node('RecyclerView', '[0,0][800,1600]', 'scrollable="true"', button('[0,1500][800,1600]'));
    expect(check(phone(), list).gaps).toMatchObject([{ part: 'end of the list' }]);
  });

  it('finds a last row that an old tree cuts at the bar', () => {
    const rows = ['[0,1264][800,1376]', '[0,1376][800,1488]', '[0,1488][800,1504]'].map((bounds) =>
      button(bounds),
    );
    const tree = parseHierarchy(
      `<hierarchy>${node('FrameLayout', '[0,0][800,1504]', '', ...rows)}</hierarchy>`,
    );
    expect(checkLayout(tree, phone({ device: { apiLevel: 33 } })).findings).toMatchObject([
      { rule: 'control-under-bar', element: { overlapDp: 48 } },
    ]);
  });

  it('finds scrolling text among the icons only where its strokes show', () => {
    const statusBar = {
      owner: 'app',
      band: { x: 0, y: 0, width: 800, height: 60 },
      groups: [{ rect: { x: 30, y: 20, width: 80, height: 24 } }],
    };
    const list = node('RecyclerView', '[0,0][800,1400]', 'scrollable="true"', label('[30,10][700,50]'));
    const found = (spread: number) =>
      checkWithPixels(parseHierarchy(`<hierarchy>${list}</hierarchy>`), phone({ statusBar }), () => spread)
        .findings;
    expect([found(200), found(30)]).toMatchObject([[{ rule: 'content-collides' }], []]);
  });

  it('notes an app that is not edge to edge', () => {
    const content = (top: number) =>
      node('FrameLayout', `[0,${top}][800,1504]`, 'resource-id="android:id/content"');
    expect(rules(phone(), content(60))).toEqual(['not-edge-to-edge info']);
    expect(rules(phone(), content(0))).toEqual([]);
    const withActionBar = node(
      'ViewGroup',
      '[0,0][800,1600]',
      'resource-id="android:id/decor_content_parent"',
      content(172),
    );
    const painted = node('View', '[0,0][800,60]', 'resource-id="android:id/statusBarBackground"');
    expect(rules(phone(), withActionBar)).toEqual([]);
    expect(rules(phone(), withActionBar, painted)).toEqual(['not-edge-to-edge info']);
  });
});

describe('no false alarm for', () => {
  it.each([
    [
      'a list that scrolls under the bars',
      node(
        'RecyclerView',
        '[0,0][800,1600]',
        'scrollable="true"',
        label('[0,0][800,50]'),
        button('[0,1500][800,1600]'),
      ),
    ],
    ['a full-screen container', button('[0,0][800,1600]')],
    ["tabs that end on the bar's edge", button('[0,1392][200,1504]', label('[50,1460][150,1500]'))],
    ['a tab padded clear of the bar', button('[0,1392][200,1600]', label('[50,1460][150,1500]'))],
    ['a view with no bounds', button('[0,0][0,0]')],
  ])('%s', (_, view) => {
    expect(rules(phone(), view)).toEqual([]);
  });

  it('bars hidden in immersive mode', () => {
    const immersive = phone({
      insets: { ...GESTURES, statusBars: edges(), navigationBars: edges() },
      display: { hidden: ['statusBars', 'navigationBars'] },
    });
    expect(rules(immersive, button('[0,0][96,96]'), button('[300,1510][500,1600]'))).toEqual([]);
  });
});

describe('what could not be checked', () => {
  const tree = (bounds: string) => parseHierarchy(`<hierarchy>${node('FrameLayout', bounds)}</hierarchy>`);
  it.each([
    ['Before Android 14', '[0,0][800,1504]', phone({ device: { apiLevel: 33 } })],
    ['screen turned', '[0,0][1600,800]', phone()],
    ['insets are not known', '[0,0][800,1600]', phone({ insets: { source: 'image' } })],
  ])('%s', (note, bounds, capture) => {
    expect(checkLayout(tree(bounds), capture).notes).toEqual([expect.stringContaining(note)]);
  });
});

it('does not check a tree that was read with the phone the other way round', () => {
  const tree = parseHierarchy('<hierarchy rotation="3"><node bounds="[0,0][100,100]"/></hierarchy>');
  const notesAt = (rotation: number) => checkLayout(tree, phone({ display: { rotation } })).notes.join();
  expect(notesAt(90)).toMatch(/the screen turned/);
  expect(notesAt(270)).not.toMatch(/the screen turned/);
});

describeWith({ corpus }, 'real view trees', () => {
  const read = (file: string) => readFileSync(join(corpus ?? '', 'adb', file), 'utf8');
  const treeOf = (name: string) => parseHierarchy(read(`hierarchy/${name}.xml`));
  function captureOf(name: string): Capture {
    const { size, insets, densityDpi, cutout } = parseWindowDump([read(`dumps/${name}.txt`)]);
    return phone({
      ...size,
      insets: insets ?? {},
      display: { scale: (densityDpi ?? 0) / 160, cutouts: cutout?.rects ?? [] },
    });
  }
  const faults = (name: string, capture: Capture) =>
    checkLayout(treeOf(name), capture).findings.filter(({ severity }) => severity !== 'info');

  it('reads the package and rotation of each', () => {
    const entries = JSON.parse(read('expected.json')).filter(({ file }: { file: string }) =>
      file.endsWith('.xml'),
    );
    expect(entries).not.toHaveLength(0);
    for (const { file, focusedPackage, display } of entries)
      expect(parseHierarchy(read(file))).toMatchObject({
        packageName: focusedPackage,
        rotation: display.rotation * 90,
      });
  });

  it.each([
    ['unknown-views-wikipedia', 'unknown-emulator-windows-taskbar-1080x2400'],
    ['unknown-views-dialog', 'unknown-emulator-windows-taskbar-1080x2400'],
    ['unknown-reactnative-wdio', 'unknown-emulator-activities-hole-cutout-1080x2424'],
    ['27-views-androidviewclient', '29-unknown-displays-ime-3button'],
    ['unknown-views-google-search', '30-emulator-windows-3button'],
    ['unknown-compose-systemui-shade', 'unknown-emulator-activities-hole-cutout-1080x2424'],
  ])('finds no fault in %s', (tree, dump) => {
    expect(faults(tree, captureOf(dump))).toEqual([]);
  });

  it("lets Flutter's list run under the bar", () => {
    const capture = phone({
      width: 1200,
      height: 2670,
      insets: { statusBars: edges({ top: 140 }) },
      display: { scale: 3.25 },
    });
    expect(faults('unknown-flutter-xiaomi-lanaudio', capture)).toEqual([]);
  });

  it('finds the unselected tabs when a taller bar is put over them', () => {
    const capture = captureOf('unknown-emulator-windows-taskbar-1080x2400');
    capture.insets.navigationBars = edges({ bottom: 126 });
    const found = faults('unknown-views-wikipedia', capture);
    expect(
      found.filter(({ rule }) => rule === 'control-under-bar').map(({ element }) => element?.overlapDp),
    ).toEqual([24, 24, 24, 24]);
  });
});
