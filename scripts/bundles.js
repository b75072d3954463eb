import react from '@vitejs/plugin-react';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { builtinModules } from 'node:module';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));

/** sharp and libheif load binaries, Electron is the runtime, and the last two are ws's optional add-ons. */
const INSTALLED = ['sharp', 'libheif-js', 'electron', 'bufferutil', 'utf-8-validate'];

/** Under Node, fontkit's Unicode table is read from a file beside it. Its browser build has the same table inline. */
const INLINED_DATA = {
  '#binary-trie': join(root, 'node_modules', 'unicode-properties', 'binaryTrie.browser.js'),
};

export function nodeBundle(folder, input, format) {
  const ending = format === 'cjs' ? 'cjs' : 'js';
  return {
    root,
    configFile: false,
    logLevel: 'warn',
    resolve: { alias: INLINED_DATA },
    ssr: { noExternal: true, external: INSTALLED },
    build: {
      ssr: true,
      target: 'node20',
      outDir: `dist/${folder}`,
      emptyOutDir: false,
      license: { fileName: `${basename(input, '.ts')}.licenses.md` },
      rolldownOptions: {
        input,
        platform: 'node',
        external: [...builtinModules, /^node:/],
        output: {
          format,
          // Code that is run from cached bytecode cannot call import().
          dynamicImportInCjs: false,
          entryFileNames: `[name].${ending}`,
          chunkFileNames: `[name]-[hash].${ending}`,
        },
      },
    },
  };
}

/** The report's preview inherits the window's Content-Security-Policy, which admits its one stylesheet by hash. */
const allowReportStyle = {
  name: 'allow-report-style',
  transformIndexHtml(html) {
    const css = readFileSync(new URL('../app/report/html/report.css', import.meta.url));
    return html.replace('REPORT_STYLE_HASH', `sha256-${createHash('sha256').update(css).digest('base64')}`);
  },
};

export const bundles = {
  cli: nodeBundle('cli', 'main/cli/edgewise.ts', 'es'),
  // Apart, so that the main process loads none of the engine, and the sandboxed preload is one file.
  main: nodeBundle('electron', 'main/electron/main.ts', 'cjs'),
  preload: nodeBundle('electron', 'main/electron/preload.ts', 'cjs'),
  engine: nodeBundle('electron', 'main/electron/engine-process.ts', 'cjs'),
  engineStart: nodeBundle('electron', 'main/electron/engine-start.ts', 'cjs'),
  renderer: {
    root: fileURLToPath(new URL('../renderer', import.meta.url)),
    configFile: false,
    logLevel: 'warn',
    base: './',
    plugins: [react(), allowReportStyle],
    build: {
      target: ['chrome130', 'firefox120', 'safari17'],
      outDir: '../dist/renderer',
      emptyOutDir: true,
      license: { fileName: 'licenses.md' },
      // The Content-Security-Policy allows no data: fonts or scripts.
      assetsInlineLimit: 0,
      modulePreload: { polyfill: false },
      chunkSizeWarningLimit: 1000,
    },
  },
};
