import type { RequestOf, RunQueries } from '../../../common/studio/index.ts';
import type { Page } from '../page.ts';
import type { Handlers } from './types.ts';

/** Passes a query to main/host/run-queries.ts. One that `yields` is cancelled by the next query or run. */
const inWorker =
  <Name extends keyof RunQueries>(name: Name, options?: { yields: boolean }) =>
  (request: RequestOf<Name>, page: Page) =>
    page.evaluation.query(name, request, options);

export const queryHandlers: Handlers<keyof RunQueries> = {
  'run/sources': inWorker('run/sources'),
  'graph/picture': inWorker('graph/picture'),
  'graph/vertex': inWorker('graph/vertex'),
  'graph/search': inWorker('graph/search'),
  'run/values': inWorker('run/values', { yields: true }),
};
