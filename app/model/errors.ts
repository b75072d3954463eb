/** A failure whose message is written for the user: it names the cause and the next step. */
export class UserError extends Error {
  override name = 'UserError';
}

export const NOT_SHOWING = ['asleep', 'locked', 'covered'] as const;

const WAYS_BACK = {
  asleep: 'is asleep, so the app is not on its screen. Wake and unlock it.',
  locked: 'is locked, so the app is not on its screen. Unlock it.',
  covered: 'has the app covered by the notification shade. Close the shade.',
};

/** The device answers, but its screen is not showing the app, so there is nothing to judge. */
export class AppNotShowingError extends UserError {
  readonly reason: (typeof NOT_SHOWING)[number];

  constructor(reason: AppNotShowingError['reason'], deviceName: string) {
    super(`${deviceName} ${WAYS_BACK[reason]}`);
    this.reason = reason;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
