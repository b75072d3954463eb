import sharp from 'sharp';
import type { Pixels } from '#app/model/pixels';
import type { PhoneView } from './state';

export type Painter = (view: PhoneView) => Pixels | Promise<Pixels>;

export interface Look {
  /** The app's colour, behind both bars. By default it follows the theme. */
  background?: string;
  /** The colour behind the status bar, if it differs. */
  header?: string;
  /** The icons' colour. By default, the shade that the app asks for. */
  statusIcons?: string;
  navigationIcons?: string;
  /** False leaves out the card in the middle. */
  card?: boolean;
}

/** A plain app under believable system bars. Pass a function for a look that depends on the phone's state. */
export function plainScreen(look: Look | ((view: PhoneView) => Look) = {}): Painter {
  return async (view) => {
    const svg = draw(view, typeof look === 'function' ? look(view) : look);
    const data = await sharp(Buffer.from(svg)).ensureAlpha().raw().toBuffer();
    return { width: view.width, height: view.height, data };
  };
}

function draw(view: PhoneView, look: Look): string {
  const { width, height, scale, statusBar } = view;
  const ink = (bar: keyof PhoneView['icons']) => (view.icons[bar] === 'light' ? '#ffffff' : '#202124');
  const background = look.background ?? (view.theme === 'dark' ? '#121316' : '#f8f9fb');
  const bars =
    statusGlyphs(view, look.statusIcons ?? ink('statusBar')) +
    navigationGlyphs(view, look.navigationIcons ?? ink('navigationBar'));
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">
    <rect width="${width}" height="${height}" fill="${background}"/>
    <rect width="${width}" height="${statusBar.height + 64 * scale}" fill="${look.header ?? background}"/>
    <rect x="${width * 0.2}" y="${height * 0.4}" width="${width * 0.6}" height="${height * 0.2}" rx="${12 * scale}" fill="${look.card === false ? 'none' : '#5b7fd6'}"/>
    <g transform="scale(${scale})">${view.immersive ? '' : bars}</g>
  </svg>`;
}

/** The clock is drawn as strokes, so that no font is needed. */
function statusGlyphs(
  { width, scale, statusBar, cutoutInsets, navigationBar }: PhoneView,
  color: string,
): string {
  const besideBar = navigationBar.y === 0 ? navigationBar.width : 0;
  const left = Math.max(cutoutInsets.left, navigationBar.x === 0 ? besideBar : 0) / scale + 20;
  const right = (width - Math.max(cutoutInsets.right, navigationBar.x > 0 ? besideBar : 0)) / scale - 20;
  const top = statusBar.height / scale / 2 - 5.5;
  return `<g transform="translate(${left} ${top})" fill="none" stroke="${color}" stroke-width="1.6">
      <path d="M0 2.5L3 .8V11M7 3a2.7 2.7 0 1 1 4.6 2L7 10.2h6M16.5 3v1.8M16.5 8.5v1.8"/>
      <rect x="20" y=".8" width="5.5" height="9.4" rx="2.7"/><rect x="28.5" y=".8" width="5.5" height="9.4" rx="2.7"/>
    </g>
    <g transform="translate(${right} ${top})" fill="${color}">
      <path d="M-44 2q7-5 14 0l-7 9zM-26 11l12-11v11zM-8 1h2V0h3v1h2v10h-7z"/>
    </g>`;
}

function navigationGlyphs({ navigation, navigationBar: bar, scale }: PhoneView, color: string): string {
  const middle = `translate(${(bar.x + bar.width / 2) / scale} ${(bar.y + bar.height / 2) / scale})`;
  const shapes =
    navigation === 'gesture'
      ? '<rect x="-54" y="-2" width="108" height="4" rx="2"/>'
      : '<path d="M-104 0l13-8v16z"/><circle r="8"/><rect x="90" y="-7" width="14" height="14" rx="2"/>';
  return `<g transform="${middle} rotate(${bar.y === 0 ? -90 : 0})" fill="${color}">${shapes}</g>`;
}
