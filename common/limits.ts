/** The budgets of one run. Each is far above real use, and each can be raised. */
export interface Limits {
  /** Megabytes in one source file. */
  source: number;
  /** Levels of brackets and blocks in source, and of arrays and objects in JSON. */
  nesting: number;
  /** Megabytes in one data file, and in a workbook once unpacked. */
  data: number;
  /** Calls in progress at once. */
  depth: number;
  /** Megabytes for values and their dependence graph. */
  memory: number;
  /** Seconds of evaluation. */
  time: number;
}

export const defaultLimits: Limits = { source: 8, nesting: 200, data: 256, depth: 5_000_000, memory: 2048, time: 60 };

export const megabyte = 1024 * 1024;

/** The hint that goes with every refusal. */
export const raiseLimitHint = (limit: keyof Limits): string =>
  `If that is intended, raise the limit with --max-${limit}, or in the studio's settings.`;
