// `npm run layers`: holds every import to the rules of layers.js, and to its package's manifest.
import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { cruise } from 'dependency-cruiser';
import extractTsConfig from 'dependency-cruiser/config-utl/extract-ts-config';
import layers from './layers.js';

const GROUPS = ['packages', 'apps'];
/** What a build needs without importing it. */
const TOOLS = /^(@types\/.*|@seqls\/build-kernels|typescript|dejavu-fonts-ttf)$/;

const { output } = await cruise(
  GROUPS,
  { ...layers.options, validate: true, ruleSet: layers },
  layers.options.enhancedResolveOptions,
  { tsConfig: extractTsConfig(layers.options.tsConfig.fileName) },
);

function describe({ rule, from, to, cycle }) {
  const { comment } = layers.forbidden.find(
    ({ name, from: { path = '' } }) => name === rule.name && new RegExp(path).test(from),
  );
  return `${[from, ...(cycle?.map(({ name }) => name) ?? [to])].join(' → ')}\n  ${comment}`;
}

/** The packages that the files under a path import, directly or through a manifest's `imports`. */
function importedUnder(path, { imports = {} }) {
  const names = output.modules
    .filter(({ source }) => source.startsWith(path) && !source.includes('node_modules'))
    .flatMap(({ dependencies }) => dependencies.map(({ module }) => module))
    .map((specifier) => imports[specifier]?.default ?? specifier)
    .filter((specifier) => !specifier.startsWith('.') && !isBuiltin(specifier))
    .map((specifier) => /^(@[^/]+\/)?[^/]+/.exec(specifier)[0]);
  return [...new Set(names)];
}

function manifestFaults(folder) {
  const path = `${folder}/package.json`;
  const manifest = JSON.parse(readFileSync(path, 'utf8'));
  const runtime = Object.keys(manifest.dependencies ?? {});
  const peers = Object.keys(manifest.peerDependencies ?? {});
  const development = Object.keys(manifest.devDependencies ?? {});
  const imported = importedUnder(`${folder}/`, manifest);
  // An app is bundled, so only a library's sources need anything at run time.
  const shipped = folder.startsWith('packages/') ? importedUnder(`${folder}/src/`, manifest) : [];
  const faults = (names, allowed, fault) =>
    names.filter((name) => !allowed.includes(name)).map((name) => `${path}: ${name} ${fault}.`);

  const undeclared = [
    ...faults(shipped, [...runtime, ...peers], 'is imported by src, but is not in "dependencies"'),
    ...faults(imported, [manifest.name, ...shipped, ...runtime, ...development], 'is not declared'),
  ];
  // The site also imports from Vue components and Markdown pages, which are not read here.
  if (manifest.private) return undeclared;
  const libraries = development.filter((name) => !TOOLS.test(name) && !peers.includes(name));
  return [
    ...undeclared,
    ...faults(runtime, shipped, 'is in "dependencies", but src does not import it'),
    ...faults(libraries, imported, 'is in "devDependencies", but nothing imports it'),
  ];
}

const folders = GROUPS.flatMap((group) =>
  readdirSync(group, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => `${group}/${name}`),
);
const faults = [...output.summary.violations.map(describe), ...folders.flatMap(manifestFaults)];
for (const fault of faults) console.error(fault);
console.log(`Faults in the imports of ${output.modules.length} modules: ${faults.length}`);
process.exitCode = faults.length > 0 ? 1 : 0;
