import { NO_EDGES, type Edges, type Size } from '../../model/geometry';
import type { DisplayFacts } from './display';
import { navigationOutside } from './frames';
import { edgesOf, type Source } from './sources';
import { boxNamed, numbersIn, thicknessOf } from './text';

/** The last resort: the bars as their own windows describe them in `dumpsys window windows`. */
export function readBarWindows(windows: readonly string[], facts: DisplayFacts, size: Size): Source[] {
  const status = windows.find((block) => /\bty=(STATUS_BAR|2000)\s/.test(block));
  const navigation = windows.find((block) => /\bty=(NAVIGATION_BAR|2019)\s/.test(block));
  const sources: Source[] = [];
  const add = (type: Source['type'], edges: Edges | undefined, block = '') => {
    if (edges) sources.push({ type, edges, visible: !/\bisVisible=false/.test(block) });
  };

  const statusEdges = status ? statusBarEdges(status, size) : undefined;
  add('statusBars', statusEdges, status);
  add('navigationBars', navigationBarEdges(navigation ?? '', facts, size), navigation);
  const tappable = provided(navigation ?? '', 'tappableElement', facts);
  if (tappable) add('tappableElement', { ...tappable, top: statusEdges?.top ?? 0 });
  return sources;
}

function frameEdges(block: string, size: Size): Edges | undefined {
  const frame = boxNamed(block, '(?:mFrame|frame)');
  return frame && edgesOf('navigationBars', frame, size);
}

function statusBarEdges(block: string, size: Size): Edges | undefined {
  const [top] = numbersIn(block, /\bRequested w=\d+ h=(\d+)/);
  return frameEdges(block, size) ?? (top === undefined ? undefined : { ...NO_EDGES, top });
}

/** A gesture bar's window is taller than its inset, so its frame is the last thing to trust. */
function navigationBarEdges(block: string, facts: DisplayFacts, size: Size): Edges | undefined {
  const appBounds = boxNamed(facts.configuration, 'mAppBounds');
  const outside = appBounds && navigationOutside(appBounds, size, facts.cutout?.insets ?? NO_EDGES);
  return (
    provided(block, 'navigationBars', facts) ?? (thicknessOf(outside) > 0 ? outside : frameEdges(block, size))
  );
}

function provided(block: string, type: string, { rotation }: DisplayFacts): Edges | undefined {
  const forRotation = block.slice(Math.max(0, block.indexOf(`ROTATION_${rotation ?? 0}={`)));
  const line = new RegExp(String.raw`InsetsFrameProvider: .{0,80}\btype=${type},.*`).exec(forRotation)?.[0];
  return line ? boxNamed(line, 'insetsSize') : undefined;
}
