// Serves the built site until it is interrupted.
import { fileURLToPath } from 'node:url';
import { serve } from './server.js';

const folder = fileURLToPath(new URL('../.vitepress/dist', import.meta.url));
const { url } = await serve(folder, { port: 4173 }).catch(() => serve(folder));
console.log(`The manual is at ${url} and the playground at ${url}playground.html`);
