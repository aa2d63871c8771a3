export { default } from './tools/lint/eslint.js';
