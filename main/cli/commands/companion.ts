import { UserError } from '#app/model/errors';
import { COMPANION_LABELS, type CompanionKind, type Setup } from '#app/protocol/setup';
import { carryOut } from '../../companion/install/carry-out';
import { planAdding, planRemoving } from '../../companion/install/plan';
import { printable } from '../run';

export interface CompanionFlags {
  dryRun?: true;
  force?: true;
}

const indented = (lines: readonly string[]) => lines.map((line) => `    ${line}`.trimEnd());
const files = (count: number) => `${count} ${count === 1 ? 'file' : 'files'}`;

function tell({ kind, folder, written, deleted, edits, conflicts, steps }: Setup, dryRun: boolean): string[] {
  const did = (past: string, verb: string) => (dryRun ? `Would ${verb}` : past);
  const companion = `the ${COMPANION_LABELS[kind]} companion`;
  const done = [
    ...(written ? [`${did('Wrote', 'write')} ${files(written)} of ${companion} to ${folder}/`] : []),
    ...(deleted ? [`${did('Deleted', 'delete')} ${files(deleted)} of ${companion} from ${folder}/`] : []),
    ...conflicts.map((path) => `${did('Discarded', 'need --force to discard')} the changes to ${path}`),
    ...edits.flatMap(({ path, lines }) => [`${did('Edited', 'edit')} ${path}`, ...indented(lines)]),
  ];
  const left = steps.flatMap(({ text, code }) => [`- ${text}`, ...indented(code?.split('\n') ?? [])]);
  return [
    ...(done.length > 0 ? done : [`${folder}/ is up to date.`]),
    ...(left.length > 0 ? ['', dryRun ? 'After that:' : 'Next:', ...left] : []),
  ];
}

export async function companion(
  action: 'add' | 'remove',
  kind: CompanionKind | undefined,
  { dryRun, force }: CompanionFlags,
): Promise<number> {
  const plan = (action === 'add' ? planAdding : planRemoving)(process.cwd(), kind);
  const { conflicts } = plan.setup;
  if (!dryRun) {
    if (conflicts.length > 0 && !force) {
      throw new UserError(
        [
          'Nothing was changed, because these files are not as Edgewise left them:',
          ...indented(conflicts),
          'Keep a copy of what you need from them, then run this again with --force.',
        ].join('\n'),
      );
    }
    await carryOut(plan);
  }
  process.stdout.write(
    `${printable(
      tell(plan.setup, dryRun ?? false)
        .join('\n')
        .replaceAll('\t', '    ')
        .replaceAll('\r', ''),
    )}\n`,
  );
  return 0;
}
