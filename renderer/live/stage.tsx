import { Copy, Download, Hand, Layers, Pipette, Pointer, Ruler } from 'lucide-react';
import { useEffect, useState } from 'react';
import type { Layer } from '#app/contract/preferences';
import type { Live, SavedCapture } from '#app/contract/state';
import { contains, stripsOf, type Point } from '#app/model/geometry';
import { INSET_TYPES } from '#app/model/insets';
import type { Capture } from '#app/model/capture';
import { setShownLength } from '../engine/frames';
import { useMirror } from '../engine/mirror';
import { mirror } from '../engine/start';
import { onCommand } from '../shell/commands';
import { BandHandles } from '../stage/band-handles';
import { useDriveTool } from '../stage/drive';
import { useEyedropper } from '../stage/eyedropper';
import { Overlay, OVERLAY_MARGIN, OverPicture } from '../stage/overlay';
import { useRuler } from '../stage/ruler';
import { Viewport } from '../stage/viewport';
import { ZoomButtons } from '../stage/zoom-buttons';
import { setState, useStore } from '../store';
import { IconButton, Segmented } from '../ui/controls';
import { PixelCanvas } from '../ui/pixel-canvas';
import { DeviceStatus } from './device-status';
import type { Subject } from './subject';

const TOOLS = [
  { value: 'drive', label: 'Drive the device', icon: Pointer },
  { value: 'pan', label: 'Pan', icon: Hand },
  { value: 'eyedropper', label: 'Eyedropper', icon: Pipette },
  { value: 'ruler', label: 'Ruler', icon: Ruler },
] as const;

/** Where layers overlap the thinnest wins, or a thick one would hide it from the pointer. */
function layerAt(capture: Capture, layers: readonly Layer[], point: Point): Layer | null {
  const hits = INSET_TYPES.filter((type) => layers.includes(type)).flatMap((type) => {
    const edges = capture.insets[type];
    const strips = edges ? stripsOf(edges, capture).filter(({ rect }) => contains(rect, point)) : [];
    return strips.map(({ side }) => ({ type, thickness: edges?.[side] ?? 0 }));
  });
  return hits.sort((a, b) => a.thickness - b.thickness)[0]?.type ?? null;
}

function playMirror(video: HTMLVideoElement | null): void {
  if (video) video.srcObject = mirror.stream;
}

/** A component, since only the viewport's children are told its scale. */
function ShownLength({ px }: { px: number | null }) {
  useEffect(() => setShownLength(px), [px]);
  return null;
}

/** The screen with its overlays, and the tools that work on it. */
export function Stage({
  subject: { capture, pixels },
  live,
  saved,
}: {
  subject: Subject;
  live?: Live;
  saved?: SavedCapture;
}) {
  const layers = useStore((state) => state.preferences.layers);
  const overlays = useStore((state) => state.overlays);
  const highlighted = useStore((state) => state.hoveredLayer);
  const spotlight = useStore((state) => state.spotlight);
  const moving = useMirror((state) => state.moving);
  const [chosen, setChosen] = useState<(typeof TOOLS)[number]['value']>('drive');

  const interrupted = live !== undefined && live.phase !== 'streaming';
  const canDrive = live !== undefined && live.can.input && !live.paused;
  const toolName = chosen === 'drive' && !canDrive ? 'pan' : chosen;
  const drive = useDriveTool(capture);
  const gauges = {
    eyedropper: useEyedropper(pixels),
    ruler: useRuler(capture),
    drive: undefined,
    pan: undefined,
  };
  const wantsEveryPixel = toolName === 'eyedropper';
  // The eyedropper waits the moment that a live frame takes to come at full size.
  const gauge = wantsEveryPixel && pixels.width < capture.width ? undefined : gauges[toolName];
  // The gauges read lossless pixels, so those must be what shows.
  const video = live !== undefined && moving && !gauge && !interrupted;
  const lengthAt = (scale: number) =>
    wantsEveryPixel ? null : scale * devicePixelRatio * Math.max(capture.width, capture.height);
  const hover = (at: Point | null) =>
    setState({ hoveredLayer: at && overlays && !gauge ? layerAt(capture, layers, at) : null });

  return (
    <>
      <div className="toolbar row" role="group" aria-label="Screen tools">
        <Segmented
          label="Tool"
          value={toolName}
          choices={TOOLS.slice(canDrive ? 0 : 1)}
          onChange={setChosen}
        />
        <span className="grow truncate hint">{`${capture.width} × ${capture.height}`}</span>
        <ZoomButtons />
        <span className="divider" />
        <IconButton
          label="Overlays"
          icon={Layers}
          aria-pressed={overlays}
          onClick={() => setState({ overlays: !overlays })}
        />
        <IconButton label="Copy the picture" icon={Copy} onClick={onCommand('copyPicture')} />
        <IconButton label="Save the picture" icon={Download} onClick={onCommand('savePicture')} />
      </div>
      <div className="stage">
        <Viewport
          label={capture.name}
          picture={capture}
          margin={OVERLAY_MARGIN}
          tool={toolName === 'drive' ? drive : gauge?.tool}
          onHover={hover}
        >
          {(scale) => (
            <>
              <PixelCanvas
                pixels={pixels}
                scale={(scale * capture.width) / pixels.width}
                hidden={video}
                label="The screen"
                className={interrupted ? 'stale' : ''}
              />
              {live && <ShownLength px={lengthAt(scale)} />}
              {live && (
                <video className="mirror" ref={playMirror} data-showing={video} autoPlay muted aria-hidden />
              )}
              {overlays && !interrupted && (
                <OverPicture size={capture}>
                  <Overlay
                    capture={capture}
                    unit={1 / scale}
                    layers={layers}
                    highlighted={highlighted}
                    spotlight={spotlight}
                  />
                </OverPicture>
              )}
              {saved && overlays && !gauge && capture.insets.source !== 'device' && (
                <BandHandles saved={saved} scale={scale} />
              )}
              {gauge?.draw(scale)}
            </>
          )}
        </Viewport>
        {gauge && (
          <p className="reading row" role="status">
            {gauge.reading}
          </p>
        )}
        {interrupted && <DeviceStatus live={live} />}
      </div>
    </>
  );
}
