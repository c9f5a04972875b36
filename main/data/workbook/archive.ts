import { crc32 } from 'node:zlib';
import { DataFault } from '../../../common/data.ts';
import { type Limits, megabyte, raiseLimitHint } from '../../../common/limits.ts';
import { fflate } from '../libraries.ts';

/** Deflate expands by about a thousand times at most, so one step overshoots a declared size by 4 MB at most. */
const step = 4096;

const canonical = (path: string) => path.replaceAll('\\', '/').toLowerCase();

/** The XML parts of a workbook, unpacked within the data limit. */
export class Archive {
  private readonly sizes = new Map<string, number>();
  private readonly parts = new Map<string, Uint8Array[]>();

  constructor(
    readonly file: string,
    private readonly bytes: Uint8Array,
    limits: Limits,
  ) {
    let declared = 0;
    this.guard(() =>
      fflate().unzipSync(bytes, {
        filter: ({ name, originalSize }) => {
          declared += originalSize;
          this.sizes.set(canonical(name), originalSize);
          return false;
        },
      }),
    );
    if (declared > limits.data * megabyte) {
      throw new DataFault(
        `${file} unpacks to ${Math.ceil(declared / megabyte)} MB, over the data limit of ${limits.data} MB`,
        raiseLimitHint('data'),
      );
    }
    this.guard(() => this.unpack());
  }

  has(path: string): boolean {
    return this.sizes.has(canonical(path));
  }

  text(path: string): string {
    const chunks = this.parts.get(canonical(path));
    if (!chunks) throw this.damaged(`its part ${path} is missing`);
    const content = Buffer.concat(chunks);
    if (content.length !== this.sizes.get(canonical(path))) throw this.damaged(`${path} is cut short`);
    if (!this.records(crc32(content))) throw this.damaged(`${path} fails its checksum`);
    const encoding = content[0] === 0xff ? 'utf-16le' : content[0] === 0xfe ? 'utf-16be' : 'utf-8';
    return this.guard(() => new TextDecoder(encoding, { fatal: true }).decode(content));
  }

  damaged(reason: string): DataFault {
    return new DataFault(
      `${this.file} is not a readable workbook: ${reason}`,
      'Download it again, or open it in a spreadsheet and save it as .xlsx.',
    );
  }

  /** The library neither checks nor reports checksums, but a wrong one is hardly ever in the archive by chance. */
  private records(checksum: number): boolean {
    const written = Buffer.alloc(4);
    written.writeUInt32LE(checksum);
    return Buffer.from(this.bytes.buffer, this.bytes.byteOffset, this.bytes.length).lastIndexOf(written) >= 0;
  }

  /** Stops as soon as a part outgrows its declared size, so a false declaration cannot get past the limit. */
  private unpack(): void {
    const { bytes } = this;
    const { Unzip, UnzipInflate } = fflate();
    const stream = new Unzip((entry) => {
      const path = canonical(entry.name);
      let room = this.sizes.get(path) ?? -1;
      if (room < 0 || this.parts.has(path) || !/\.(xml|rels)$/.test(path)) return;
      const chunks: Uint8Array[] = [];
      this.parts.set(path, chunks);
      entry.ondata = (error, chunk) => {
        if (error) throw error;
        room -= chunk.length;
        if (room < 0) throw this.damaged(`${entry.name} unpacks to more than its declared size`);
        chunks.push(chunk);
      };
      entry.start();
    });
    stream.register(UnzipInflate);
    for (let at = 0; at < bytes.length; at += step) {
      stream.push(bytes.subarray(at, at + step), at + step >= bytes.length);
    }
  }

  private guard<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      throw error instanceof DataFault ? error : this.damaged('it is damaged or cut short');
    }
  }
}
