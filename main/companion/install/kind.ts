import type { SetupStep } from '#app/protocol/setup';
import type { Project } from './project';

/** The companion's own folder, beside the project's build files. */
export const FOLDER = 'edgewise-companion';

/** One of the project's files that has to name the companion. */
export interface Hook {
  readonly path: string;
  /** Matches the file's code, less its comments, once the hook is in. */
  readonly mark: RegExp;
  /** Null if the file is not in a shape that can be edited safely. */
  add(text: string): string | null;
  remove(text: string): string;
  /** The same edit, for the user to make. */
  readonly byHand: SetupStep;
}

export interface Wiring {
  /** Each needs those before it, so after one that cannot be made, the rest are left to the user too. */
  readonly hooks: readonly Hook[];
  /** What no edit of ours can do. */
  readonly afterAdding: readonly SetupStep[];
  readonly afterRemoving: readonly SetupStep[];
}

export interface Kind {
  /** What marks such a project, for the message when there is none. */
  readonly sign: string;
  /** The companion's files, by their path in its folder. */
  readonly files: Readonly<Record<string, string>>;
  /** The folder that holds this kind's build files, or undefined if the project has none. */
  find(project: Project): string | undefined;
  wiring(project: Project, base: string): Wiring;
}

/** Renames what `import.meta.glob` gives, to the part of each path after `folder`. */
export function below(folder: string, files: Record<string, string>): Record<string, string> {
  return Object.fromEntries(
    Object.entries(files).map(([path, text]) => [path.slice(path.indexOf(folder) + folder.length), text]),
  );
}
