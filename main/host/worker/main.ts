import { parentPort } from 'node:worker_threads';
import { failureOf } from '../files/failures.ts';
import { type JobName, jobs } from './jobs.ts';
import { type Interrupted, isFramed, type JobMessage, type JobReply, Slot } from './protocol.ts';

function perform({ name, input, shared }: JobMessage): JobReply {
  const interrupted: Interrupted = (progress) => {
    if (progress) Atomics.store(shared, Slot.Vertices, progress.vertices);
    return Atomics.load(shared, Slot.Cancelled) === 1;
  };
  const job = jobs[name as JobName] as (input: unknown, interrupted: Interrupted) => unknown;
  try {
    return { output: job(input, interrupted) };
  } catch (error) {
    return { failure: failureOf(error) };
  }
}

parentPort?.on('message', (message: JobMessage) => {
  const reply = perform(message);
  parentPort?.postMessage(reply, 'output' in reply && isFramed(reply.output) ? [reply.output.frame.buffer] : []);
});
