import fc from 'fast-check';
import { expect } from 'vitest';
import { UserError } from '#app/model/errors';

/** Processor time, which a busy machine does not add to. A sound input takes a hundredth of it. */
const MAX_CPU_MS = 4000;
/** For buffers. The heap has its own cap, in vitest.config.ts. */
const MAX_BUFFER_BYTES = 768 * 2 ** 20;

/** Each input has to end in a result or an error that is worded for the user, within the caps. */
export function survives(
  inputs: fc.Arbitrary<Buffer>,
  read: (bytes: Buffer) => unknown,
  runs = 200,
): Promise<void> {
  const property = fc.asyncProperty(inputs, async (bytes) => {
    const before = process.cpuUsage();
    try {
      await read(bytes);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
    }
    expect(process.cpuUsage(before).user / 1000).toBeLessThan(MAX_CPU_MS);
    expect(process.memoryUsage().arrayBuffers).toBeLessThan(MAX_BUFFER_BYTES);
  });
  const reporter = ({ failed, seed, counterexample, errorInstance }: fc.RunDetails<[Buffer]>) => {
    if (!failed) return;
    const input = JSON.stringify(
      counterexample?.[0].toString('latin1').replace(/(.{1,300}?)\1{20,}/gs, '$1…$1'),
    );
    throw new Error(`With EDGEWISE_SEED=${seed}, on ${input.slice(0, 6000)}`, { cause: errorInstance });
  };
  return fc.assert(property, {
    endOnFailure: true,
    reporter,
    ...(!process.env.EDGEWISE_FUZZ_SECONDS && { numRuns: runs }),
  });
}
