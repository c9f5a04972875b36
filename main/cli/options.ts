import { type Command, InvalidArgumentError, Option } from 'commander';
import { defaultLimits, type Limits } from '../../common/limits.ts';
import type { DocumentJob } from './jobs.ts';

const limitHelp: Record<keyof Limits, [unit: string, meaning: string]> = {
  source: ['MB', 'size of one source file'],
  nesting: ['N', 'levels of brackets and blocks, in source and in JSON'],
  data: ['MB', 'size of one data file, or of a workbook once unpacked'],
  depth: ['N', 'calls in progress at once'],
  memory: ['MB', 'values and their dependence graph'],
  time: ['SECONDS', 'evaluation'],
};
const allLimits = Object.keys(limitHelp) as (keyof Limits)[];

function limitOption(limit: keyof Limits): Option {
  const [unit, meaning] = limitHelp[limit];
  const isCount = unit === 'N';
  return new Option(`--max-${limit} <${unit}>`, meaning)
    .helpGroup('Limits:')
    .default(defaultLimits[limit])
    .argParser((text) => {
      const value = Number(text.replaceAll('_', ''));
      if (value > 0 && Number.isFinite(value) && (!isCount || Number.isInteger(value))) return value;
      throw new InvalidArgumentError(`It should be a ${isCount ? 'whole ' : ''}number above 0.`);
    });
}

export function addLimits(command: Command): Command {
  for (const limit of allLimits) command.addOption(limitOption(limit));
  return command;
}

export function limitsOf(command: Command): Limits {
  const limits = { ...defaultLimits };
  for (const limit of allLimits) limits[limit] = command.getOptionValue(limitOption(limit).attributeName());
  return limits;
}

/** For an option that may be given several times. */
export const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export const inputOption = (): Option =>
  new Option(
    '--input <NAME>',
    "use this top-level name as an input, in place of the document's own; repeatable",
  ).argParser(collect);

export const documentJob = (command: Command): DocumentJob => ({
  file: command.processedArgs[0],
  limits: limitsOf(command),
  inputs: command.getOptionValue('input'),
});

export function portNumber(text: string): number {
  if (/^\d+$/.test(text) && Number(text) < 65536) return Number(text);
  throw new InvalidArgumentError('It should be a whole number from 0 to 65535.');
}
