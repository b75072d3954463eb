import { once } from 'node:events';
import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import { StdioServerTransport } from '@modelcontextprotocol/sdk/server/stdio.js';
import type { CallToolResult } from '@modelcontextprotocol/sdk/types.js';
import pLimit from 'p-limit';
import { Run } from '../cli/run';
import { VERSION } from '../version';
import { TOOLS } from './tools';

/** Serves until the client goes away, and resolves once every device is as it was found. */
export async function serveMcp(own: Run): Promise<void> {
  const server = new McpServer({ name: 'edgewise', version: VERSION });
  const gone = new AbortController();
  // Two calls at once would fight over a device's settings.
  const inTurn = pLimit(1);

  for (const [name, { description, input, isReadOnly, call }] of Object.entries(TOOLS)) {
    const config = {
      description,
      inputSchema: input,
      annotations: { readOnlyHint: isReadOnly, destructiveHint: false },
    };
    server.registerTool(name, config, (args: unknown, { signal }: { signal: AbortSignal }) =>
      inTurn(async (): Promise<CallToolResult> => {
        try {
          return await call(new Run(AbortSignal.any([signal, gone.signal])), args);
        } catch (error) {
          return { isError: true, content: [{ type: 'text', text: own.log.explain(error) }] };
        }
      }),
    );
  }

  await server.connect(new StdioServerTransport());
  await Promise.race([
    once(process.stdin, 'end'),
    once(process.stdin, 'close'),
    once(own.signal, 'abort'),
  ]).catch(() => undefined);
  gone.abort();
  await inTurn(() => undefined);
  await server.close();
}
