import type { Layer } from '#app/contract/preferences';
import type { InsetType } from '#app/model/insets';
import type { Capture } from '#app/model/capture';

/** Each has its own pattern, on a 10 px tile, so that none is told by colour alone. White text passes AA on each. */
export const INSET_LOOKS: Record<InsetType, { readonly color: string; readonly pattern: string }> = {
  statusBars: { color: '#2563eb', pattern: 'M-1 11 11-1' },
  navigationBars: { color: '#7c3aed', pattern: 'M-1-1 11 11' },
  captionBar: { color: '#0e7490', pattern: 'M0 5h10M5 0v10' },
  displayCutout: { color: '#c2410c', pattern: 'M0 10 10 0M0 0l10 10' },
  ime: { color: '#0f766e', pattern: 'M0 5h10' },
  systemGestures: { color: '#a16207', pattern: 'M5 0v10' },
  mandatorySystemGestures: { color: '#be185d', pattern: 'M4 5a1 1 0 1 0 2 0 1 1 0 1 0-2 0' },
  tappableElement: { color: '#4d7c0f', pattern: 'M0 7 5 3l5 4' },
};

const IOS_NAMES: Partial<Record<Layer, string>> = {
  statusBars: 'Status bar',
  navigationBars: 'Safe area, home indicator',
  displayCutout: 'Safe area, notch or island',
};

export function layerName(layer: Layer, { platform }: Capture): string {
  if (layer === 'shape') return 'Cutout and corners';
  if (layer === 'flutterProbes') return "Flutter's AnnotatedRegion probes";
  return (platform === 'ios' ? IOS_NAMES[layer] : undefined) ?? layer;
}

export function lengthIn({ display, platform }: Capture, px: number): string {
  if (!display.scale) return `${Math.round(px)} px`;
  return `${Number((px / display.scale).toFixed(1))} ${platform === 'ios' ? 'pt' : 'dp'}`;
}

/** `unit` is the length of one CSS px, so that a pattern keeps its size at any zoom. */
export function InsetPattern({ id, type, unit }: { id: string; type: InsetType; unit: number }) {
  const { color, pattern } = INSET_LOOKS[type];
  return (
    <pattern id={id} width={10} height={10} patternUnits="userSpaceOnUse" patternTransform={`scale(${unit})`}>
      <path d={pattern} fill="none" stroke={color} />
    </pattern>
  );
}
