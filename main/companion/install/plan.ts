import { posix } from 'node:path';
import { UserError } from '#app/model/errors';
import {
  COMPANION_LABELS,
  companionKindSchema,
  type CompanionKind,
  type Setup,
  type SetupStep,
} from '#app/protocol/setup';
import licence from '../../../LICENSE?raw';
import { detect, KINDS, placesOf, type Place } from './detect';
import { FOLDER, type Hook } from './kind';
import { Project } from './project';
import { fingerprint, readRecord, RECORD } from './record';
import { changedLines, withoutComments } from './source-text';

/** Null deletes the file. */
export interface Change {
  readonly path: string;
  readonly content: Buffer | null;
}

export interface Plan {
  readonly setup: Setup;
  /** In an order that leaves a project that builds, and a plan that can be made again, if one of them fails. */
  readonly changes: readonly Change[];
}

interface Edit {
  readonly path: string;
  readonly before: string;
  readonly after: string;
}

const folderOf = ({ base }: Place) => posix.join(base, FOLDER);
const isIn = (hook: Hook, text: string) =>
  hook.mark.test(hook.path.endsWith('.yaml') ? text : withoutComments(text));
const utf8 = (text: string) => Buffer.from(text, 'latin1').toString();

/** Brings the companion's folder to hold `files`. Files that the user added to it are none of our business. */
function copy(project: Project, place: Place, files: Readonly<Record<string, string>> | null) {
  const folder = folderOf(place);
  const record = readRecord(project, folder);
  if (record && record.kind !== place.kind) {
    throw new UserError(
      `${folder} holds the ${COMPANION_LABELS[record.kind]} companion. Remove that one first.`,
    );
  }
  const wanted = new Map(Object.entries(files ?? {}).map(([name, text]) => [name, Buffer.from(text)]));
  const prints = Object.fromEntries(
    [...wanted].map(([name, bytes]) => [name, fingerprint(bytes.toString('latin1'))]),
  );
  const changes: Change[] = [];
  const conflicts: string[] = [];
  for (const name of new Set([...wanted.keys(), ...Object.keys(record?.files ?? {})])) {
    const path = `${folder}/${name}`;
    const text = project.read(path);
    const now = text === null ? undefined : fingerprint(text);
    if (now === prints[name]) continue;
    if (now !== undefined && now !== record?.files[name]) conflicts.push(path);
    changes.push({ path, content: wanted.get(name) ?? null });
  }
  const next = files && { kind: place.kind, files: prints };
  if (JSON.stringify(next) !== JSON.stringify(record)) {
    changes.push({
      path: `${folder}/${RECORD}`,
      content: next && Buffer.from(`${JSON.stringify(next, null, 2)}\n`),
    });
  }
  return { changes, conflicts };
}

function describe(
  project: Project,
  place: Place,
  copied: ReturnType<typeof copy>,
  edits: Edit[],
  steps: SetupStep[],
): Setup {
  const deleted = copied.changes.filter(({ content }) => content === null).length;
  return {
    kind: place.kind,
    project: project.root,
    folder: folderOf(place),
    written: copied.changes.length - deleted,
    deleted,
    edits: edits.map(({ path, before, after }) => ({ path, lines: changedLines(utf8(before), utf8(after)) })),
    conflicts: copied.conflicts,
    steps,
  };
}

const saving = (project: Project, edits: Edit[]): Change[] =>
  edits.map(({ path, after }) => ({ path, content: project.encode(path, after) }));

/** Also updates one that is there. Nothing is written until the plan is carried out. */
export function planAdding(root: string, kind?: CompanionKind): Plan {
  const project = new Project(root);
  const place = detect(project, kind);
  const copied = copy(project, place, { ...KINDS[place.kind].files, LICENSE: licence });
  const { hooks, afterAdding } = KINDS[place.kind].wiring(project, place.base);
  const edits: Edit[] = [];
  const byHand: SetupStep[] = [];
  for (const hook of hooks) {
    const before = project.read(hook.path);
    if (before !== null && isIn(hook, before)) continue;
    const after = before === null || byHand.length > 0 ? null : hook.add(before);
    if (before === null || after === null) byHand.push(hook.byHand);
    else edits.push({ path: hook.path, before, after });
  }
  return {
    setup: describe(project, place, copied, edits, [...byHand, ...afterAdding]),
    changes: [...copied.changes, ...saving(project, edits)],
  };
}

export function planRemoving(root: string, kind?: CompanionKind): Plan {
  const project = new Project(root);
  const places = placesOf(project, kind ? [kind] : companionKindSchema.options).filter(
    (place) => readRecord(project, folderOf(place))?.kind === place.kind,
  );
  const [place, another] = places;
  if (!place) {
    throw new UserError(
      `${root} has no ${kind ? `${COMPANION_LABELS[kind]} ` : ''}companion that Edgewise added. Nothing was removed. Try again in the folder where you added it.`,
    );
  }
  if (another) {
    throw new UserError(
      `${root} has several companions. Choose ${places.map((each) => each.kind).join(' or ')}.`,
    );
  }
  const copied = copy(project, place, null);
  const { hooks, afterRemoving } = KINDS[place.kind].wiring(project, place.base);
  const edits: Edit[] = [];
  const byHand: SetupStep[] = [];
  for (const hook of hooks.toReversed()) {
    const before = project.read(hook.path);
    if (before === null || !isIn(hook, before)) continue;
    const after = hook.remove(before);
    if (after !== before) edits.push({ path: hook.path, before, after });
    if (isIn(hook, after)) byHand.push({ text: `${hook.path} still names the companion. Take that out.` });
  }
  return {
    setup: describe(project, place, copied, edits, [...byHand, ...afterRemoving]),
    changes: [...saving(project, edits), ...copied.changes],
  };
}
