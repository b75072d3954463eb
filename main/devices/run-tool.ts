import { execFile } from 'node:child_process';
import { basename } from 'node:path';
import { UserError } from '#app/model/errors';

const MAX_OUTPUT_BYTES = 16 * 2 ** 20;

export interface ToolOptions {
  readonly env: NodeJS.ProcessEnv;
  readonly timeoutMs: number;
  readonly signal: AbortSignal;
}

export type ToolResult =
  | { readonly outcome: 'done'; readonly stdout: string }
  | { readonly outcome: 'failed'; readonly stderr: string }
  | { readonly outcome: 'missing' | 'timed-out' };

/** Runs a program on this computer, with no shell in between, bounded in time and output. */
export function runTool(path: string, args: readonly string[], options: ToolOptions): Promise<ToolResult> {
  const { env, timeoutMs: timeout, signal } = options;
  return new Promise((resolve, reject) => {
    execFile(
      path,
      args,
      { env, signal, timeout, killSignal: 'SIGKILL', maxBuffer: MAX_OUTPUT_BYTES, windowsHide: true },
      (error, stdout, stderr) => {
        if (signal.aborted) reject(signal.reason as Error);
        else if (!error) resolve({ outcome: 'done', stdout });
        else if (error.code === 'ERR_CHILD_PROCESS_STDIO_MAXBUFFER')
          reject(
            new UserError(`${basename(path)} printed more than 16 MB. Check that ${path} is the real tool.`),
          );
        else if (error.code === 'ENOENT') resolve({ outcome: 'missing' });
        else if (error.killed) resolve({ outcome: 'timed-out' });
        else resolve({ outcome: 'failed', stderr: stderr.trim() || error.message });
      },
    );
  });
}
