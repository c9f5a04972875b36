import type { Span } from '../../../common/diagnostic.ts';

/** An operation at one point in the source, which the vertices made there refer to. */
export interface Site {
  /** An operator, a function's name, or a word such as `if` or `literal`. */
  operation: string;
  /** How a formula shows the operation. */
  notation: 'infix' | 'prefix' | 'call' | 'aggregate';
  /** In the author's source. Absent inside the library and for data. */
  span?: Span;
  /** The library function whose definition it is in. */
  library?: string;
  /** `unit` says what the row in a data vertex counts. */
  data?: { file: string; column: string; unit: 'row' | 'item' };
}
