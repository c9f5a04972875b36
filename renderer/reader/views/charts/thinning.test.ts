import { expect, test } from 'vitest';
import { thinCloud, thinLine } from './thinning.ts';

const points = Array.from({ length: 50_000 }, (_, x) => ({
  datum: x === 300 ? undefined : { x, y: { 777: 9, 40001: -9 }[x] ?? Math.sin(x) },
}));

test.each([thinLine, thinCloud])('%o keeps few points, and the extremes among them', (thin) => {
  const kept = thin(points, 3000, ({ x, y }) => [x, y]);
  expect(kept.length).toBeLessThanOrEqual(3000);
  expect(kept.length).toBeGreaterThan(200);
  expect(kept).toEqual(expect.arrayContaining([points[777], points[40001]]));
  expect(kept.includes(points[300])).toBe(thin === thinLine);
});
