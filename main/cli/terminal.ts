import { exitStatus } from './faults.ts';

const patience = 500;
const spinner = '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏';
const eraseLine = '\r\x1b[K';
const colours: Record<string, number> = { error: 31, warning: 33, hint: 36 };

const isLive = () => process.stderr.isTTY && process.env.TERM !== 'dumb';

/** Colours the word that says what kind of message each line starts. */
export function coloured(text: string): string {
  if (!isLive() || !process.stderr.hasColors()) return text;
  return text.replace(
    /(?<=^|^(?!\s*\d* \|).*?:\d+:\d+: )(error|warning|hint):/gm,
    (label, word) => `\x1b[1;${colours[word]}m${label}\x1b[0m`,
  );
}

/** When whatever reads the output has had enough, as `head` does, that is no fault. A full disk is one. */
export function endWhenOutputFails(): void {
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE') process.exit(exitStatus.done);
    process.stderr.write(`error: The output could not be written (${error.message}).\n`);
    process.exit(exitStatus.fault);
  });
  process.stderr.on('error', () => {});
}

/** One line on a terminal's standard error, which appears only once the work has lasted long enough to notice. */
export class ProgressLine {
  activity: string | undefined = 'Starting';
  private readonly started = performance.now();
  private readonly timer = isLive() ? setInterval(() => this.draw(), 100) : undefined;
  private frame = 0;
  private shown = false;

  private draw(): void {
    const elapsed = performance.now() - this.started;
    if (elapsed < patience || this.activity === undefined) return;
    const line = `${spinner[this.frame++ % spinner.length]} ${(elapsed / 1000).toFixed(1)} s  ${this.activity}`;
    process.stderr.write(eraseLine + line.slice(0, (process.stderr.columns || 80) - 1));
    this.shown = true;
  }

  /** Makes room for other text. That text may end the work, so the line stays away until the next activity. */
  erase(): void {
    this.activity = undefined;
    if (this.shown) process.stderr.write(eraseLine);
    this.shown = false;
  }

  stop(): void {
    clearInterval(this.timer);
    this.erase();
  }
}
