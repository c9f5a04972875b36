import { type Command, InvalidArgumentError, Option } from 'commander';
import { type EdgeKind, edgeKinds } from '../../common/studio/graph.ts';
import type { DocumentJob } from './jobs.ts';
import { collect, documentJob, inputOption } from './options.ts';

export interface GraphJob extends DocumentJob {
  select: string[];
  format: 'dot' | 'json';
  edges: EdgeKind[];
  nodes: number;
  raw: boolean;
}

const mostNodes = 2000;

function edgeList(text: string): EdgeKind[] {
  const names = text.split(',').map((name) => name.trim());
  const kinds = edgeKinds.filter((kind) => names.includes(kind));
  if (kinds.length === new Set(names).size) return kinds;
  throw new InvalidArgumentError(`It should be one or more of ${edgeKinds.join(', ')}, with commas between.`);
}

function nodeCount(text: string): number {
  if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= mostNodes) return Number(text);
  throw new InvalidArgumentError(`It should be a whole number from 1 to ${mostNodes}. For every vertex, use --raw.`);
}

export const addGraphOptions = (command: Command): Command =>
  command
    .option('--select <PATH>', 'print the slice of this; repeatable; by default, of all the output', collect)
    .addOption(new Option('--format <FORMAT>', 'what to print').choices(['dot', 'json']).default('dot'))
    .addOption(new Option('--json', 'the same as --format json').conflicts('format'))
    .option('--edges <KINDS>', `follow only these kinds of edge, from ${edgeKinds.join(',')}`, edgeList)
    .option('--nodes <N>', 'fold the graph to about this many nodes', nodeCount, 60)
    .addOption(new Option('--raw', 'print every vertex, with nothing folded').conflicts('nodes'))
    .addOption(inputOption());

export function graphJob(command: Command): GraphJob {
  const { select = [], format, json, edges = [...edgeKinds], nodes, raw = false } = command.opts();
  return { ...documentJob(command), select, format: json ? 'json' : format, edges, nodes, raw };
}
