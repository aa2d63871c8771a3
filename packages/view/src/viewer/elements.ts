import { FONT_FAMILY } from '../drawing/text.ts';

/** An element with attributes and children. Strings become text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const created = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) created.setAttribute(name, value);
  created.append(...children);
  return created;
}

const STYLE = `
* { box-sizing: border-box; }
[hidden] { display: none !important; }
.viewer { display: flex; flex-direction: column; height: 100%; min-height: inherit;
  font: 13px/1.35 ${FONT_FAMILY}; color: var(--ink); background: var(--background); accent-color: var(--ink); }
.controls { display: flex; flex-wrap: wrap; align-items: center; gap: 4px 14px; padding: 6px 8px;
  border-bottom: 1px solid var(--grid); }
.group, label { display: flex; align-items: center; gap: 4px; }
.group { flex-wrap: wrap; }
.switches { gap: 4px 12px; }
.camera { margin-left: auto; }
button, select { min-width: 30px; min-height: 30px; padding: 0 10px; font: inherit; color: inherit;
  background: var(--background); border: 1px solid var(--blank); border-radius: 6px; cursor: pointer; }
button { max-width: 14em; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
button:hover, select:hover { border-color: var(--muted); }
button[aria-pressed='true'] { color: var(--background); background: var(--ink); border-color: var(--ink); }
label { min-height: 30px; cursor: pointer; }
label:has(:disabled) { opacity: 0.45; cursor: default; }
select { width: 4.6em; padding: 0 4px; }
input[type='range'] { width: 96px; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 1px; }
.stage { position: relative; flex: 1; min-height: 0; overflow: hidden; }
canvas { position: absolute; inset: 0; width: 100%; height: 100%; touch-action: none; cursor: crosshair; }
canvas:focus-visible { outline-offset: -2px; }
.cursor { position: absolute; width: 14px; height: 14px; margin: -7px; border: 2px solid #fff;
  border-radius: 50%; box-shadow: 0 0 0 1px #000, inset 0 0 0 1px #000; pointer-events: none; }
.readout { position: absolute; display: grid; grid-template-columns: auto auto; gap: 1px 10px;
  width: max-content; max-width: calc(100% - 8px); padding: 6px 9px; font-size: 12px;
  font-variant-numeric: tabular-nums; background: var(--background); border: 1px solid var(--blank);
  border-radius: 6px; box-shadow: 0 2px 10px #0004; pointer-events: none; }
.readout:empty { opacity: 0; }
.readout :nth-child(odd), .keys { color: var(--muted); }
.keys { display: none; position: absolute; inset: auto 2px 2px; padding: 3px 8px; font-size: 12px;
  text-align: center; background: var(--background); }
canvas:focus-visible ~ .keys { display: block; }
@media (pointer: coarse) { button, select, label { min-height: 36px; min-width: 36px; } }
`;

/** The viewer's elements, in a shadow root so that its styles and the page's stay apart. */
export function createElements(controls: HTMLElement) {
  const canvas = element('canvas', {
    tabindex: '0',
    role: 'application',
    'aria-describedby': 'keys',
  });
  const cursor = element('div', { class: 'cursor', hidden: '' });
  const readout = element('div', { class: 'readout', role: 'status' });
  const keys = element('div', { class: 'keys', id: 'keys' });
  const stage = element('div', { class: 'stage' }, canvas, cursor, keys, readout);
  const root = element('div', { class: 'viewer' }, controls, stage);
  const host = element('div');
  Object.assign(host.style, { height: '100%', minHeight: '320px' });
  host.attachShadow({ mode: 'open' }).append(element('style', {}, STYLE), root);
  return { host, root, stage, canvas, cursor, readout, keys };
}

export type Elements = ReturnType<typeof createElements>;
