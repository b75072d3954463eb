#!/usr/bin/env node
import { Argument, Command, CommanderError, Option } from 'commander';
import type { CompanionKind } from '#app/protocol/setup';
import { VERSION } from '../version';
import type { CheckFlags } from './commands/check';
import type { CompanionFlags } from './commands/companion';
import type { DoctorFlags } from './commands/doctor';
import type { PushFlags } from './commands/push';
import type { SweepFlags } from './commands/sweep';
import type { WatchFlags } from './commands/watch';
import {
  listOf,
  numberFrom,
  platformFlag,
  port,
  repeated,
  shard,
  withReportFlags,
  withStyleFlags,
  withThreshold,
} from './flags';
import type { MeasureFlags } from './measure-files';
import type { ReportFlags } from './reporter';
import { Run } from './run';

const DEVICE_HELP = 'an adb serial, a simulator UDID or "demo"';

const run = new Run();
const exitWith = (code: number) => void (process.exitCode = code);

const program = new Command('edgewise')
  .description('Measures whether status-bar and navigation-bar icons can be read.')
  .version(VERSION)
  .addHelpText(
    'after',
    '\nExit codes: 0 no error finding, 1 at least one, 2 something could not be read or reached.',
  )
  .showHelpAfterError('Add --help to see what it takes.')
  .exitOverride();
const measuring = (command: Command) => withReportFlags(withThreshold(command));

// Each command's code is loaded only when it is run.
measuring(program.command('check'))
  .description('check screenshots, recordings, folders of them, or what a device shows now')
  .argument('[paths...]', 'images, audit files, folders to search, or patterns')
  .option('--device <id>', `${DEVICE_HELP}; may be repeated`, repeated)
  .addOption(platformFlag())
  .option('--shard <i/n>', 'check only the i-th of n shares of the files', shard)
  .action(async (paths: string[], flags: CheckFlags) =>
    exitWith(await (await import('./commands/check')).check(run, paths, flags)),
  );

measuring(program.command('compare'))
  .description('compare two images, or two folders paired by name')
  .argument('<a>')
  .argument('<b>')
  .addOption(platformFlag())
  .action(async (a: string, b: string, flags: ReportFlags & MeasureFlags) =>
    exitWith(await (await import('./commands/compare')).compare(run, a, b, flags)),
  );

measuring(program.command('sweep'))
  .description('capture every combination of settings, then put them back (default: both themes)')
  .option('--device <id>', `${DEVICE_HELP}; may be repeated`, repeated)
  .option('--name <screen>', 'what to call the screen (default: its title)')
  .option('--open <url>', 'open this deep link and sweep its screen; may be repeated', repeated)
  .option('--scroll', 'also take the main list to its end and back')
  .option('--themes <list>', 'light,dark', listOf(['light', 'dark']))
  .option('--navigation <list>', 'gesture,buttons', listOf(['gesture', 'buttons']))
  .option('--rotations <list>', '0,90,180,270', listOf(['0', '90', '180', '270']))
  .option('--cutouts <list>', 'none, or those that the device emulates, such as hole,tall', listOf())
  .action(async (flags: SweepFlags) => exitWith(await (await import('./commands/sweep')).sweep(run, flags)));

measuring(program.command('watch'))
  .description('check each screen that goes by while a command runs, or until Ctrl-C')
  .usage('[options] [-- command ...]')
  .argument('[command...]', 'what to run, such as: maestro test flows/')
  .option('--device <id>', DEVICE_HELP)
  .option(
    '--app <id>',
    'the app to report on; may be repeated (default: the one that shows most screens)',
    repeated,
  )
  .option('--all-apps', 'report on every app, and the launcher')
  .action(async (command: string[], flags: WatchFlags) =>
    exitWith(await (await import('./commands/watch')).watch(run, command, flags)),
  );

withStyleFlags(measuring(program.command('push')))
  .description('push a style to the running app, measure it and undo it (default: the recommended style)')
  .option('--device <id>', DEVICE_HELP)
  .option('--app <id>', 'which app, if several have a companion')
  .option('--wait <seconds>', 'how long to wait for a companion', numberFrom(0, 600), 5)
  .option('--hold', 'keep the style until Ctrl-C')
  .action(async (flags: PushFlags) => exitWith(await (await import('./commands/push')).push(run, flags)));

withReportFlags(program.command('merge'))
  .description('join JSON reports, such as those of shards, into one')
  .argument('<reports...>')
  .action(async (paths: string[], flags: ReportFlags) =>
    exitWith(await (await import('./commands/merge')).merge(run, paths, flags)),
  );

const companion = program.command('companion').description("let Edgewise restyle your app's debug build");
for (const [action, description] of [
  ['add', "copy a companion into this folder's project, or update it"],
  ['remove', 'take it out again'],
] as const) {
  companion
    .command(action)
    .description(description)
    .addArgument(
      new Argument('[kind]', 'detected if left out').choices(['android', 'react-native', 'flutter', 'ios']),
    )
    .option('--dry-run', 'show what would change, and change nothing')
    .option('--force', "discard changes that were made to the companion's own files")
    .action(async (kind: CompanionKind | undefined, flags: CompanionFlags) =>
      exitWith(await (await import('./commands/companion')).companion(action, kind, flags)),
    );
}

program
  .command('devices')
  .description('list phones, emulators and simulators')
  .addOption(new Option('--format <format>', 'what to write').choices(['text', 'json']).default('text'))
  .action(async (flags: { format: 'text' | 'json' }) =>
    exitWith(await (await import('./commands/devices')).devices(run, flags)),
  );

program
  .command('serve')
  .description('open the window in a browser, on loopback')
  .option('--port <port>', 'the port; 0 takes a free one', port, 0)
  .action(async (flags: { port: number }) =>
    exitWith(await (await import('./commands/serve')).serve(run, flags)),
  );

program
  .command('mcp')
  .description('serve devices, check, sweep and push to a coding agent, on stdio')
  .action(async () => (await import('../mcp/server')).serveMcp(run));

program
  .command('doctor')
  .description('check adb, Xcode, devices and companions, and say what to fix')
  .option('--bundle <folder>', 'also save what a device answers, its screen included, for a bug report')
  .option('--device <id>', `with --bundle: ${DEVICE_HELP}`)
  .action(async (flags: DoctorFlags) =>
    exitWith(await (await import('./commands/doctor')).doctor(run, flags)),
  );

function fail(error: unknown): void {
  // Commander has already printed its message, or the help that was asked for.
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
  else {
    run.say(run.signal.aborted && error === run.signal.reason ? 'Interrupted.' : run.log.explain(error));
    process.exitCode = 2;
  }
}

// A reader that has had enough, such as `head`, must not keep us from putting a device's settings back.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (stream === process.stdout && error.code !== 'EPIPE') fail(error);
  });
}
process.on('unhandledRejection', fail);
process.on('uncaughtException', (error) => {
  fail(error);
  process.exit();
});
program.parseAsync().catch(fail);
