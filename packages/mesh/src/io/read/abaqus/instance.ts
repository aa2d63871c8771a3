import { InputError } from '../../../errors.ts';
import type { Draft } from '../draft.ts';
import { Numbering } from '../numbering.ts';
import { LINE } from '../shapes.ts';
import type { Motion } from './motion.ts';
import type { Block, Part } from './part.ts';
import type { Sets } from './sets.ts';

/** A part whose nodes and elements have been copied into the draft. */
export class Instance {
  readonly name: string;
  /** Those of the part, and those defined within the instance. */
  readonly sets: readonly Sets[];
  readonly part: Part;
  /** The ranges of the draft's elements of dimension 2 that are shells or membranes. */
  readonly shells: [start: number, end: number][] = [];
  private readonly firstVertex: number;
  /** Gives 4 · index + dimension. */
  private readonly elements = new Numbering();

  constructor(draft: Draft, { name, part, sets, motion }: Placement) {
    this.name = name;
    this.sets = sets;
    this.part = part;
    this.firstVertex = draft.vertexCount;
    addVertices(draft, part.points.points(), motion);
    for (const block of part.blocks) this.addBlock(draft, block);
  }

  /** The draft's vertex for a node, or −1. */
  vertex(label: number): number {
    const index = this.part.nodes.get(label);
    return index < 0 ? -1 : this.firstVertex + index;
  }

  /** The draft's element as 4 · index + dimension, or −1. */
  element(label: number): number {
    return this.elements.get(label);
  }

  private addBlock(draft: Draft, { shape, isShell, labels, nodes }: Block): void {
    const elements = draft.elements[shape.dim];
    if (isShell) this.shells.push([elements.count, elements.count + labels.length]);
    const own = new Int32Array(shape === LINE ? 3 : shape.nodes);
    // Nodes besides the corners may be 0, for none, and the third of a beam may only orient it.
    const incomplete = { ...shape, layouts: undefined };
    elements.reserve(labels.length, shape.corners.length);
    this.elements.expect(labels.length);
    for (let element = 0, at = 0; element < labels.length; element++) {
      const label = labels.data[element];
      let complete = true;
      for (let i = 0; i < own.length; i++, at++) {
        own[i] = this.vertex(nodes.data[at]);
        if (own[i] >= 0) continue;
        if (i < shape.corners.length) {
          throw new InputError(
            `element ${label} uses node ${nodes.data[at]}, which is not defined.`,
          );
        }
        own[i] = own[1];
        complete = false;
      }
      if (shape === LINE) putEndsFirst(own, draft.points());
      const index = elements.add(complete ? shape : incomplete, own, label);
      this.elements.set(label, 4 * index + shape.dim);
    }
  }
}

export interface Placement {
  readonly name: string;
  readonly part: Part;
  readonly sets: readonly Sets[];
  readonly motion?: Motion;
}

function addVertices(draft: Draft, points: Float64Array, motion?: Motion): void {
  const point = new Float64Array(3);
  draft.reserveVertices(points.length / 3);
  for (let at = 0; at < points.length; at += 3) {
    for (let i = 0; i < 3; i++) point[i] = points[at + i];
    motion?.(point);
    draft.addVertex(point[0], point[1], point[2]);
  }
}

/** Abaqus lists the middle node of a line second, and other writers list it last. */
function putEndsFirst(nodes: Int32Array, points: Float64Array): void {
  const distance = (to: number) =>
    Math.hypot(...[0, 1, 2].map((axis) => points[3 * to + axis] - points[3 * nodes[0] + axis]));
  if (nodes[2] !== nodes[1] && distance(nodes[2]) > distance(nodes[1])) nodes[1] = nodes[2];
}
