import type { Limits } from '../../../common/limits.ts';
import { encodeFrame } from '../../../common/studio/frame.ts';
import type { FailureCode } from '../../../common/studio/index.ts';

/** The slots of the memory that a job shares with the host, which can write it while the worker is busy. */
export const Slot = { Cancelled: 0, Vertices: 1 } as const;

export interface JobMessage {
  name: string;
  input: unknown;
  shared: Int32Array;
}

export type JobReply = { output: unknown } | { failure: { code: FailureCode; message: string } };

/** Says whether the job has been cancelled. A long job asks often, and says how far it has got. */
export type Interrupted = (progress?: { vertices: number }) => boolean;

/** A reply already in its wire format. The worker hands over its bytes, and the host passes them on unread. */
export interface Framed<Value> {
  frame: Uint8Array<ArrayBuffer>;
  /** Never present: it only carries the type. */
  value?: Value;
}

export const isFramed = (value: unknown): value is Framed<unknown> =>
  (value as Partial<Framed<unknown>> | null)?.frame instanceof Uint8Array;

export const framed = <Value>(value: Value): Framed<Value> => ({ frame: encodeFrame({ value }) });

/** What every job is told: the opened folder, and the author's limits. */
export interface JobContext {
  root: string;
  limits: Limits;
}
