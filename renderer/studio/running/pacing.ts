/**
 * Every edit is run at once, since the worker holds up nothing and the next edit cancels it. Drawing does hold up
 * typing, so an output waits until the keys have been still for about as long as drawing takes.
 */

/** Drawing within this many milliseconds is not felt. */
const unnoticed = 35;
const longestPause = 500;

/** The last few. The least counts, as a slow one is more often a busy machine than a slow document. */
let drawingTimes: number[] = [];

export function forgetDrawingTime(): void {
  drawingTimes = [];
}

/** Call it just before drawing. Views draw in effects, which follow the next frame. */
export function timeDrawing(): void {
  if (document.hidden) return;
  const began = performance.now();
  const note = () => {
    drawingTimes = [...drawingTimes.slice(-2), performance.now() - began];
  };
  queueMicrotask(() => requestAnimationFrame(() => setTimeout(note)));
}

/** `edited` is the time of the edit that the output follows. */
export async function pauseInTyping(edited: number): Promise<void> {
  const drawing = drawingTimes.length > 0 ? Math.min(...drawingTimes) : 0;
  const left = edited + Math.min(longestPause, drawing) - performance.now();
  if (drawing > unnoticed && left > 0) await new Promise((resolve) => setTimeout(resolve, left));
}
