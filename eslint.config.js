import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import ts from 'typescript-eslint';

const forbid = (group, message) => ({
  'no-restricted-imports': ['error', { patterns: [{ group, message }] }],
});

/** The stages that a frame passes through. Each may import only from those before it. */
const STAGES = [
  'model',
  'evidence',
  'locate',
  'measure',
  'findings',
  'diagnose',
  'advice',
  'audit',
  'report',
];
/** What crosses a wire is made of the model alone. */
const WIRES = ['protocol', 'contract'];
const NO_PLATFORM = {
  group: ['\\#main/*', '\\#app/*', 'node:*', 'electron', 'sharp', 'react'],
  message: 'app/ knows no platform, and imports itself by relative paths.',
};

function inOrder(folder, index, folders) {
  const barred = [...folders.slice(index + 1), ...(WIRES.includes(folder) ? STAGES.slice(1) : []), 'inspect'];
  const againstTheFlow = {
    regex: `^(\\.\\./)+(${barred.join('|')})(/|$)`,
    message: `That runs against the flow of app/. See docs/architecture.md.`,
  };
  return {
    files: [`app/${folder}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns: [NO_PLATFORM, againstTheFlow] }] },
  };
}

export default defineConfig(
  globalIgnores(['**/dist/', 'release/', '**/.cache/', '**/target/', 'test-results/']),
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['companion/react-native/src/**/*.js'],
    languageOptions: { sourceType: 'commonjs', globals: { __DEV__: 'readonly' } },
  },
  { files: ['**/*.{ts,tsx}'], extends: [ts.configs.recommended] },
  {
    files: ['{app,main,renderer}/**/*.{ts,tsx}'],
    extends: [ts.configs.strictTypeChecked, ts.configs.stylisticTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  { files: ['app/**'], rules: forbid(NO_PLATFORM.group, NO_PLATFORM.message) },
  [...STAGES, ...WIRES].map(inOrder),
  {
    files: ['main/**'],
    ignores: ['main/electron/**'],
    rules: forbid(['electron'], 'Only main/electron/ may use Electron.'),
  },
  {
    files: ['renderer/**'],
    extends: [reactHooks.configs.flat.recommended],
    // It warns only about the React Compiler, which this project does not use.
    rules: { 'react-hooks/incompatible-library': 'off' },
  },
  {
    files: ['renderer/**'],
    rules: forbid(['\\#main/*', 'node:*', 'electron'], 'The window reaches the engine through the contract.'),
  },
);
