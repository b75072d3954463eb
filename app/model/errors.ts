/** A failure whose message is written for the user: it names the cause and the next step. */
export class UserError extends Error {
  override name = 'UserError';
}

/** The device answers, but its screen is not showing the app, so there is nothing to judge. */
export class AppNotShowingError extends UserError {
  readonly reason: 'asleep' | 'locked';

  constructor(reason: AppNotShowingError['reason'], deviceName: string) {
    const step = reason === 'asleep' ? 'Wake and unlock it' : 'Unlock it';
    super(`${deviceName} is ${reason}, so the app is not on its screen. ${step}.`);
    this.reason = reason;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
