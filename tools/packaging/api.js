// `npm run api`: compares each package's api-report.md with the build. `--update` rewrites them.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { published } from './published.js';

const { update } = parseArgs({ options: { update: { type: 'boolean' } } }).values;
const scratch = mkdtempSync(join(tmpdir(), 'seqls-api-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));

function configOf({ folder }, { types }) {
  const compilerOptions = { module: 'NodeNext', target: 'ES2023', types: [], skipLibCheck: true };
  const quiet = { default: { logLevel: 'none' } };
  return ExtractorConfig.prepare({
    packageJsonFullPath: join(folder, 'package.json'),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: types,
      compiler: { overrideTsconfig: { compilerOptions, files: [types] } },
      newlineKind: 'lf',
      apiReport: {
        enabled: true,
        // A type that a signature mentions is part of the promise, whether or not it is exported.
        includeForgottenExports: true,
        reportFileName: 'entry',
        reportFolder: scratch,
        reportTempFolder: scratch,
      },
      messages: { extractorMessageReporting: quiet, tsdocMessageReporting: quiet },
    },
  });
}

// One compilation serves every entry point.
const compilerState = CompilerState.create(configOf(published[0], published[0].entries[0]), {
  additionalEntryPoints: published.flatMap(({ entries }) => entries.map(({ types }) => types)),
});

/** The declarations that an entry point exports, without comments. */
function signatures(manifest, entry) {
  const { succeeded } = Extractor.invoke(configOf(manifest, entry), {
    compilerState,
    localBuild: true,
    messageCallback: (message) => (message.handled = message.logLevel !== 'error'),
  });
  if (!succeeded) throw new Error(`Cannot read the declarations of ${entry.specifier}.`);
  const [, code] = /```ts\n([^]*)```/.exec(readFileSync(join(scratch, 'entry.api.md'), 'utf8'));
  const bare = code.replace(/^ *\/\/.*\n/gm, '').trim();
  return `## ${entry.specifier}\n\n\`\`\`ts\n${bare}\n\`\`\`\n`;
}

/** The usage and flags of a command and of those under it, as their help lists them. */
function usages(bin, words = []) {
  const help = execFileSync(process.execPath, [bin, ...words, '--help'], { encoding: 'utf8' });
  const flags = help.match(/(?<=^ {2})(-\w, )?--[\w-]+( [<[]\S+)?/gm);
  const commands = /^Commands:\n((?: .*\n)+)/m.exec(help)?.[1].match(/(?<=^ {2})[\w-]+/gm) ?? [];
  return [
    `## ${/^Usage: (.*)/m.exec(help)[1]}\n\n\`\`\`\n${flags.join('\n')}\n\`\`\`\n`,
    ...commands.filter((word) => word !== 'help').flatMap((word) => usages(bin, [...words, word])),
  ];
}

function reportOf(manifest) {
  return [
    `# The public interface of ${manifest.name}\n\nWritten by \`npm run api -- --update\`.\n`,
    ...manifest.entries.map((entry) => signatures(manifest, entry)),
    ...Object.values(manifest.bin ?? {}).flatMap((bin) => usages(join(manifest.folder, bin))),
  ].join('\n');
}

function showChange(path, report) {
  const built = join(scratch, 'built.md');
  writeFileSync(built, report);
  spawnSync('git', ['--no-pager', 'diff', '--no-index', path, built], { stdio: 'inherit' });
}

for (const manifest of published) {
  const [path, report] = [join(manifest.folder, 'api-report.md'), reportOf(manifest)];
  if (update) writeFileSync(path, report);
  if (existsSync(path) && readFileSync(path, 'utf8').replaceAll('\r', '') === report) continue;
  showChange(path, report);
  console.error(
    `The interface of ${manifest.name} differs from its report. If the change keeps programs ` +
      'working, add a changeset and run: npm run api -- --update',
  );
  process.exitCode = 1;
}
