// Bundles the viewer into the script that `renderHtml` embeds.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const inPackage = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const licence = readFileSync(inPackage('node_modules/d3-scale-chromatic/LICENSE'), 'utf8');
const notice = licence.slice(0, licence.indexOf('Apache-Style')).trim();

const { outputFiles } = await build({
  entryPoints: [inPackage('src/html/page.ts')],
  banner: { js: `/*! Colour maps from d3-scale-chromatic.\n${notice} */` },
  bundle: true,
  minify: true,
  format: 'esm',
  target: 'es2022',
  write: false,
});

writeFileSync(
  inPackage('src/html/page.generated.ts'),
  `export const pageScript: string = ${JSON.stringify(outputFiles[0].text)};\n`,
);
