import { CommanderError } from 'commander';
import { flush, printError, watchStreams } from './display/terminal.ts';
import { explain } from './failure.ts';
import { program } from './program.ts';

watchStreams();
try {
  await program().parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
  else {
    const { message, exitCode } = explain(error);
    printError(message);
    process.exitCode = exitCode;
  }
}
// A user's module may have left a timer, and V8 may still be optimising code that is done with.
await flush();
process.exit();
