import type { Shade } from '#app/model/terms';
import { landscape, type MoodName } from './landscapes';
import type { Palette } from './palette';
import { Sketch } from './sketch';
import type { Geometry, PhoneState, Scene } from './state';

/** The screens of Fernway, a hiking app with the mistakes that Edgewise is for. */
interface Canvas {
  readonly sketch: Sketch;
  readonly state: PhoneState;
  readonly screen: Geometry;
  readonly colors: Palette;
  /** The column that content keeps to. */
  readonly x: number;
  readonly width: number;
}

const TAB_BAR_HEIGHT = 68;
const TABS = { Trails: 'peaks', Journal: 'book', Saved: 'bookmark', Booking: 'hut' } as const;
const TRAILS: readonly [name: string, facts: string, mood: MoodName][] = [
  ['Larch Hollow Loop', '6.4 km · 210 m up · Easy', 'forest'],
  ['Whitecap Saddle', '14.1 km · 980 m up · Hard', 'snow'],
  ['Three Tarns', '9.8 km · 440 m up · Moderate', 'lake'],
  ['Ember Ridge', '11.2 km · 620 m up · Moderate', 'dusk'],
];

function tabBar({ sketch, state, screen, colors }: Canvas): void {
  const y = screen.height - screen.safe.bottom - TAB_BAR_HEIGHT;
  const width = (screen.width - screen.safe.left - screen.safe.right) / 4;
  sketch.box({ x: 0, y, width: screen.width, height: screen.height - y }, colors.surface);
  Object.entries(TABS).forEach(([scene, icon], index) => {
    const x = screen.safe.left + index * width;
    const [middle, current] = [x + width / 2, scene === state.scene];
    const fill = current ? colors.ink : colors.muted;
    if (current) sketch.box({ x: middle - 30, y: y + 9, width: 60, height: 30 }, colors.selected, 15);
    sketch.icon(icon, middle - 12, y + 12, fill);
    sketch.text(middle, y + 56, scene, { size: 12, fill, bold: current, anchor: 'middle' });
    // Tabs keep clear of the gesture zones, as a careful app's do.
    sketch.control('button', scene, { x, y, width, height: TAB_BAR_HEIGHT - 8 }, { scene: scene as Scene });
  });
}

function trailRows({ sketch, screen, colors, x, width }: Canvas, top: number, trails: typeof TRAILS): void {
  const bottom = screen.height - screen.safe.bottom - TAB_BAR_HEIGHT;
  trails.slice(0, Math.max(0, Math.floor((bottom - top + 8) / 80))).forEach(([name, facts, mood], index) => {
    const y = top + index * 80;
    landscape(sketch, mood, { x, y, width: 84, height: 66 }, { radius: 12, page: colors.page });
    sketch.label(x + 100, y + 28, name, { size: 16, fill: colors.ink, bold: true });
    sketch.label(x + 100, y + 49, facts, { size: 13, fill: colors.muted });
    sketch.icon('next', x + width - 24, y + 21, colors.muted);
  });
}

function trails(canvas: Canvas): void {
  const { sketch, screen, colors, x, width } = canvas;
  const { top } = screen.safe;
  sketch.box({ x: 0, y: 0, width: screen.width, height: top + 136 }, colors.header);
  sketch.label(x, top + 52, 'Find a trail', { size: 28, fill: colors.ink, bold: true });
  const search = { x, y: top + 72, width, height: 46 };
  sketch.box(search, colors.page, 23);
  sketch.icon('search', x + 14, search.y + 11, colors.muted);
  sketch.text(x + 48, search.y + 28, 'Peaks, lakes, huts', { size: 15, fill: colors.muted });
  sketch.control('button', 'Search', search, { scene: 'Filter sheet' });

  const roomy = screen.height > screen.width;
  if (roomy) {
    landscape(sketch, 'dusk', { x, y: top + 156, width, height: 250 }, { radius: 20, page: colors.page });
    sketch.label(x + 18, top + 364, 'Ember Ridge at sundown', { size: 19, fill: '#ffffff', bold: true });
    sketch.label(x + 18, top + 386, 'Clear skies tonight · 11.2 km', { size: 13, fill: '#e4dff0' });
    sketch.label(x, top + 444, 'Near you', { size: 17, fill: colors.ink, bold: true });
  }
  trailRows(canvas, top + (roomy ? 460 : 152), TRAILS);
  tabBar(canvas);
}

function saved(canvas: Canvas): void {
  const { sketch, screen, colors, x, width } = canvas;
  const { top } = screen.safe;
  sketch.label(x, top + 52, 'Saved', { size: 28, fill: colors.ink, bold: true });
  const third = (width - 20) / 3;
  Object.entries({ Hikes: '27', Kilometres: '312', Summits: '9' }).forEach(([name, figure], index) => {
    const left = x + index * (third + 10);
    sketch.box({ x: left, y: top + 74, width: third, height: 78 }, colors.surface, 16);
    sketch.label(left + 14, top + 111, figure, { size: 24, fill: colors.accent, bold: true });
    sketch.label(left + 14, top + 134, name, { size: 13, fill: colors.muted });
  });
  trailRows(canvas, top + 176, [...TRAILS].reverse());
  tabBar(canvas);
}

function booking({ sketch, state, screen, colors, x, width }: Canvas): void {
  const { top } = screen.safe;
  const roomy = screen.height > screen.width;
  sketch.icon('back', x, top + 20, colors.ink);
  sketch.control('button', 'Back', { x: x - 12, y: top + 8, width: 48, height: 48 }, { scene: 'Trails' });
  sketch.label(x + 42, top + 39, 'Whitecap Hut', { size: 20, fill: colors.ink, bold: true });
  if (roomy)
    landscape(sketch, 'snow', { x, y: top + 68, width, height: 240 }, { radius: 20, page: colors.page });

  const fields = {
    Night: 'Friday 14 August',
    Guests: '2 adults',
    Meals: 'Supper and breakfast',
    Note: state.typed,
  };
  Object.entries(fields)
    .filter(([name]) => roomy || name !== 'Meals')
    .forEach(([name, value], index) => {
      const box = {
        x,
        y: top + (roomy ? 330 + index * 88 : 66 + index * 76),
        width,
        height: roomy ? 72 : 64,
      };
      sketch.box(box, colors.surface, 14);
      sketch.text(x + 16, box.y + 24, name, { size: 12, fill: colors.muted });
      sketch.text(x + 16, box.y + 49, value.slice(-34) || 'Anything the warden should know', {
        size: 16,
        fill: value ? colors.ink : colors.muted,
      });
      if (name === 'Note') sketch.control('field', 'Note', box, { keyboard: true });
      else sketch.control('button', name, box);
    });

  // A mistake: pinned to the window's edge, with no regard for the navigation bar.
  const button = { x, y: screen.height - 62, width, height: 52 };
  sketch.box(button, colors.selected, 26);
  sketch.text(x + width / 2, button.y + 21, 'Reserve 2 beds', {
    size: 15,
    fill: colors.ink,
    bold: true,
    anchor: 'middle',
  });
  sketch.control('button', 'Reserve 2 beds', button, { scene: 'Saved' });
}

const SHEET_HEIGHT = 204;

function filterSheet(canvas: Canvas): void {
  const { sketch, screen, colors, x, width } = canvas;
  trails(canvas);
  // Only the window in front is in a view tree.
  sketch.views.length = 0;
  const whole = { x: 0, y: 0, width: screen.width, height: screen.height };
  const y = screen.height - screen.safe.bottom - SHEET_HEIGHT;
  sketch.box(whole, { color: '#000000', alpha: 0.6 });
  sketch.box({ ...whole, y, height: screen.height - y + 28 }, colors.surface, 28);
  sketch.label(x, y + 46, 'Filter trails', { size: 20, fill: colors.ink, bold: true });
  const third = (width - 20) / 3;
  ['Easy', 'Moderate', 'Hard'].forEach((name, index) => {
    const chip = { x: x + index * (third + 10), y: y + 66, width: third, height: 48 };
    sketch.box(chip, index === 0 ? colors.selected : colors.page, 14);
    sketch.text(chip.x + third / 2, chip.y + 29, name, { size: 15, fill: colors.ink, anchor: 'middle' });
    sketch.control('button', name, chip);
  });
  const button = { x, y: y + 130, width, height: 52 };
  sketch.box(button, colors.accent, 26);
  sketch.text(x + width / 2, button.y + 31, 'Show trails', {
    size: 15,
    fill: colors.onAccent,
    bold: true,
    anchor: 'middle',
  });
  sketch.control('button', 'Show trails', button, { scene: 'Trails' });
}

function journal(canvas: Canvas): void {
  const { sketch, screen, colors, x } = canvas;
  sketch.box({ x, y: screen.safe.top + 44, width: 104, height: 38 }, colors.page, 19);
  sketch.label(x + 20, screen.safe.top + 69, 'Journal', { size: 17, fill: colors.ink, bold: true });
  tabBar(canvas);
}

const PAINTERS: Record<Scene, (canvas: Canvas) => void> = {
  Trails: trails,
  'Filter sheet': filterSheet,
  Journal: journal,
  Saved: saved,
  Booking: booking,
};

function canvasFor(state: PhoneState, screen: Geometry, colors: Palette): Canvas {
  const x = screen.safe.left + 20;
  return { sketch: new Sketch(), state, screen, colors, x, width: screen.width - x - screen.safe.right - 20 };
}

/** All of a scene that stands still. The Journal's pictures scroll beneath it. */
export function drawScene(state: PhoneState, screen: Geometry, colors: Palette): Sketch {
  const canvas = canvasFor(state, screen, colors);
  if (state.scene !== 'Journal')
    canvas.sketch.box({ x: 0, y: 0, width: screen.width, height: screen.height }, colors.page);
  PAINTERS[state.scene](canvas);
  return canvas.sketch;
}

const JOURNAL_ENTRY_HEIGHT = 400;
const JOURNAL: readonly [title: string, when: string, mood: MoodName][] = [
  ['Last light on Ember Ridge', 'Sunday · 11.2 km', 'dusk'],
  ['First snow at the saddle', '2 November · 14.1 km', 'snow'],
  ['Morning in the larches', '19 October · 6.4 km', 'forest'],
];
export const JOURNAL_HEIGHT = JOURNAL.length * JOURNAL_ENTRY_HEIGHT;

export function drawJournal(state: PhoneState, screen: Geometry, colors: Palette): Sketch {
  const { sketch, x } = canvasFor(state, screen, colors);
  JOURNAL.forEach(([title, when, mood], index) => {
    const y = index * JOURNAL_ENTRY_HEIGHT;
    landscape(sketch, mood, { x: 0, y, width: screen.width, height: JOURNAL_ENTRY_HEIGHT });
    sketch.text(x, y + 358, title, { size: 17, fill: '#ffffff', bold: true });
    sketch.text(x, y + 380, when, { size: 13, fill: '#e8ecf2' });
  });
  return sketch;
}

const FIXED_SHADES: Partial<Record<Scene, Shade>> = {
  Trails: 'light',
  Journal: 'light',
  'Filter sheet': 'dark',
};

/** Two mistakes: some screens ask for light icons whatever the theme, and the sheet's own window for dark ones. */
export function requestedIcons({ scene, theme, style }: PhoneState): {
  statusBar: Shade;
  navigationBar: Shade;
} {
  const themed = theme === 'light' ? 'dark' : 'light';
  return {
    statusBar: style.statusIcons ?? FIXED_SHADES[scene] ?? themed,
    navigationBar: style.navigationIcons ?? themed,
  };
}
