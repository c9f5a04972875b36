import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { ProgressLine } from './terminal.ts';

let written = '';
const lastLine = () => written.split('\r\x1b[K').at(-1);

beforeEach(() => {
  written = '';
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval', 'performance'] });
  vi.stubEnv('TERM', 'xterm');
  const terminal = { isTTY: true, columns: 80, write: (text) => (written += text) };
  vi.spyOn(process, 'stderr', 'get').mockReturnValue(terminal);
});

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
  vi.useRealTimers();
});

function lineOfLongWork() {
  const line = new ProgressLine();
  line.activity = 'Running a.fld';
  vi.advanceTimersByTime(1000);
  return line;
}

test('short work draws nothing', () => {
  const line = new ProgressLine();
  vi.advanceTimersByTime(400);
  line.stop();
  vi.advanceTimersByTime(1000);
  expect(written).toBe('');
});

test('long work is shown with its time, and erased at the end', () => {
  const line = lineOfLongWork();
  expect(lastLine()).toMatch(/^\S 1\.0 s {2}Running a\.fld$/);
  line.stop();
  expect(lastLine()).toBe('');
});

test('the message that ends a job stays last, however slowly the job winds up', () => {
  const line = lineOfLongWork();
  line.erase();
  process.stderr.write('a.fld:1:1: error: Too slow.\n');
  vi.advanceTimersByTime(1000);
  line.stop();
  expect(lastLine()).toBe('a.fld:1:1: error: Too slow.\n');
});

test('after a message the line returns with the next activity', () => {
  const line = lineOfLongWork();
  line.erase();
  line.activity = 'Taking the snapshot';
  vi.advanceTimersByTime(100);
  expect(lastLine()).toMatch(/Taking the snapshot$/);
  line.stop();
});
