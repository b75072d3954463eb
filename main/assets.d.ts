/** Vite inlines such a file as a data URL. */
declare module '*?inline' {
  const dataUrl: string;
  export default dataUrl;
}

declare module '*/LICENSE?raw' {
  const text: string;
  export default text;
}

interface ImportMeta {
  /** Vite bundles the text of every file that matches, by its path. */
  glob(pattern: string, options: { query: '?raw'; import: 'default'; eager: true }): Record<string, string>;
}
