import type { Diagnostic } from '../../common/diagnostic.ts';
import type { SiteId, Vertex } from './graph/vertex.ts';

/** Something that the program did wrong. `culprits` are the values at fault, which may lead back to a row of data. */
export class Fault extends Error {
  constructor(
    readonly site: SiteId,
    message: string,
    readonly hint?: string,
    readonly culprits: readonly Vertex[] = [],
  ) {
    super(message);
  }
}

/** A fault that has been located in the author's source. */
export class RunFault extends Error {
  constructor(readonly diagnostic: Diagnostic) {
    super(diagnostic.message);
  }
}

/** Thrown when the host interrupts a run. */
export class Stopped extends Error {}
