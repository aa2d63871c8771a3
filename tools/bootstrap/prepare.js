// Builds the command when npm installs this repository from git. pnpm runs `prepare` too, on every
// install of the workspace, and then there is nothing to do.
import { basename } from 'node:path';
import { build, install } from './workspace.js';

if (basename(process.env.npm_execpath ?? '').startsWith('npm')) {
  install('@seqls/cli');
  build('@seqls/cli');
}
