import { dirname, join } from 'node:path';

const fs = process.getBuiltinModule('node:fs');

/** A file's text or bytes, at once or in pieces. */
export type Content = string | Uint8Array | Iterable<string | Uint8Array>;

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** The variable that names a file in which to list the drafts, for a parent that outlives a kill. */
export const DRAFT_LIST = 'SEQLS_DRAFT_LIST';

/**
 * Writes beside the file and then renames, so that an earlier file stays whole until the new one
 * is. Neither an error nor a signal leaves the draft behind. `confirm` may still throw before the rename.
 */
export async function writeWhole(
  path: string,
  content: Content,
  confirm?: () => void,
): Promise<void> {
  const earlier = fs.statSync(path, { throwIfNoEntry: false });
  // A pipe or a device must not be replaced.
  if (earlier && !earlier.isFile()) return fs.promises.writeFile(path, content).then(confirm);

  const draft = join(dirname(path), `.seqls-${Math.random().toString(36).slice(2)}.tmp`);
  const list = process.env[DRAFT_LIST];
  if (list && fs.existsSync(list)) fs.appendFileSync(list, `${draft}\0`);
  const discard = (): void => {
    fs.rmSync(draft, { force: true });
    for (const signal of SIGNALS) process.off(signal, interrupt);
  };
  const interrupt = (signal: NodeJS.Signals): void => {
    discard();
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.on(signal, interrupt);
  try {
    // Made on this thread, so that it cannot appear after a signal has tried to remove it.
    const file = fs.openSync(draft, 'wx', earlier?.mode);
    try {
      await pour(file, content);
    } finally {
      fs.closeSync(file);
    }
    if (earlier) fs.chmodSync(draft, earlier.mode);
    confirm?.();
    fs.renameSync(draft, path);
  } finally {
    discard();
  }
}

/** A signal is heard after each piece. */
async function pour(file: number, content: Content): Promise<void> {
  const isWhole = typeof content === 'string' || content instanceof Uint8Array;
  for (const piece of isWhole ? [content] : content) {
    fs.writeFileSync(file, piece);
    await new Promise(setImmediate);
  }
  await new Promise<void>((resolve, reject) =>
    fs.fsync(file, (error) => (error ? reject(error) : resolve())),
  );
}
