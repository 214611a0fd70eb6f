import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Data flows down this list, so a layer may import only the ones before it. */
const PURE_LAYERS = ['model', 'text', 'readers', 'rules', 'formats', 'engine', 'reporters'];
const LAYERS = [...PURE_LAYERS, 'sources', 'github'];
const ENTRY_POINTS = ['action', 'cli', 'bot', 'mcp', 'library'];

const forbid = (folders) => ({
  regex: `^(\\.\\./)+(${folders.join('|')})/`,
  message: 'Imports point only up the list of layers in docs/architecture.md.',
});
const noInputOutput = {
  regex: '^(node:(?!(path|buffer|crypto)$)|@actions/|@octokit/)',
  message: 'Nothing above sources/ touches the disk, the network or the environment.',
};

const layerRules = LAYERS.map((layer, index) => {
  const pure = PURE_LAYERS.includes(layer);
  const below = forbid([...LAYERS.slice(index + 1), ...ENTRY_POINTS]);
  return {
    files: [`src/${layer}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns: pure ? [below, noInputOutput] : [below] }],
      ...(pure && {
        'no-restricted-globals': ['error', 'process', 'fetch', 'console', 'setTimeout'],
        'no-restricted-properties': ['error', { object: 'Date', property: 'now' }],
      }),
    },
  };
});

export default defineConfig(
  { ignores: ['dist', '.build', 'coverage', 'fixtures'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['src/**/*.ts'],
    extends: [ts.configs.strictTypeChecked, ts.configs.stylisticTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  {
    files: ['__tests__/**/*.ts'],
    extends: [ts.configs.recommended],
    languageOptions: { globals: globals.jest },
  },
  layerRules,
);
