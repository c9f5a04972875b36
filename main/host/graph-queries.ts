import type { GraphQueries } from '../../common/studio/graph.ts';
import type { RequestOf, ResponseOf } from '../../common/studio/index.ts';
import { Explorer } from '../explorer/index.ts';
import type { HeldRun } from './run-queries.ts';

const explorers = new WeakMap<HeldRun, Explorer>();

function explorerOf(held: HeldRun): Explorer {
  const explorer = explorers.get(held) ?? new Explorer(held.run, held.taken);
  explorers.set(held, explorer);
  return explorer;
}

export const graphQueries: {
  [Name in keyof GraphQueries]: (request: RequestOf<Name>, held: HeldRun) => ResponseOf<Name>;
} = {
  'graph/picture'({ view: before, step }, held) {
    const explorer = explorerOf(held);
    const view = step ? explorer.step(before, step) : before;
    return { view, picture: explorer.picture(view) };
  },
  'graph/vertex': ({ vertex, skip }, held) => explorerOf(held).detail(vertex, skip),
  'graph/search': ({ view, text }, held) => explorerOf(held).search(view, text),
};
