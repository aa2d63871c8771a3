import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

export default defineConfig(
  { ignores: ['**/dist/', '**/*.generated.ts', '**/.vitepress/{cache,.temp}/', 'out/'] },
  js.configs.recommended,
  ts.configs.strict,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ['packages/*/src/**'], rules: { 'no-console': 'error' } },
  // AssemblyScript inlines a method by its decorator, which a plain function cannot carry.
  { files: ['**/kernels/**'], rules: { '@typescript-eslint/no-extraneous-class': 'off' } },
);
