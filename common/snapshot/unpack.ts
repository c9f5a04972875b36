import { type Intermediates, noPlace, type Places, type SnapshotData } from './format.ts';
import { EdgeCodes, intermediateFields, type PackedHeader, powersOfTen, rawNumber } from './packed-form.ts';

class ByteReader {
  private at = 0;
  private readonly view: DataView;

  constructor(private readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  }

  take(count: number): Uint8Array {
    this.at += count;
    return this.bytes.slice(this.at - count, this.at);
  }

  float(): number {
    this.at += 8;
    return this.view.getFloat64(this.at - 8);
  }

  unsigned(): number {
    let byte = this.bytes[this.at++];
    let value = byte & 127;
    for (let scale = 128; byte > 127; scale *= 128) {
      byte = this.bytes[this.at++];
      value += (byte & 127) * scale;
    }
    return value;
  }

  signed(): number {
    const folded = this.unsigned();
    return folded & 1 ? -(folded + 1) / 2 : folded / 2;
  }

  differences(count: number): Int32Array {
    const values = new Int32Array(count);
    for (let at = 0, previous = 0; at < count; previous = values[at++]) values[at] = previous + this.signed();
    return values;
  }
}

function readValues(input: ByteReader, count: number): Float64Array {
  const forms = input.take(count);
  const values = new Float64Array(count);
  for (let at = 0; at < count; at++) {
    values[at] = forms[at] === rawNumber ? input.float() : input.signed() / powersOfTen[forms[at]];
  }
  return values;
}

function readEdges(input: ByteReader, site: Int32Array, siteCount: number) {
  const firstEdge = new Int32Array(site.length + 1);
  for (let vertex = 0; vertex < site.length; vertex++) firstEdge[vertex + 1] = firstEdge[vertex] + input.unsigned();
  const edges = new Int32Array(firstEdge[site.length]);
  const codes = new EdgeCodes(siteCount);
  for (let vertex = 0; vertex < site.length; vertex++) {
    for (let at = firstEdge[vertex]; at < firstEdge[vertex + 1]; at++) {
      edges[at] = codes.decode(site[vertex], at - firstEdge[vertex], input.unsigned());
    }
  }
  return { firstEdge, edges };
}

function readPlaces(input: ByteReader, count: number): Places {
  const vertex = input.differences(count);
  const context = input.differences(count);
  const size = new Int32Array(count);
  const first = new Int32Array(count);
  const parent = new Int32Array(count).fill(noPlace);
  for (let place = 0, unclaimed = 0; place < count; place++) {
    // A place that no earlier one has claimed as a part is a root.
    if (place === unclaimed) unclaimed++;
    size[place] = input.unsigned();
    first[place] = unclaimed;
    for (const end = unclaimed + size[place]; unclaimed < end; unclaimed++) parent[unclaimed] = place;
  }
  return { vertex, context, size, first, parent };
}

export async function decompress(bytes: Uint8Array<ArrayBuffer>): Promise<Uint8Array> {
  const stream = new Response(bytes).body?.pipeThrough(new DecompressionStream('deflate'));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

/** The inverse of `packSnapshot`. It rejects damaged bytes, by zlib's checksum. */
export async function unpackSnapshot(packed: Uint8Array<ArrayBuffer>): Promise<SnapshotData> {
  const input = new ByteReader(await decompress(packed));
  const { counts, tables }: PackedHeader = JSON.parse(new TextDecoder().decode(input.take(input.unsigned())));
  const kind = input.take(counts.vertices);
  const site = new Int32Array(counts.vertices);
  for (let vertex = 0; vertex < site.length; vertex++) site[vertex] = input.signed();
  const value = readValues(input, counts.vertices);
  const vertices = { kind, value, site, ...readEdges(input, site, tables.sites.length) };
  const places = readPlaces(input, counts.places);
  const intermediates = {} as Intermediates;
  for (const field of intermediateFields) intermediates[field] = input.differences(counts.intermediates);
  return { ...tables, vertices, places, intermediates };
}
