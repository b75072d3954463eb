import { InvalidArgumentError, Option, type Command } from 'commander';
import { frameworkSchema } from '#app/model/frameworks';
import { DEFAULT_MIN_CONTRAST } from '#app/model/options';
import { reportFormatSchema } from '#app/model/report-formats';
import type { Shard } from '#app/audit/shards';
import type { Scrim } from '#app/model/terms';

export const numberFrom = (min: number, max: number) => (text: string) => {
  const value = text.trim() === '' ? NaN : Number(text);
  if (value >= min && value <= max) return value;
  throw new InvalidArgumentError(`Give a number from ${min} to ${max}.`);
};

export function port(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError('Give a port from 0 to 65535.');
}

export const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export const listOf =
  (choices?: readonly string[]) =>
  (text: string, earlier: string[] = []) => {
    const values = text.split(',').map((value) => value.trim().toLowerCase());
    if (values.every((value) => choices?.includes(value) ?? value !== '')) return [...earlier, ...values];
    throw new InvalidArgumentError(
      `Give ${choices ? `any of ${choices.join(', ')}` : 'names'}, with commas between.`,
    );
  };

export function shard(text: string): Shard {
  const [index = 0, count = 0] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError('Give it as i/n with i from 1 to n, such as 2/4.');
}

function color(text: string): string {
  const digits = /^#?([0-9a-f]{6}(?:[0-9a-f]{2})?)$/i.exec(text)?.[1];
  if (digits) return `#${digits.toLowerCase()}`;
  throw new InvalidArgumentError('Give a colour as rrggbb or rrggbbaa.');
}

function scrim(text: string): Scrim {
  const [, digits, alpha = ''] = /^#?([0-9a-f]{6}):(.+)$/i.exec(text) ?? [];
  if (digits) return { color: `#${digits.toLowerCase()}`, alpha: numberFrom(0, 1)(alpha) };
  throw new InvalidArgumentError('Give a colour and an alpha, such as 000000:0.4.');
}

function onOrOff(text: string): boolean {
  if (text === 'on' || text === 'off') return text === 'on';
  throw new InvalidArgumentError('Give on or off.');
}

export function withReportFlags(command: Command): Command {
  return command
    .addOption(
      new Option('--format <format>', "what to write (default: by --out's ending, else text)").choices(
        reportFormatSchema.options,
      ),
    )
    .option('--out <file>', 'write to a file, not to stdout; may be repeated', repeated)
    .addOption(
      new Option('--fail-on <severity>', 'what fails the run (default: error)').choices([
        'error',
        'warning',
        'never',
      ]),
    )
    .option('--title <text>', "the report's title")
    .addOption(new Option('--framework <name>', 'give each fix as code').choices(frameworkSchema.options))
    .option(
      '--baseline <report.json>',
      'fail only on findings that are new or worse; may be repeated',
      repeated,
    );
}

export function withThreshold(command: Command): Command {
  return command.option(
    '--min-contrast <ratio>',
    'the ratio that a bar must reach',
    numberFrom(1, 21),
    DEFAULT_MIN_CONTRAST,
  );
}

export const platformFlag = (): Option =>
  new Option('--platform <platform>', 'what the files show (default: told from their pixels)').choices([
    'android',
    'ios',
  ]);

/** Each flag is a field of the companion's style, in kebab case. */
export function withStyleFlags(command: Command): Command {
  for (const bar of ['status', 'navigation']) {
    command
      .addOption(
        new Option(`--${bar}-icons <shade>`, `the shade of the ${bar} bar's icons`).choices([
          'light',
          'dark',
        ]),
      )
      .option(`--${bar}-color <rrggbb[aa]>`, `the ${bar} bar's colour`, color)
      .option(`--${bar}-scrim <rrggbb:alpha>`, `a scrim behind the ${bar} bar`, scrim)
      .option(`--${bar}-contrast-enforced <on|off>`, "the system's own scrim", onOrOff)
      .option(`--${bar}-visible <on|off>`, `show or hide the ${bar} bar`, onOrOff);
  }
  return command
    .option('--divider-color <rrggbb[aa]>', 'the line above the navigation bar', color)
    .option('--edge-to-edge <on|off>', 'draw behind the bars', onOrOff);
}
