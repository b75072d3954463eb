import type { Input } from '#app/model/device';
import { UserError } from '#app/model/errors';
import type { Point } from '#app/model/geometry';
import type { Shell } from './shell';

const KEY_CODES = { back: 4, home: 3, recents: 187, enter: 66, backspace: 67, tab: 61 };
/** Short enough, once quoted, for the 4 kB requests of old devices. */
const TEXT_RUN = /\n|\t|[^\n\t]{1,200}/g;

export async function sendInput(shell: Shell, input: Input, signal: AbortSignal): Promise<void> {
  const extraPatienceMs = input.type === 'swipe' ? input.durationMs : 0;
  for (const words of commandsFor(input)) {
    const output = await shell.text(['input', ...words.map(String)], { signal, extraPatienceMs });
    if (/INJECT_EVENTS|SecurityException/.test(output)) {
      throw new UserError(
        `${shell.name} does not accept input over adb. Turn on "USB debugging (Security settings)" in its developer options.`,
      );
    }
    if (/Exception|Error:|not found/.test(output))
      throw new UserError(
        `${shell.name} refused the input (${output.split('\n', 1).join()}). Use the device itself.`,
      );
  }
}

function commandsFor(input: Input): (string | number)[][] {
  const at = ({ x, y }: Point) => [Math.round(x), Math.round(y)];
  switch (input.type) {
    case 'tap':
      return [['tap', ...at(input.at)]];
    case 'swipe':
      return [['swipe', ...at(input.from), ...at(input.to), Math.round(input.durationMs)]];
    case 'key':
      return [['keyevent', KEY_CODES[input.key]]];
    case 'text':
      return typing(input.text.replace(/\r\n?/g, '\n'));
  }
}

function typing(text: string): (string | number)[][] {
  const untypable = /[^\n\t -~]/u.exec(text)?.[0];
  if (untypable) {
    throw new UserError(
      `Android can type only ASCII over adb, and "${untypable}" is not. Type it on the device.`,
    );
  }
  return (text.match(TEXT_RUN) ?? []).flatMap((run): (string | number)[][] => {
    if (run === '\n' || run === '\t') return [['keyevent', KEY_CODES[run === '\n' ? 'enter' : 'tab']]];
    // `input text` reads %s as a space and has no escape for it, so a literal one is sent in two halves.
    return run.split(/(?<=%)(?=s)/).map((part) => ['text', part.replaceAll(' ', '%s')]);
  });
}
