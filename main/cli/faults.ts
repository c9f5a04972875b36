export const exitStatus = { done: 0, fault: 1, wrongCall: 2 } as const;

/** Ends a command with a message and no stack trace. */
export class Failure extends Error {
  readonly exitStatus: number = exitStatus.fault;

  constructor(
    message: string,
    readonly hint?: string,
  ) {
    super(message);
  }
}

/** The arguments are at fault, and not the document. */
export class WrongCall extends Failure {
  override readonly exitStatus = exitStatus.wrongCall;
}

/** By shape, because each bundle of the command line has its own copy of the class. */
const isFailure = (error: unknown): error is Failure => error instanceof Error && 'exitStatus' in error;

/** What to print for anything thrown, and the status to exit with. */
export function describeFailure(error: unknown): { text: string; status: number } {
  if (isFailure(error)) {
    return { text: `error: ${error.message}${error.hint ? `\nhint: ${error.hint}` : ''}`, status: error.exitStatus };
  }
  const cause = error instanceof Error ? error : new Error(String(error));
  const detail = process.env.HEADWATER_DEBUG
    ? (cause.cause ?? cause.stack)
    : 'hint: This is a bug in Headwater. Set HEADWATER_DEBUG=1 to see where it happened.';
  return { text: `error: Headwater could not go on: ${cause.message}\n${detail}`, status: exitStatus.fault };
}
