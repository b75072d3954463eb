import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { UserError } from '#app/model/errors';
import type { Pixels } from '#app/model/pixels';
import type { Capture } from '#app/model/capture';
import { call, receive } from '../engine/client';
import { getState } from '../store';
import { toImageData } from '../ui/pixel-canvas';
import { toast } from '../ui/toasts';
import { Overlay, OVERLAY_MARGIN } from './overlay';

/** Labels come out as they would look with the screen this many CSS px long. */
const NOMINAL_LENGTH = 800;

async function subject(): Promise<{ capture: Capture; pixels: Pixels }> {
  const { captures, openId } = getState();
  const open = captures.find(({ id }) => id === openId);
  if (open) return { capture: open.capture, pixels: await call('readPixels', { id: open.id }) };
  const frame = await call('readLivePixels', null);
  if (frame) return frame;
  throw new UserError('There is no picture yet. Connect a device or open a screenshot.');
}

async function overlayImage(
  capture: Capture,
  unit: number,
  left: number,
  top: number,
): Promise<HTMLImageElement> {
  const [width, height] = [capture.width + 2 * left, capture.height + 2 * top];
  const holder = document.createElement('div');
  const root = createRoot(holder);
  flushSync(() =>
    root.render(
      <svg width={width} height={height} viewBox={`${-left} ${-top} ${width} ${height}`}>
        <Overlay capture={capture} unit={unit} layers={getState().preferences.layers} />
      </svg>,
    ),
  );
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(holder.firstChild ?? holder))}`;
  root.unmount();
  await image.decode();
  return image;
}

/** What the Live view shows, at full size: with the overlays if they are on, else the device's own pixels. */
async function drawPicture({ capture, pixels }: { capture: Capture; pixels: Pixels }): Promise<Blob> {
  const { overlays } = getState();
  const unit = Math.max(pixels.width, pixels.height) / NOMINAL_LENGTH;
  const [left = 0, top = 0] = overlays
    ? [OVERLAY_MARGIN.width, OVERLAY_MARGIN.height].map((css) => Math.round(css * unit))
    : [];
  const canvas = new OffscreenCanvas(pixels.width + 2 * left, pixels.height + 2 * top);
  const context = canvas.getContext('2d');
  context?.putImageData(toImageData(pixels), left, top);
  if (overlays) context?.drawImage(await overlayImage(capture, unit, left, top), 0, 0);
  return canvas.convertToBlob({ type: 'image/png' });
}

export async function savePicture(): Promise<void> {
  const shown = await subject();
  const bytes = new Uint8Array(await (await drawPicture(shown)).arrayBuffer());
  receive(await call('savePicture', { name: shown.capture.name.replace(/\.\w{3,4}$/, ''), bytes }));
}

export async function copyPicture(): Promise<void> {
  const shown = await subject();
  await navigator.clipboard.write([new ClipboardItem({ 'image/png': drawPicture(shown) })]);
  toast('Copied the picture.');
}
