import { dirname, isAbsolute, sep } from 'node:path';
import { InputError, type Mesh } from '@seqls/mesh';
import { type Problem, withMesh } from '@seqls/poisson';
import { type Mistake, prepareMesh, ProblemError } from '@seqls/problem';
import {
  locateMistakes,
  parseProblemFile,
  type ProblemFile,
  readCellTable,
} from '@seqls/problem/file';
import { Inputs } from './inputs.ts';
import { refuseIdleParameters } from './parameters.ts';
import { keysOf, type ProblemFlags } from './settings.ts';
import { flagOf } from './values.ts';

const PROBLEM_BYTES = 2 ** 22;
const MESH_NAME = /\.(msh|vt[uk]|mesh|inp|off|obj|ele|node|typ2|exo|e|g|xdmf|xmf)(\.gz)?$/i;
/** The keys that are about files, and mean nothing to `solve`. */
const FILE_KEYS = ['mesh', 'merge', 'tags', 'cellData', 'out', 'lines', 'picture'];
const MODULE_NAME = /[\\/]|\.[cm]?[jt]s$/;

/** A problem as the user stated it, by a file and by the flags that override the file. */
export class Job {
  readonly inputs = new Inputs();
  /** With paths that lead from the working folder. */
  readonly keys: ProblemFile;
  private readonly flagged: ProblemFile;
  private readonly file?: { readonly name: string; readonly bytes: Uint8Array };

  /** Reads the file, and refuses its mistakes and those of the flags together. */
  constructor(path: string | undefined, flags: ProblemFlags) {
    this.flagged = keysOf(flags);
    if (path !== undefined) {
      if (MESH_NAME.test(path)) {
        throw new InputError(`${path} is named like a mesh. Give a mesh with --mesh.`);
      }
      this.file = { name: path, bytes: this.inputs.read(path, 'the problem file', PROBLEM_BYTES) };
    }
    const messages: string[] = [];
    const gather = <T>(work: () => T, explain: (error: ProblemError) => Error): T | undefined => {
      try {
        return work();
      } catch (error) {
        if (!(error instanceof ProblemError)) throw error;
        messages.unshift(explain(error).message);
        return undefined;
      }
    };
    const { file, flagged } = this;
    // The flags obey the rules of the keys that they stand for.
    const checked = gather(
      () => parseProblemFile(JSON.stringify({ ...flagged, mesh: undefined })),
      (error) => this.located(error),
    );
    const options = { name: file?.name, parameters: checked?.parameters };
    const filed = gather(
      () => file && rebased(parseProblemFile(file.bytes, options), dirname(file.name)),
      (error) => error,
    );
    if (filed?.shapes && !flagged.mesh && (flagged.merge || flagged.tags)) {
      messages.push('--merge and --tags apply to a mesh file, not to `shapes`.');
    }
    if (messages.length > 0) throw new InputError(messages.join('\n'));
    if (filed?.mesh) this.inputs.protect(filed.mesh, 'the mesh');
    const parameters = flagged.parameters && { ...filed?.parameters, ...flagged.parameters };
    this.keys = { ...filed, ...flagged, ...(parameters && { parameters }) };
    refuseIdleParameters(this.keys, filed);
  }

  /** The settings and data alone, without any path. */
  get settings(): Omit<Problem, 'mesh'> {
    const entries = Object.entries(this.keys);
    return Object.fromEntries(entries.filter(([key]) => !FILE_KEYS.includes(key)));
  }

  /** Reads the mesh and any module, for the argument of `solve`. */
  async load(): Promise<Problem> {
    const { pressure } = this.keys;
    const problem = await this.meshed();
    if (!isModule(pressure)) return problem;
    this.under('pressure', () => this.inputs.read(pressure, 'the module'));
    const { importSpace } = await import('./module.ts');
    return { ...problem, pressure: await importSpace(pressure) };
  }

  /** The problem on the mesh of its file, or of its shapes. */
  async meshed(): Promise<Problem> {
    const { mesh, shapes } = this.keys;
    if (shapes) return this.drawn(shapes);
    if (!mesh) {
      const where = this.file
        ? `a key \`mesh\` or \`shapes\` in ${this.file.name}`
        : 'a problem file';
      throw new InputError(
        `No mesh is given. Name one with --mesh or ${where}, or make one with \`seqls mesh generate\`.`,
      );
    }
    return this.on(await this.readMesh(mesh));
  }

  /** The problem with a mesh that is already prepared, since the outputs are planned on it. */
  private on(mesh: Mesh): Problem {
    const { cellData: name, scale, parameters } = this.keys;
    const table = (name: string) =>
      readCellTable(this.inputs.read(name, 'the cell data'), { name, cellCount: mesh.cellCount });
    const cellData = name === undefined ? undefined : this.under('cellData', () => table(name));
    try {
      const prepared = prepareMesh(mesh, { cellData, scale, parameters });
      return { ...this.settings, scale: undefined, mesh: prepared };
    } catch (error) {
      throw error instanceof ProblemError ? this.located(error) : error;
    }
  }

  /** Runs `work`, and gives each mistake that it finds the flag or the line that it came from. */
  async explaining<T>(work: () => Promise<T>): Promise<T> {
    try {
      return await work();
    } catch (error) {
      throw error instanceof ProblemError ? this.located(error) : error;
    }
  }

  /** Runs `work` on a key, and puts a refusal at the key's line if the file set it. */
  under<T>(key: string, work: () => T): T {
    try {
      return work();
    } catch (error) {
      throw this.refusalOf(key, error);
    }
  }

  private async drawn(shapes: NonNullable<Problem['shapes']>): Promise<Problem> {
    const rival = (['mesh', 'cellData', 'merge', 'tags'] as const).find((key) => this.keys[key]);
    if (rival) {
      const message =
        rival === 'mesh'
          ? 'stand in place of a mesh. Keep one of them.'
          : `take no \`${rival}\`, which is for a mesh file. Write one with \`seqls mesh convert\`.`;
      throw this.located(new ProblemError([{ key: 'shapes', message }]));
    }
    const { pressure, ...settings } = this.settings;
    try {
      return { ...(await withMesh({ ...settings, shapes })), pressure };
    } catch (error) {
      throw error instanceof ProblemError ? this.located(error) : this.refusalOf('shapes', error);
    }
  }

  private async readMesh(path: string): Promise<Mesh> {
    try {
      return await this.inputs.mesh(path, this.keys);
    } catch (error) {
      throw this.refusalOf('mesh', error);
    }
  }

  private refusalOf(key: string, error: unknown): unknown {
    if (!(error instanceof InputError) || rootOf(key) in this.flagged) return error;
    return this.located(new ProblemError([{ key, message: error.message }]));
  }

  private located({ mistakes }: ProblemError): InputError {
    const { file, flagged } = this;
    const parameterOf = (key: string) => /^parameters\."?(.*?)"?$/s.exec(key)?.[1];
    const isFlagged = ({ key }: Mistake) => {
      const name = parameterOf(key);
      return name === undefined
        ? Object.hasOwn(flagged, rootOf(key))
        : Object.hasOwn(flagged.parameters ?? {}, name);
    };
    const flagAt = (key: string) =>
      rootOf(key) === 'parameters' ? `--set ${parameterOf(key)}` : flagOf(rootOf(key));
    const ofFlags = mistakes
      .filter(isFlagged)
      .map(({ key, message }) => ({ key: flagAt(key), message }));
    const others = new ProblemError(mistakes.filter((mistake) => !isFlagged(mistake)));
    const errors = [
      new ProblemError(ofFlags),
      file ? locateMistakes(others, file.bytes, file) : others,
    ];
    return new InputError(errors.flatMap(({ message }) => message || []).join('\n'));
  }
}

const rootOf = (key: string): string => key.split(/[.[]/)[0];

const isModule = (pressure?: string): pressure is string => MODULE_NAME.test(pressure ?? '');

/** Paths are joined as they are: where the folder is a link, `..` cannot be taken out as text. */
function rebased(file: ProblemFile, folder: string): ProblemFile {
  const from = (path: string) => (folder === '.' || isAbsolute(path) ? path : folder + sep + path);
  const { mesh, cellData, pressure, out, lines } = file;
  return {
    ...file,
    ...(mesh && { mesh: from(mesh) }),
    ...(cellData && { cellData: from(cellData) }),
    ...(isModule(pressure) && { pressure: from(pressure) }),
    ...(out && { out: [out].flat().map(from) }),
    ...(lines && { lines: lines.map((line) => ({ ...line, out: from(line.out) })) }),
  };
}
