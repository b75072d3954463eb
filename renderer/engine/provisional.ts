import { create } from 'zustand';
import { SAMPLE_MS, TIMELINE_SPAN_MS } from '#app/audit/timeline';
import type { LiveFrame } from '#app/contract/calls';
import { probeOf, provisionalRatio, type Probe } from '#app/measure/provisional';
import { BAR_NAMES, type BarName } from '#app/model/terms';
import type { Timeline } from '#app/model/timeline';
import { getState } from '../store';
import { call } from './client';
import { useLiveFrame } from './frames';
import { withColors } from './video-colors';

/** A video of another shape is of another rotation, or has black bars. */
const SHAPE_TOLERANCE = 0.02;

type Samples = Timeline['samples'];

/** Ratios read from video. `frames` counts those that got one. They point at a moment, and are never a verdict. */
export const useProvisional = create<{ readonly samples: Samples; readonly frames: number }>(() => ({
  samples: [],
  frames: 0,
}));

let learnt: { from: LiveFrame; layout: string; probes: Record<BarName, Probe | null> } | null = null;
let frames = 0;
let wasFailing = false;

/** A bar whose glyphs do not show now keeps the probe that it had. */
function probesFor(live: LiveFrame): Record<BarName, Probe | null> {
  if (learnt?.from === live) return learnt.probes;
  const { capture, bands } = live;
  const layout = JSON.stringify([capture.device?.id, capture.statusBar.band, capture.navigationBar.band]);
  const kept = learnt?.layout === layout ? learnt.probes : null;
  const probe = (bar: BarName) => probeOf(capture, bar, bands[bar]) ?? kept?.[bar] ?? null;
  learnt = {
    from: live,
    layout,
    probes: { statusBar: probe('statusBar'), navigationBar: probe('navigationBar') },
  };
  return learnt.probes;
}

async function ratioIn(frame: VideoFrame, probe: Probe | null, scale: number): Promise<number | null> {
  if (!probe) return null;
  const { x, y, width, height } = probe.band;
  const band = { x: x * scale, y: y * scale, width: width * scale, height: height * scale };
  return withColors(frame, band, (colorAt) =>
    provisionalRatio(probe, (point) => colorAt({ x: point.x * scale, y: point.y * scale })),
  );
}

function record(sample: Samples[number]): void {
  frames++;
  const isFailing = BAR_NAMES.some((bar) => (sample[bar] ?? Infinity) < getState().preferences.minContrast);
  const hasTurned = isFailing && !wasFailing;
  wasFailing = isFailing;
  if (hasTurned) call('hurry', null).catch(() => undefined);

  const { samples } = useProvisional.getState();
  const last = samples.at(-1);
  if (last && !hasTurned && sample.atMs - last.atMs < SAMPLE_MS) {
    for (const bar of BAR_NAMES) last[bar] &&= Math.min(last[bar], sample[bar] ?? Infinity);
    return;
  }
  const recent = samples.filter(({ atMs }) => sample.atMs - atMs <= TIMELINE_SPAN_MS);
  useProvisional.setState({ samples: [...recent, sample], frames });
}

/** Closes the frame. */
export async function rateVideoFrame(frame: VideoFrame): Promise<void> {
  try {
    const [live, atMs] = [useLiveFrame.getState().frame, Date.now()];
    if (!live) return;
    const scale = frame.displayWidth / live.capture.width;
    if (Math.abs(frame.displayHeight / live.capture.height / scale - 1) > SHAPE_TOLERANCE) return;
    const probes = probesFor(live);
    const [statusBar = null, navigationBar = null] = await Promise.all(
      BAR_NAMES.map((bar) => ratioIn(frame, probes[bar], scale)),
    );
    if (statusBar ?? navigationBar) record({ atMs, statusBar, navigationBar });
  } finally {
    frame.close();
  }
}

export function forgetProvisional(): void {
  useProvisional.setState({ samples: [] });
}
