import { join } from 'node:path';
import type { Rectangle } from 'electron';
import * as v from 'valibot';
import { StoredFile } from '../host/index.ts';

export interface Placement {
  bounds?: Rectangle;
  maximized?: boolean;
}

const pixels = v.pipe(v.number(), v.integer(), v.minValue(-100_000), v.maxValue(100_000));
const schema = v.object({
  bounds: v.optional(v.object({ x: pixels, y: pixels, width: pixels, height: pixels })),
  maximized: v.optional(v.boolean()),
});

export const placementFile = (state: string) => new StoredFile<Placement>(join(state, 'window.json'), schema, {});

export const smallest = { width: 640, height: 480 };
const usual = { width: 1440, height: 900 };

const clamp = (value: number, least: number, most: number) => Math.min(Math.max(value, least), most);

/** Brings remembered bounds wholly into a display's work area, as the display that they were on may have gone. */
export function fitted(bounds: Rectangle | undefined, area: Rectangle): Rectangle {
  const width = clamp((bounds ?? usual).width, smallest.width, area.width);
  const height = clamp((bounds ?? usual).height, smallest.height, area.height);
  const centred = { x: area.x + ((area.width - width) >> 1), y: area.y + ((area.height - height) >> 1) };
  const { x, y } = bounds ?? centred;
  return {
    x: clamp(x, area.x, area.x + area.width - width),
    y: clamp(y, area.y, area.y + area.height - height),
    width,
    height,
  };
}
