import { useId, type ReactNode } from 'react';
import type { Layer } from '#app/contract/preferences';
import { stripsOf } from '#app/model/geometry';
import { INSET_TYPES, type InsetType } from '#app/model/insets';
import type { Capture } from '#app/model/capture';
import { prefer } from '../engine/client';
import { INSET_LOOKS, InsetPattern, layerName, lengthIn } from '../stage/layers';
import { setState, useStore } from '../store';
import { Checkbox } from '../ui/controls';
import { Section } from '../ui/parts';

const SOURCES = {
  device: 'from the device',
  model: "from the model's table",
  image: 'estimated from the picture',
};

function PatternKey({ type }: { type: InsetType }) {
  const id = useId();
  return (
    <svg className="pattern-key" width={16} height={16} aria-hidden>
      <InsetPattern id={id} type={type} unit={0.5} />
      <rect
        x={0.5}
        y={0.5}
        width={15}
        height={15}
        rx={3}
        fill={`url(#${id})`}
        stroke={INSET_LOOKS[type].color}
      />
    </svg>
  );
}

function LayerRow({ layer, label, children }: { layer: Layer; label: ReactNode; children?: ReactNode }) {
  const layers = useStore((state) => state.preferences.layers);
  const highlighted = useStore((state) => state.hoveredLayer === layer);
  const toggle = (shown: boolean) =>
    prefer({ layers: shown ? [...layers, layer] : layers.filter((each) => each !== layer) });
  return (
    <tr
      data-layer={layer}
      data-highlighted={highlighted}
      onPointerEnter={() => setState({ hoveredLayer: layer })}
      onPointerLeave={() => setState({ hoveredLayer: null })}
    >
      <th scope="row" colSpan={children ? 1 : 3}>
        <Checkbox checked={layers.includes(layer)} onChange={toggle}>
          {label}
        </Checkbox>
      </th>
      {children}
    </tr>
  );
}

function Thicknesses({ capture, type }: { capture: Capture; type: InsetType }) {
  const edges = capture.insets[type];
  const sides = edges ? stripsOf(edges, capture).map(({ side }) => ({ side, px: edges[side] })) : [];
  if (sides.length === 0) {
    return (
      <td colSpan={2} className="muted">
        {capture.display.hidden.includes(type) ? 'hidden' : 'none'}
      </td>
    );
  }
  return (
    <>
      <td>{sides.map(({ side, px }) => `${side} ${px}`).join('\n')}</td>
      <td>
        {sides
          .map(({ px }) => (capture.display.scale ? lengthIn(capture, px).split(' ')[0] : '–'))
          .join('\n')}
      </td>
    </>
  );
}

/** The overlay's legend, its switches and its figures in one. */
export function InsetsTable({ capture }: { capture: Capture }) {
  const { insets, display, app, platform } = capture;
  const asked = app?.requestedIcons;
  const facts = [
    display.scale && `${Number(display.scale.toFixed(3))}× density`,
    display.rotation !== null && `rotated ${display.rotation}°`,
    display.navigationMode && `${display.navigationMode === 'buttons' ? 'button' : 'gesture'} navigation`,
    app && `${app.id}${app.targetSdk ? ` targets ${app.targetSdk}` : ''}`,
    asked?.statusBar && `asks for ${asked.statusBar} status icons`,
    asked?.navigationBar && `${asked.navigationBar} buttons`,
  ];
  return (
    <Section title="Insets" aside={<span className="hint">{SOURCES[insets.source]}</span>}>
      <table className="insets">
        <thead>
          <tr>
            <th>Layer</th>
            <th>px</th>
            <th>{platform === 'ios' ? 'pt' : 'dp'}</th>
          </tr>
        </thead>
        <tbody>
          {INSET_TYPES.filter((type) => insets[type]).map((type) => (
            <LayerRow
              key={type}
              layer={type}
              label={
                <>
                  <PatternKey type={type} />
                  {layerName(type, capture)}
                </>
              }
            >
              <Thicknesses capture={capture} type={type} />
            </LayerRow>
          ))}
          {(['shape', 'flutterProbes'] as const).map((layer) => (
            <LayerRow key={layer} layer={layer} label={layerName(layer, capture)} />
          ))}
        </tbody>
      </table>
      <p className="hint">{facts.filter(Boolean).join(' · ')}</p>
    </Section>
  );
}
