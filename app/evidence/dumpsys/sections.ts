/** What one or more dumps say of the default display. */
export interface Sections {
  /** Everything that is not about a single window. */
  readonly display: string;
  /** One block for each window, topmost first, beginning with its `Window{…}` title. */
  readonly windows: readonly string[];
}

const HEADING = /(?=WINDOW MANAGER [A-Z]|Display: mDisplayId=|Window #\d+ Window\{|mGlobalConfiguration=)/;

/** Splits by headings and never by indentation, which some releases run together. */
export function splitSections(dumps: readonly string[]): Sections {
  const display: string[] = [];
  const windows: string[] = [];
  for (const block of dumps.flatMap((dump) => withoutLastAnr(dump.replaceAll('\r', '')).split(HEADING))) {
    const isWindow = block.startsWith('Window #');
    const displayId = (isWindow ? /\bmDisplayId=(\d+)/ : /^Display: mDisplayId=(\d+)/).exec(block)?.[1];
    if (displayId !== undefined && displayId !== '0') continue;
    if (isWindow) windows.push(block.slice(block.indexOf('Window{')));
    else display.push(block);
  }
  return { display: display.join('\n'), windows };
}

/** A full dump opens with a copy of the state as it was when an app last froze. */
function withoutLastAnr(dump: string): string {
  const start = dump.indexOf('WINDOW MANAGER LAST ANR');
  const end = dump.indexOf('WINDOW MANAGER POLICY STATE', start);
  return start < 0 || end < 0 ? dump : dump.slice(0, start) + dump.slice(end);
}
