/** One flag, by its bit and by the name that Android prints for it. */
export interface Flag {
  readonly bit: number;
  readonly name: RegExp;
}

/**
 * Whether the first `field=` in the text holds the flag. Android up to 8 prints flags as `#81812100` or
 * `0x2000`, later releases by name, and Samsung's as bare hexadecimal.
 */
export function hasFlag(text: string, field: string, { bit, name }: Flag): boolean {
  const flags = new RegExp(String.raw`\b${field}=(.*)`).exec(text)?.[1] ?? '';
  const hex = /^(?:#|0x)?([\da-f]{1,8})\b/.exec(flags)?.[1];
  return hex ? (parseInt(hex, 16) & bit) !== 0 : name.test(flags);
}

/** What asks for a light bar, and so for dark icons: the window's appearance, and the old view flag. */
export const LIGHT_FLAGS = {
  statusBar: {
    appearance: { bit: 0x8, name: /\bLIGHT_STATUS_BARS\b/ },
    legacy: { bit: 0x2000, name: /\bLIGHT_STATUS_BAR\b/ },
  },
  navigationBar: {
    appearance: { bit: 0x10, name: /\bLIGHT_NAVIGATION_BARS\b/ },
    legacy: { bit: 0x10, name: /\bLIGHT_NAVIGATION_BAR\b/ },
  },
};
