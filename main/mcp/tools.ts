import type { CallToolResult } from '@modelcontextprotocol/sdk/types.js';
import * as z from 'zod';
import { frameworkSchema } from '#app/model/frameworks';
import { DEFAULT_MIN_CONTRAST } from '#app/model/options';
import { styleSchema } from '#app/model/style';
import { navigationModeSchema, themeSchema } from '#app/model/terms';
import { checkAll } from '../cli/commands/check';
import { withPush } from '../cli/commands/push';
import { sweepAll } from '../cli/commands/sweep';
import { Reporter } from '../cli/reporter';
import type { Run } from '../cli/run';
import { listDevices } from '../devices/sources';
import { answer } from './answer';

const COMPANION_WAIT_SECONDS = 5;

interface Tool<I extends z.ZodObject> {
  readonly description: string;
  readonly input: I;
  readonly isReadOnly: boolean;
  readonly call: (run: Run, args: z.infer<I>) => Promise<CallToolResult>;
}

const tool = <I extends z.ZodObject>(own: Tool<I>) => ({
  ...own,
  input: own.input as z.ZodObject,
  call: (run: Run, args: unknown) => own.call(run, own.input.parse(args)),
});

const measuring = z.object({
  device: z.string().optional().describe('An id from `devices`. By default, the only one connected.'),
  framework: frameworkSchema
    .optional()
    .describe('What to write the fixes for. By default, what the app seems to use.'),
  minContrast: z.number().min(1).max(21).default(DEFAULT_MIN_CONTRAST),
});

/** As for a report with pictures, so that the pixels are kept. Nothing is written. */
const reporterFor = (run: Run) => Reporter.prepare(run, { format: 'html' });

export const TOOLS = {
  devices: tool({
    description: 'Lists the connected Android and iOS devices, and the demo phone.',
    input: z.object({}),
    isReadOnly: true,
    async call(run) {
      const { devices, problems } = await listDevices(await run.sources(), run.signal);
      const text = JSON.stringify({ devices: devices.map(({ info }) => info), problems });
      return { content: [{ type: 'text', text }] };
    },
  }),

  check: tool({
    description:
      "Checks whether the status and navigation bars can be read, and whether views hide under them, on a device's present screen or in files. Gives each problem with its cause and code that fixes it.",
    input: measuring.extend({
      files: z.array(z.string()).default([]).describe('Screenshots, recordings, folders or patterns.'),
    }),
    isReadOnly: true,
    async call(run, { device, files, framework, minContrast }) {
      const reporter = await reporterFor(run);
      const flags = { minContrast, ...(device && { device: [device] }) };
      return answer(reporter, await checkAll(run, files, flags, reporter), framework);
    },
  }),

  sweep: tool({
    description:
      "Checks a device's screen in both themes, or in the combinations given, then puts its settings back. Use it to confirm that a fix holds.",
    input: measuring.extend({
      themes: z.array(themeSchema).default(['light', 'dark']),
      navigation: z.array(navigationModeSchema).default([]),
      rotations: z.array(z.literal([0, 90, 180, 270])).default([]),
      open: z.array(z.string()).default([]).describe('Deep links, each opened and swept as its own screen.'),
      scroll: z.boolean().default(false).describe('Also takes the main list to its end and back.'),
    }),
    isReadOnly: false,
    async call(run, { device, framework, rotations, ...rest }) {
      const reporter = await reporterFor(run);
      const flags = { ...rest, rotations: rotations.map(String), ...(device && { device: [device] }) };
      return answer(reporter, await sweepAll(run, flags, reporter), framework);
    },
  }),

  push: tool({
    description:
      'Tries a bar style on the running app without a rebuild, measures before and after, and takes it back. The debug build needs the Edgewise companion.',
    input: measuring.extend({
      style: styleSchema.default({}).describe('By default, the style that Edgewise advises.'),
    }),
    isReadOnly: false,
    async call(run, { device, framework, minContrast, style }) {
      const reporter = await reporterFor(run);
      const flags = { ...style, minContrast, wait: COMPANION_WAIT_SECONDS, ...(device && { device }) };
      return withPush(run, flags, reporter, (results) => answer(reporter, results, framework));
    },
  }),
};
