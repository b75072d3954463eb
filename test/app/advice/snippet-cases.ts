import { frameworkSchema, type Framework, type Snippet } from '#app/model/frameworks';
import { findingSnippet, styleSnippet } from '#app/advice/snippets/snippets';
import { RULES, type Finding } from '#app/model/finding';
import { SIDES } from '#app/model/geometry';
import type { Style } from '#app/model/style';
import type { Capture } from '#app/model/capture';
import { BAR_NAMES } from '#app/model/terms';
import { BAD } from '#test/support/sample-report';

export function onAndroid(apiLevel: number, targetSdk = apiLevel): Capture {
  return {
    ...BAD.capture,
    device: { id: 'serial', name: 'Pixel', os: 'Android', apiLevel },
    app: {
      id: 'dev.example',
      targetSdk,
      requestedIcons: { statusBar: null, navigationBar: null },
      secure: false,
    },
  };
}

export function onIos(version: number): Capture {
  return {
    ...BAD.capture,
    platform: 'ios',
    device: { id: 'udid', name: 'iPhone', os: `iOS ${version}.1`, apiLevel: null },
  };
}

const everything = (on: boolean): Required<Style> => ({
  statusIcons: on ? 'dark' : 'light',
  navigationIcons: on ? 'light' : 'dark',
  statusColor: on ? '#f0e8d2' : '#00000000',
  navigationColor: on ? '#10203040' : '#ffffff',
  dividerColor: '#cccccc',
  statusContrastEnforced: on,
  navigationContrastEnforced: on,
  statusScrim: on ? { color: '#ffffff', alpha: 0.73 } : { color: '#000000', alpha: 0.42 },
  navigationScrim: { color: '#000000', alpha: 0.54 },
  edgeToEdge: on,
  statusVisible: on,
  navigationVisible: on,
});

/** Every field at once, and every field alone. */
export const STYLES: Style[] = [true, false].flatMap((on) => [
  everything(on),
  ...Object.entries(everything(on)).map(([field, value]) => ({ [field]: value })),
]);

const FINDINGS: Finding[] = RULES.flatMap((rule) => {
  const base = { rule, severity: 'error', message: '' } as const;
  return [
    ...BAR_NAMES.map((bar) => ({ ...base, bar })),
    ...SIDES.flatMap((side) =>
      [false, true].map((inList) => ({ ...base, element: { name: '', side, overlapDp: 8, inList } })),
    ),
  ];
});

const withSeam = {
  ...BAD.capture,
  statusBar: { ...BAD.capture.statusBar, seam: { bar: '#000000', app: '#f0e8d2' } },
};
const CAPTURES = [
  withSeam,
  ...[21, 25, 29, 34, 36].map((level) => onAndroid(level)),
  ...[15, 17, 27].map(onIos),
];

/** Each distinct snippet that those styles, findings and devices give. */
export function everySnippet(): (Snippet & { framework: Framework })[] {
  const all = frameworkSchema.options.flatMap((framework) =>
    CAPTURES.flatMap((capture) => [
      ...STYLES.map((style) => styleSnippet(style, capture, framework)),
      ...FINDINGS.map((finding) => findingSnippet(finding, capture, framework)),
    ]).flatMap((snippet) => (snippet ? { ...snippet, framework } : [])),
  );
  return [...new Map(all.map((snippet) => [snippet.code, snippet])).values()];
}
