// The entry point of the `headwater` command.
import { CommanderError } from 'commander';
import { program } from './commands.ts';
import { describeFailure, exitStatus } from './faults.ts';
import { coloured, endWhenOutputFails } from './terminal.ts';

endWhenOutputFails();
program.parseAsync(process.argv).catch((error: unknown) => {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? exitStatus.done : exitStatus.wrongCall;
    return;
  }
  const { text, status } = describeFailure(error);
  process.stderr.write(coloured(`${text}\n`));
  process.exitCode = status;
});
