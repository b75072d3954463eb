/** What the main process and the engine's process say to each other. The window has its own port to the engine. */
export type Question =
  | { readonly kind: 'save'; readonly name: string }
  | { readonly kind: 'open'; readonly folders: boolean }
  | { readonly kind: 'project' };

/** A saved file to hand to its program or to the file manager. */
export interface Showing {
  readonly kind: 'show';
  readonly path: string;
  readonly how: 'open' | 'folder';
}

export type ToEngine =
  | { readonly type: 'connect' }
  | { readonly type: 'open'; readonly paths: readonly string[] }
  | { readonly type: 'answer'; readonly id: number; readonly paths: string[] }
  | { readonly type: 'quit' };

export interface FromEngine {
  readonly id: number;
  readonly question: Question | Showing;
}

export const IPC = {
  requestPort: 'edgewise:request-port',
  port: 'edgewise:port',
  command: 'edgewise:command',
} as const;
