import type { Theme } from '#app/model/terms';

const LIGHT = {
  page: '#fbfaf6',
  header: '#e6efd9',
  surface: '#f0efe8',
  ink: '#1c241d',
  muted: '#5d675d',
  accent: '#2e6b46',
  onAccent: '#ffffff',
  selected: '#cfe5c8',
  keyboard: '#e4e6e0',
  key: '#ffffff',
};

export type Palette = typeof LIGHT;

export const PALETTES: Record<Theme, Palette> = {
  light: LIGHT,
  dark: {
    page: '#111512',
    header: '#1d2e22',
    surface: '#1d221e',
    ink: '#e6ebe4',
    muted: '#a1ab9f',
    accent: '#93d5a6',
    onAccent: '#0b2c18',
    selected: '#2f4d38',
    keyboard: '#1d221e',
    key: '#363c37',
  },
};
