import pLimit from 'p-limit';

const MAX_STEPS = 200;

export interface Step {
  /** Completes "Undid …", as in `renaming "Home"`. */
  readonly label: string;
  /** Steps in a row with the same key are one to the user, such as the saves while a note is typed. */
  readonly key?: string;
  undo(): unknown;
}

/** What one window has done, newest last. Whoever does a thing says here how to take it back. */
export class UndoHistory {
  #groups: Step[][] = [];
  readonly #inTurn = pLimit(1);

  record(step: Step): void {
    const last = this.#groups.at(-1);
    if (step.key !== undefined && last?.[0]?.key === step.key) last.push(step);
    else this.#groups = [...this.#groups, [step]].slice(-MAX_STEPS);
  }

  /** For a step that has been taken back some other way. */
  forget(key: string): void {
    this.#groups = this.#groups.filter(([first]) => first?.key !== key);
  }

  /** A step that fails is dropped, so that it cannot bar the way to those before it. */
  undo(): Promise<{ label: string } | null> {
    return this.#inTurn(async () => {
      const steps = this.#groups.pop()?.reverse() ?? [];
      for (const step of steps) await step.undo();
      return steps[0] ? { label: steps[0].label } : null;
    });
  }
}
