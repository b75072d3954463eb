import { runTool, type ToolResult } from '../run-tool';
import { patienceMs } from '../waiting';

export interface IosOptions {
  readonly env?: NodeJS.ProcessEnv;
  readonly platform?: NodeJS.Platform;
}

export type Xcrun = (args: readonly string[], signal: AbortSignal) => Promise<ToolResult>;

/** Off macOS there is no xcrun, unless EDGEWISE_XCRUN names one. */
export function mayHaveXcode({ env = process.env, platform = process.platform }: IosOptions): boolean {
  return platform === 'darwin' || Boolean(env.EDGEWISE_XCRUN);
}

/** A tool that Xcode lacks, and Xcode itself, count as missing. */
export function xcrunRunner(env: NodeJS.ProcessEnv): Xcrun {
  // Apple's services are slow to wake, well beyond what an Android phone is allowed.
  const timeoutMs = patienceMs(env) * 2;
  let hasTools = env.EDGEWISE_XCRUN !== undefined;
  return async (args, signal) => {
    const options = { env, signal, timeoutMs };
    // On a Mac with no developer tools, every run of xcrun opens a dialog that offers to install them.
    hasTools ||= (await runTool('xcode-select', ['-p'], options)).outcome !== 'failed';
    if (!hasTools) return { outcome: 'missing' };
    const result = await runTool(env.EDGEWISE_XCRUN ?? 'xcrun', args, options);
    const absent = /unable to find utility|active developer path|no developer tools/i;
    return result.outcome === 'failed' && absent.test(result.stderr) ? { outcome: 'missing' } : result;
  };
}
