import { fork } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import type { Pixels } from '#app/model/pixels';
import type { StandInPhone } from './phone';
import type { PhoneState } from './state';

type Change = Partial<PhoneState> & { screen?: Pixels };

/** An adb server and a phone in a process of their own, so that a benchmark does not count their work. */
export async function startPhoneProcess(initial: Change = {}) {
  const child = fork(fileURLToPath(new URL('host.mjs', import.meta.url)), {
    serialization: 'advanced',
    execArgv: [],
  });
  const exited = once(child, 'exit');
  const answer = async () => {
    const died = exited.then(() => Promise.reject(new Error('The stand-in phone stopped')));
    return (await Promise.race([once(child, 'message'), died]))[0];
  };
  const ready: { port: number; variables: Record<string, string>; serial: string } = await answer();

  /** Changes the phone, one call at a time, and gives its counts. */
  function change(to: Change = {}): Promise<StandInPhone['counts']> {
    child.send(to);
    return answer();
  }

  await change(initial);
  return {
    ...ready,
    env: { ...process.env, ...ready.variables } as NodeJS.ProcessEnv,
    change,
    async stop(): Promise<void> {
      child.disconnect();
      await exited;
    },
  };
}
