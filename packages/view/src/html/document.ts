import { escaped } from '../drawing/text.ts';
import { themeNamed } from '../drawing/theme.ts';
import { quantityOf } from '../field/quantity.ts';
import { checkScene, checkView, type Scene, type ViewOptions } from '../scene.ts';
import { type Findings, FINDINGS_STYLE, findingsHtml } from './findings.ts';
import { packScene } from './pack.ts';
import { SCENE_ID } from './packed.ts';
import { pageScript } from './page.generated.ts';

const POLICY =
  "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:";

/**
 * One HTML file that holds the scene and its viewer, opened at `view`, with any findings beside
 * it. It fetches nothing.
 */
export function renderHtml(scene: Scene, view: ViewOptions = {}, findings: Findings = {}): string {
  checkScene(scene);
  checkView(view);
  if (view.field) quantityOf(scene, view.field);
  const [light, dark] = [themeNamed('light'), themeNamed('dark')];
  // With no `<` left in it, no name can end the element.
  const json = JSON.stringify({ view, scene: packScene(scene) }).replaceAll('<', '\\u003c');
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<link rel="icon" href="data:,">
<title>${escaped(scene.title || 'seqls results')}</title>
<style>
:root { color-scheme: light dark; color: ${light.ink}; background: ${light.background}; }
@media (prefers-color-scheme: dark) { :root { color: ${dark.ink}; background: ${dark.background}; } }
body { margin: 0; font-family: system-ui, sans-serif; }
main { height: 100dvh; }
main p { margin: 0; padding: 1em; }${FINDINGS_STYLE}
</style>
</head>
<body>
<main><p>Loading…<noscript> This viewer needs JavaScript.</noscript></p></main>
${findingsHtml(findings)}
<script type="application/json" id="${SCENE_ID}">${json}</script>
<script type="module">${pageScript}</script>
</body>
</html>
`;
}
