import { createRequire } from 'node:module';
import { Command } from 'commander';
import { description, version } from '../../package.json';
import { addGraphOptions, graphJob } from './graph-options.ts';
import type { Jobs } from './jobs.ts';
import { addLimits, collect, documentJob, inputOption, limitsOf, portNumber } from './options.ts';
import { supervise } from './supervise.ts';
import { coloured } from './terminal.ts';
import { watch } from './watch.ts';

async function perform<Name extends keyof Jobs>(name: Name, job: Jobs[Name]): Promise<void> {
  process.exitCode = (await supervise(name, job)).status;
}

export const program = new Command('headwater')
  .description(`${description}.`)
  .version(version, '-V, --version', 'print the version')
  .helpOption('-h, --help', 'print this help')
  .helpCommand('help [COMMAND]', "print a command's options")
  .configureOutput({ outputError: (text, write) => write(coloured(text)) })
  .showHelpAfterError('hint: Add --help to see the options.')
  .addHelpText('after', '\nExit status: 0, 1 for a fault in the document or its data, 2 for a wrong call.')
  .exitOverride();

const documentCommand = (name: string, summary: string) =>
  program.command(name).description(summary).argument('<FILE>', 'a .fld file');

program
  .command('studio')
  .description('open the studio')
  .argument('[PATH]', 'a document or a folder')
  .option('--sample <NAME>', 'open your own copy of a sample, such as convolution')
  .option('--browser', 'serve it on 127.0.0.1 and print its address, in place of a window')
  .option('--port <N>', 'the port to serve it on; 0 picks a free one', portNumber)
  .option('--no-open', 'do not open a browser')
  .action(async (path, { sample, browser = false, port, open }) => {
    // A bundle of its own, so that no other command waits for the server's code.
    const { studio }: typeof import('./studio.ts') = createRequire(__filename)('./cli-studio.cjs');
    await studio({ path, sample, browser, port, open, dist: __dirname });
  });

addLimits(
  program
    .command('new')
    .description('start a document')
    .argument('[FILE]', 'the .fld file to create; by default, named after the data file')
    .option('--data <DATA>', 'a CSV, JSON or Excel file for it to load'),
).action((file, { data }, command) => perform('new', { file, data, limits: limitsOf(command) }));

addLimits(
  documentCommand('run', "print a document's output").option('--json', 'print { "value": … }').addOption(inputOption()),
).action((_, { json = false }, command) => perform('run', { ...documentJob(command), json }));

addLimits(
  documentCommand('trace', 'print where values come from and go')
    .option('--select <PATH>', 'trace this, such as out[0].total; repeatable; by default, all of the output', collect)
    .option('--json', 'print { "value": …, "traces": { PATH: trace } }')
    .addOption(inputOption()),
).action((_, { json = false, select = [] }, command) => perform('trace', { ...documentJob(command), json, select }));

addLimits(addGraphOptions(documentCommand('graph', 'print the dependence graph as DOT or JSON'))).action(
  (_, __, command) => perform('graph', graphJob(command)),
);

addLimits(documentCommand('check', 'report faults without running')).action((_, __, command) =>
  perform('check', documentJob(command)),
);

addLimits(
  documentCommand('export', 'write a document as one standalone HTML page')
    .requiredOption('-o, --output <OUT.html>', 'the page to write')
    .option('--keep <COLUMN>', 'embed a column that nothing used, given as COLUMN or FILE:COLUMN; repeatable', collect)
    .option('--keep-all', 'embed every column')
    .option('--no-source', 'leave out the program')
    .option('--watch', 'export again whenever the document, its data or its layout changes')
    .addOption(inputOption()),
).action((_, { output, source, keep = [], keepAll = false, watch: follows }, command) => {
  const job = { ...documentJob(command), output, source, keep, keepAll, dist: __dirname };
  return follows ? watch(() => supervise('export', job)) : perform('export', job);
});
