// The types of @kninnug/constrainautor. Its own are its sources, which do not compile as strict
// modules, so package.json imports it under another name.
import type Delaunator from 'delaunator';

export default class Constrainautor {
  constructor(delaunay: Delaunator);
  /** Flips edges, in place, until one joins the two points. */
  constrainOne(from: number, to: number): number;
  /** Flips the other edges until they are Delaunay. */
  delaunify(deep: boolean): this;
}
