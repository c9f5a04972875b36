import { zlibSync } from 'fflate';
import type { SnapshotData, Vertices } from './format.ts';
import { EdgeCodes, intermediateFields, type PackedHeader, powersOfTen, rawNumber } from './packed-form.ts';

class ByteWriter {
  private bytes = new Uint8Array(1 << 16);
  private length = 0;

  private reserve(count: number): void {
    if (this.length + count <= this.bytes.length) return;
    const grown = new Uint8Array(2 * (this.length + count));
    grown.set(this.bytes);
    this.bytes = grown;
  }

  append(bytes: Uint8Array): void {
    this.reserve(bytes.length);
    this.bytes.set(bytes, this.length);
    this.length += bytes.length;
  }

  /** Seven bits to a byte, lowest first, for any safe integer that is not negative. */
  unsigned(value: number): void {
    this.reserve(8);
    let rest = value;
    for (; rest > 127; rest = Math.floor(rest / 128)) this.bytes[this.length++] = (rest & 127) | 128;
    this.bytes[this.length++] = rest;
  }

  signed(value: number): void {
    this.unsigned(value < 0 ? -2 * value - 1 : 2 * value);
  }

  differences(values: Int32Array): void {
    for (let at = 0, previous = 0; at < values.length; previous = values[at++]) this.signed(values[at] - previous);
  }

  finish(): Uint8Array {
    return this.bytes.subarray(0, this.length);
  }
}

/** The fewest decimal places that give back exactly this number. Most data was typed in decimal. */
function decimalPlaces(value: number): number {
  if (Object.is(value, -0)) return rawNumber;
  for (let places = 0; places < rawNumber; places++) {
    const digits = Math.round(value * powersOfTen[places]);
    if (Math.abs(digits) < 2 ** 48 && digits / powersOfTen[places] === value) return places;
  }
  return rawNumber;
}

function writeValues(out: ByteWriter, values: Float64Array): void {
  const forms = new Uint8Array(values.length).map((_, at) => decimalPlaces(values[at]));
  const raw = new Uint8Array(8);
  const rawView = new DataView(raw.buffer);
  out.append(forms);
  for (let at = 0; at < values.length; at++) {
    if (forms[at] === rawNumber) {
      rawView.setFloat64(0, values[at]);
      out.append(raw);
    } else {
      out.signed(Math.round(values[at] * powersOfTen[forms[at]]));
    }
  }
}

function writeEdges(out: ByteWriter, { site, firstEdge, edges }: Vertices, siteCount: number): void {
  for (let vertex = 0; vertex < site.length; vertex++) out.unsigned(firstEdge[vertex + 1] - firstEdge[vertex]);
  const codes = new EdgeCodes(siteCount);
  for (let vertex = 0; vertex < site.length; vertex++) {
    for (let at = firstEdge[vertex]; at < firstEdge[vertex + 1]; at++) {
      out.unsigned(codes.encode(site[vertex], at - firstEdge[vertex], edges[at]));
    }
  }
}

/** A snapshot in the form that `packed-form.ts` describes. Equal snapshots give equal bytes, on any machine. */
export function packSnapshot({ vertices, places, intermediates, ...tables }: SnapshotData): Uint8Array {
  const counts = {
    vertices: vertices.kind.length,
    places: places.vertex.length,
    intermediates: intermediates.doc.length,
  };
  const header = new TextEncoder().encode(JSON.stringify({ counts, tables } satisfies PackedHeader));
  const out = new ByteWriter();
  out.unsigned(header.length);
  out.append(header);
  out.append(vertices.kind);
  for (const site of vertices.site) out.signed(site);
  writeValues(out, vertices.value);
  writeEdges(out, vertices, tables.sites.length);
  out.differences(places.vertex);
  out.differences(places.context);
  for (const size of places.size) out.unsigned(size);
  for (const field of intermediateFields) out.differences(intermediates[field]);
  return compress(out.finish());
}

/** Node's own zlib is faster, but its output varies with its version and with the processor. */
export const compress = (bytes: Uint8Array): Uint8Array => zlibSync(bytes, { level: 6 });
