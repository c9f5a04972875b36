/**
 * The wire format of requests and replies: a length, JSON, then the bytes of each typed array, aligned so that the
 * receiver can view them in place. A message holds JSON's values and typed arrays.
 */

const arrayTypes = {
  Int8Array,
  Uint8Array,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float32Array,
  Float64Array,
};
type ArrayType = keyof typeof arrayTypes;
type Step = string | number;

/** Arrays are listed beside the value and not marked within it, so no data can be mistaken for one. */
interface Header {
  root: { value: unknown };
  arrays: { at: Step[]; type: ArrayType; length: number }[];
}

const lengthBytes = 4;
const aligned = (offset: number): number => Math.ceil(offset / 8) * 8;

export function encodeFrame(value: unknown): Uint8Array<ArrayBuffer> {
  const arrays: Header['arrays'] = [];
  const views: ArrayBufferView[] = [];
  const at: Step[] = [];

  /** Copies only the containers that hold a typed array. */
  const withoutArrays = (node: object): unknown => {
    if (ArrayBuffer.isView(node)) {
      const type = (node as Uint8Array)[Symbol.toStringTag] as ArrayType;
      arrays.push({ at: [...at], type, length: (node as Uint8Array).length });
      views.push(node);
      return null;
    }
    const parts = node as Record<Step, unknown>;
    let copy: typeof parts | undefined;
    for (const step of Array.isArray(node) ? node.keys() : Object.keys(node)) {
      const part = parts[step];
      if (typeof part !== 'object' || part === null) continue;
      at.push(step);
      const plain = withoutArrays(part);
      at.pop();
      if (plain === part) continue;
      copy ??= (Array.isArray(node) ? [...node] : { ...node }) as typeof parts;
      copy[step] = plain;
    }
    return copy ?? node;
  };

  const json = new TextEncoder().encode(JSON.stringify({ root: withoutArrays({ value }), arrays }));
  let offset = lengthBytes + json.length;
  const frame = new Uint8Array(views.reduce((end, view) => aligned(end) + view.byteLength, offset));
  new DataView(frame.buffer).setUint32(0, json.length, true);
  frame.set(json, lengthBytes);
  for (const view of views) {
    frame.set(new Uint8Array(view.buffer, view.byteOffset, view.byteLength), aligned(offset));
    offset = aligned(offset) + view.byteLength;
  }
  return frame;
}

export function decodeFrame(frame: ArrayBuffer): unknown {
  const jsonLength = new DataView(frame).getUint32(0, true);
  const { root, arrays }: Header = JSON.parse(new TextDecoder().decode(new Uint8Array(frame, lengthBytes, jsonLength)));
  let offset = lengthBytes + jsonLength;
  for (const { at, type, length } of arrays) {
    const view = new arrayTypes[type](frame, aligned(offset), length);
    offset = view.byteOffset + view.byteLength;
    let holder: Record<Step, unknown> = root;
    for (const [depth, step] of at.entries()) {
      if (!Object.hasOwn(holder, step)) throw new Error('The frame is damaged.');
      if (depth === at.length - 1) holder[step] = view;
      else holder = holder[step] as typeof holder;
    }
  }
  return root.value;
}
