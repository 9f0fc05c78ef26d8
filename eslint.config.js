import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import svelte from 'eslint-plugin-svelte';
import globals from 'globals';
import { builtinModules } from 'node:module';
import ts from 'typescript-eslint';

const machine = ['node:*', 'electron', ...builtinModules.map((name) => `/${name}`)];

/** Imports point one way: `main` and `renderer` use `contract` and `core`, and never each other. */
function layer(folder, forbidden) {
  const patterns = [{ group: forbidden, message: `${folder}/ must not depend on this. See docs/code-map.md.` }];
  return { files: [`${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

/** typescript-eslint leaves these faults, such as a key given twice, to the type checker, which does not see the tests. */
const leftToTypeChecker = Object.fromEntries(
  Object.entries(js.configs.recommended.rules).filter(([name]) => ts.configs.eslintRecommended.rules[name] === 'off'),
);

export default defineConfig(
  globalIgnores(['dist', 'release', 'test-results', '.cache']),
  js.configs.recommended,
  ts.configs.strict,
  svelte.configs.recommended,
  { rules: { eqeqeq: 'error', 'svelte/no-at-html-tags': 'error' } },
  // The window replaces its sets and maps, and never changes one.
  { rules: { 'svelte/prefer-svelte-reactivity': 'off' } },
  { files: ['*.js', 'main/**', 'test/**', 'tools/**'], languageOptions: { globals: globals.node } },
  { files: ['test/**'], rules: leftToTypeChecker },
  { files: ['renderer/**', 'test/e2e/**', 'test/bench/frames.ts'], languageOptions: { globals: globals.browser } },
  { files: ['**/*.svelte', '**/*.svelte.ts'], languageOptions: { parserOptions: { parser: ts.parser } } },
  { files: ['core/**'], rules: { 'no-restricted-globals': ['error', 'process', 'Buffer', 'require', 'console'] } },
  layer('core', [...machine, '**/main/**', '**/renderer/**', '**/contract/**']),
  layer('contract', [...machine, '**/main/**', '**/renderer/**']),
  layer('renderer', [...machine, '**/main/**']),
  layer('main', ['**/renderer/**']),
);
