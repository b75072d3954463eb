import type { ViewNode, ViewTree } from '#app/model/view-tree';
import { NO_EDGES, type Edges, type Rect } from '#app/model/geometry';
import type { Screen } from '#app/model/screen';
import { requestedIcons } from './scenes';
import type { View } from './sketch';
import { API_LEVEL, APP_ID, SCALE, type Geometry, type PhoneState } from './state';
import type { AppWindow } from '#app/model/app-window';

const CORNER_RADIUS = 32 * SCALE;
const CLASS_NAMES = { text: 'TextView', button: 'Button', field: 'EditText' };

const px = (dp: number) => Math.round(dp * SCALE);
const edgesInPx = ({ left, top, right, bottom }: Edges): Edges => ({
  left: px(left),
  top: px(top),
  right: px(right),
  bottom: px(bottom),
});
const rectInPx = ({ x, y, width, height }: Rect): Rect => ({
  x: px(x),
  y: px(y),
  width: px(width),
  height: px(height),
});

function describeWindows(state: PhoneState): AppWindow[] {
  const window = (type: string, showing: PhoneState): AppWindow => {
    const asked = requestedIcons(showing);
    const light = { statusBar: asked.statusBar === 'dark', navigationBar: asked.navigationBar === 'dark' };
    return { type, lightAppearance: light, lightLegacyFlag: light, enforced: true, keyboardMode: 'resize' };
  };
  if (state.scene !== 'Filter sheet') return [window('BASE_APPLICATION', state)];
  return [window('APPLICATION', state), window('BASE_APPLICATION', { ...state, scene: 'Trails', style: {} })];
}

/** What a real phone would say through `dumpsys window`. */
export function describeScreen(
  state: PhoneState,
  geometry: Geometry,
  device: { id: string; name: string },
): Screen {
  const { status, navigation, cutout, cutoutRect, keyboardHeight } = geometry;
  const gestures = state.navigation === 'gesture';
  const tappable = { ...(gestures ? NO_EDGES : navigation), top: status.top };
  const mandatory = gestures ? { ...tappable, bottom: 32 } : tappable;
  return {
    platform: 'android',
    theme: state.theme,
    insets: {
      source: 'device',
      statusBars: edgesInPx(status),
      navigationBars: edgesInPx(navigation),
      captionBar: NO_EDGES,
      displayCutout: edgesInPx(cutout),
      ime: edgesInPx({ ...NO_EDGES, bottom: keyboardHeight }),
      systemGestures: edgesInPx(gestures ? { ...mandatory, left: 30, right: 30 } : mandatory),
      mandatorySystemGestures: edgesInPx(mandatory),
      tappableElement: edgesInPx(tappable),
    },
    display: {
      scale: SCALE,
      rotation: state.rotation,
      navigationMode: state.navigation,
      taskbar: false,
      hidden: [
        ...(state.style.statusVisible === false ? (['statusBars'] as const) : []),
        ...(state.style.navigationVisible === false ? (['navigationBars'] as const) : []),
      ],
      cutouts: cutoutRect ? [rectInPx(cutoutRect)] : [],
      cornerRadii: {
        topLeft: CORNER_RADIUS,
        topRight: CORNER_RADIUS,
        bottomRight: CORNER_RADIUS,
        bottomLeft: CORNER_RADIUS,
      },
    },
    device: { id: device.id, name: device.name, os: 'Android 15', apiLevel: API_LEVEL },
    app: {
      id: APP_ID,
      targetSdk: API_LEVEL,
      requestedIcons: requestedIcons(state),
      secure: false,
      version: '2.4.0',
      activity: `${APP_ID}.MainActivity`,
      windows: describeWindows(state),
    },
    notes: [],
  };
}

/** What a real phone would say through `uiautomator dump`. */
export function describeViews(
  views: readonly View[],
  state: PhoneState,
  { width, height }: Geometry,
): ViewTree {
  const plain = {
    resourceId: '',
    text: '',
    description: '',
    clickable: false,
    scrollable: false,
    editable: false,
    focused: false,
  };
  const root = {
    ...plain,
    parent: -1,
    className: 'android.widget.FrameLayout',
    bounds: rectInPx({ x: 0, y: 0, width, height }),
  };
  const nodes = views.map(({ kind, label, bounds }): ViewNode => ({
    ...plain,
    parent: 0,
    className: `android.widget.${CLASS_NAMES[kind]}`,
    text: label,
    bounds: rectInPx(bounds),
    clickable: kind !== 'text',
    editable: kind === 'field',
    focused: kind === 'field' && state.keyboard,
  }));
  return { packageName: APP_ID, nodes: [root, ...nodes] };
}
