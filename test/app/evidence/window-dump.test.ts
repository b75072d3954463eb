import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseLitPanel } from '#app/evidence/dumpsys/panels';
import { parseWindowDump } from '#app/evidence/dumpsys/window-dump';
import { INSET_TYPES, insetsSchema } from '#app/model/insets';
import { dumpWindow } from '#test/support/stand-in-phone/dumpsys';
import { initialState, viewOf } from '#test/support/stand-in-phone/state';

const edges = (sides: object = {}) => ({ left: 0, top: 0, right: 0, bottom: 0, ...sides });
const parse = (...lines: string[]) => parseWindowDump([lines.join('\n')]);
const source = (type: string, frame: string, visible = true) =>
  `InsetsSource id=1f type=${type} frame=${frame} visible=${visible}`;
const DISPLAY = 'Display: mDisplayId=0\n init=400x800 160dpi cur=400x800';
const STATUS = source('statusBars', '[0,0][400,30]');
const FOCUS = 'mCurrentFocus=Window{ab u0 org.demo/org.demo.Main}';

describe('insets', () => {
  it('reads display 0 wherever it comes', () => {
    const other = `Display: mDisplayId=2\n init=90x60 120dpi cur=90x60\n${source('statusBars', '[0,0][90,9]')}`;
    for (const dump of [parse(other, DISPLAY, STATUS), parse(DISPLAY, STATUS, other)])
      expect(dump).toMatchObject({
        size: { width: 400 },
        densityDpi: 160,
        insets: { statusBars: { top: 30 } },
      });
  });

  it('skips the state recorded when an app last froze', () => {
    const stale = `WINDOW MANAGER LAST ANR\n${DISPLAY}\n${source('statusBars', '[0,0][400,99]')}`;
    expect(parse(stale, 'WINDOW MANAGER POLICY STATE', DISPLAY, STATUS).insets?.statusBars?.top).toBe(30);
  });

  it('takes the thickest of several sources, and ignores repeats and stale keyboards', () => {
    const { insets } = parse(
      DISPLAY,
      source('navigationBars', '[0,776][400,800]'),
      source('navigationBars', '[0,0][0,0]', false),
      'InsetsSource id=3 type=ime frame=[0,0][0,0] visibleFrame=[0,500][400,800] visible=false',
      `mSource=   ${source('ime', '[0,500][400,800]')}`,
    );
    expect(insets).toEqual({ source: 'device', navigationBars: edges({ bottom: 24 }), ime: edges() });
  });

  it('reads attached insets, and counts a caption bar as an app would', () => {
    const { insets } = parse(
      DISPLAY,
      'InsetsSource id=2 type=navigationBars attachedInsets=Insets{left=0, top=0, right=0, bottom=20} visible=true',
      source('captionBar', '[0,0][400,42]'),
    );
    expect(insets).toMatchObject({
      navigationBars: { bottom: 20 },
      captionBar: { top: 42 },
      tappableElement: { top: 42 },
    });
  });

  it('tells a hidden bar from one that is absent', () => {
    const dump = parse(DISPLAY, 'InsetsState', source('statusBars', '[0,0][400,30]', false));
    expect(dump).toMatchObject({
      hidden: ['statusBars'],
      insets: { statusBars: edges(), navigationBars: edges() },
    });
  });

  it('reads the frames of Android 9, with a cutout and the keyboard up', () => {
    const dump = parse(
      DISPLAY,
      'mStable=[0,40][400,752] mStableFullscreen=[0,0][400,752] mDock=[0,40][400,752] mCurrent=[0,40][400,480]',
      'mDisplayCutout=WmDisplayCutout{DisplayCutout{insets=Rect(0, 40 - 0, 0) boundingRect=Rect(150, 0 - 250, 40)}}',
      'BarController.StatusBar\n  mState=WINDOW_STATE_HIDDEN',
    );
    expect(dump).toMatchObject({
      hidden: ['statusBars'],
      cutout: { rects: [{ x: 150, y: 0, width: 100, height: 40 }] },
      insets: {
        navigationBars: edges({ bottom: 48 }),
        ime: edges({ bottom: 320 }),
        displayCutout: edges({ top: 40 }),
      },
    });
  });

  it("finds a tablet's taskbar, but not the phone bar of that name", () => {
    const named = 'mNavigationBar=Window{9 u0 Taskbar}';
    const tablet = 'Display: mDisplayId=0\n init=1200x800 160dpi cur=1200x800';
    expect(parse(tablet, named, source('navigationBars', '[0,740][1200,800]')).taskbar).toBe(true);
    expect(parse(DISPLAY, named, source('navigationBars', '[0,752][400,800]')).taskbar).toBe(false);
  });

  it("gives Android 10's gesture bar the height that apps get, not its window's", () => {
    const dump = dumpWindow({ ...initialState(), apiLevel: 29, densityDpi: 440 });
    expect(dump).toContain('TYPE_SIDE_BAR_1 frame=[0,2268][1080,2400]');
    expect(parse(dump).insets?.navigationBars).toEqual(edges({ bottom: 44 }));
  });

  it('takes the density from an override', () => {
    expect(parse('init=1440x3000 600dpi base=1080x2250 450dpi cur=1080x2250').densityDpi).toBe(450);
  });

  it('knows nothing of an unknown format', () => {
    expect(parse("Can't find service: window")).toMatchObject({
      insets: null,
      size: null,
      focus: { packageName: null },
    });
  });
});

describe('the focused app', () => {
  const window = (title: string, attributes: string) =>
    `Window #1 Window{${title}}:\n mAttrs={\n ${attributes}}\n isVisible=true`;

  it('matches whole flags, and prefers the status bar regions', () => {
    const icons = (...lines: string[]) => parse(FOCUS, ...lines).focus.requestedIcons;
    expect(icons('mLastAppearance=FORCE_LIGHT_NAVIGATION_BARS LIGHT_STATUS_BARS')).toEqual({
      statusBar: 'dark',
      navigationBar: 'light',
    });
    expect(icons('mLastAppearance=LIGHT_STATUS_BARS', 'AppearanceRegion{ bounds=[0,0][9,9]}').statusBar).toBe(
      'light',
    );
    expect(
      icons('DisplayPolicy', 'AppearanceRegion{ b}', 'AppearanceRegion{LIGHT_STATUS_BARS b}').statusBar,
    ).toBeNull();
  });

  it("reads Android 11's appearance from the focused window alone", () => {
    const { focus } = parse(
      FOCUS,
      'mLastSystemUiFlags=0x700',
      window('cd u0 InputMethod', 'apr=LIGHT_NAVIGATION_BARS'),
      window('ab u0 org.demo/org.demo.Main', 'apr=LIGHT_STATUS_BARS'),
    );
    expect(focus.requestedIcons).toEqual({ statusBar: 'dark', navigationBar: 'light' });
  });

  it('names the app behind a pop-up, and sees its secure window', () => {
    const { focus } = parse(
      'mCurrentFocus=Window{ef u0 PopupWindow:12}',
      'mFocusedApp=ActivityRecord{77 u0 org.demo/.Main} t5}',
      window('ab u0 org.demo/org.demo.Main', 'fl=SECURE SPLIT_TOUCH'),
    );
    expect(focus).toMatchObject({ packageName: 'org.demo', secure: true });
    expect(parse(FOCUS, window('99 u0 org.bank/.Pin', 'fl=SECURE')).focus.secure).toBe(false);
  });
});

describe('whether the app is showing', () => {
  it.each([23, 28, 29, 30, 35])('is read on API %i', (apiLevel) => {
    const read = (state: object) =>
      parseWindowDump([dumpWindow({ ...initialState(), apiLevel, ...state })]).notShowing;
    expect(read({})).toBeNull();
    expect(read({ awake: false, locked: true })).toBe('asleep');
    expect(read({ locked: true })).toBe('locked');
    expect(read({ shadeOpen: true })).toBe('covered');
    expect(read({ locked: true, showWhenLocked: true })).toBeNull();
  });

  it('counts a screen saver as asleep, and a pop-up over the keyguard as the app', () => {
    expect(parse(FOCUS, 'mShowingDream=true').notShowing).toBe('asleep');
    expect(parse('mCurrentFocus=Window{1 u0 PopupWindow:9}', 'isKeyguardShowing=true').notShowing).toBeNull();
  });
});

describe('flags', () => {
  it('mean the same in every way that they are printed', () => {
    const word = fc.nat(2 ** 31 - 1);
    fc.assert(
      fc.property(word, word, word, fc.constantFrom('', '#', '0x'), (fl, apr, vsysui, prefix) => {
        const fields = Object.entries({ pfl: 0x2000, fl, apr, vsysui }).map(
          ([name, bits]) => `${name}=${prefix}${bits.toString(16)}`,
        );
        expect(
          parse(FOCUS, 'Window #1 Window{ab u0 org.demo/org.demo.Main}:', ...fields).focus,
        ).toMatchObject({
          secure: (fl & 0x2000) !== 0,
          requestedIcons: {
            statusBar: apr & 0x8 || vsysui & 0x2000 ? 'dark' : 'light',
            navigationBar: (apr | vsysui) & 0x10 ? 'dark' : 'light',
          },
        });
      }),
    );
  });
});

describe("the app's window", () => {
  const TITLE = 'Window #1 Window{ab u0 org.demo/org.demo.Main}:';
  const config = (name: string, night = '', rotation = 0, overlays = 2) =>
    `${name}={1.0 w400dp h800dp 160dpi ${night} finger winConfig={ mRotation=ROTATION_${rotation}} as.${overlays} s.9}`;
  const held = config('mFullConfiguration', 'night');
  const told = (...fields: [string?, number?, number?]) => config('mLastReportedConfiguration', ...fields);

  it.each([
    ['has followed', [held, told('night'), 'mDrawState=HAS_DRAWN'], 'dark', true],
    ['is still in the old theme', [held, told()], 'light', false],
    ['is still in the old rotation', [held, told('night', 90)], 'dark', false],
    ['still has the old overlays', [held, told('night', 0, 1)], 'dark', false],
    ['has not drawn', [held, told('night'), 'mDrawState=DRAW_PENDING'], 'dark', false],
    ['does not say what it was told', [held], 'dark', null],
  ])('%s', (_, lines, theme, drawn) => {
    expect(parse(FOCUS, TITLE, ...lines).appWindow).toEqual({ theme, drawn });
  });

  it('is missing while the activity relaunches', () => {
    const app = 'mFocusedApp=ActivityRecord{77 u0 org.demo/.Main t5}';
    expect(parse('mCurrentFocus=null', app, 'Window #1 Window{1 u0 StatusBar}:').appWindow.drawn).toBe(false);
  });
});

describe('any dump', () => {
  const states = fc
    .record({
      apiLevel: fc.integer({ min: 21, max: 36 }),
      panel: fc.record({
        width: fc.integer({ min: 700, max: 1500 }),
        height: fc.integer({ min: 1600, max: 3200 }),
      }),
      densityDpi: fc.integer({ min: 160, max: 640 }),
      heldAt: fc.constantFrom(0, 90, 180, 270),
    })
    .map((state) => ({ ...initialState(), ...state }));

  it('gives back the bars that were printed, with either line ending', () => {
    fc.assert(
      fc.property(states, fc.constantFrom('\n', '\r\n'), (state, newline) => {
        const { width, height, rotation, statusBar, navigationBar: bar } = viewOf(state);
        const side = bar.y > 0 ? { bottom: bar.height } : { [bar.x > 0 ? 'right' : 'left']: bar.width };
        expect(parseWindowDump([dumpWindow(state).replaceAll('\n', newline)])).toMatchObject({
          size: { width, height },
          rotation,
          insets: { statusBars: edges({ top: statusBar.height }), navigationBars: edges(side) },
        });
      }),
    );
  });

  it('never throws or gives a negative inset, however it is damaged', () => {
    const scrap = fc.oneof(
      fc.string(),
      fc.integer().map(String),
      fc.constantFrom('\n', '9'.repeat(400), 'Window #1 Window{'),
    );
    fc.assert(
      fc.property(states, fc.array(fc.tuple(fc.nat(2500), fc.nat(60), scrap)), (state, edits) => {
        const dump = edits.reduce(
          (text, [at, cut, added]) => text.slice(0, at) + added + text.slice(at + cut),
          dumpWindow(state),
        );
        const { insets, size } = parseWindowDump([dump]);
        expect(parseLitPanel(dump)).toBeNull();
        expect(Number.isFinite(size?.width ?? 0)).toBe(true);
        if (!insets) return;
        insetsSchema.parse(insets);
        expect(
          Math.min(...INSET_TYPES.flatMap((type) => Object.values(insets[type] ?? {}))),
        ).toBeGreaterThanOrEqual(0);
      }),
      { numRuns: 500 },
    );
  });
});
