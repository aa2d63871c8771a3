import { quoted } from '../../text.ts';
import type { Files } from '../files.ts';
import { GREATEST_RATIO, unzlibInto, viewOf } from '../inflate.ts';
import type { Scanner } from '../scanner.ts';
import { childrenOf, type Tag } from './markup.ts';
import { decodeValues, parseValues, scalarType, type Values } from './scalars.ts';
import { base64Stream, rawStream, type Stream } from './streams.ts';

/** The `DataArray` elements of a VTK XML file, in any of their encodings. */
export class XmlArrays {
  private readonly scanner: Scanner;
  private readonly files: Files;
  private readonly littleEndian: boolean;
  private readonly headerBytes: number;
  private readonly compressor: string;
  private readonly appended?: Tag;

  constructor(scanner: Scanner, root: Tag, files: Files) {
    this.scanner = scanner;
    this.files = files;
    this.littleEndian = root.attributes.get('byte_order') !== 'BigEndian';
    this.headerBytes = root.attributes.get('header_type')?.endsWith('64') ? 8 : 4;
    this.compressor = root.attributes.get('compressor') ?? '';
    [this.appended] = childrenOf(root, 'AppendedData');
    if (this.appended && scanner.find('</AppendedData>', this.appended.start) < 0) {
      scanner.truncated('</AppendedData>');
    }
  }

  /** The first `count` values of an array, or all of them. */
  read(array: Tag, count?: number): Values {
    const { scanner } = this;
    const typeName = array.attributes.get('type') ?? '';
    const type =
      scalarType(typeName) ?? this.fail(array, `has the unknown type ${quoted(typeName)}`);
    const format = array.attributes.get('format')?.toLowerCase() ?? 'ascii';
    if (count === 0) return new Int32Array(0);
    if (format === 'ascii') {
      const length = count ?? this.countWords(array);
      scanner.position = array.start;
      return parseValues(scanner, length, type);
    }
    const stream =
      format === 'appended'
        ? this.appendedStream(array)
        : base64Stream(scanner, array.start, array.end);
    const bytes = this.compressor ? this.inflate(array, stream) : stream(this.header(stream, 1)[0]);
    // Arrays may share their bytes, so plain ones are counted too.
    if (!this.compressor) this.files.expand(bytes.length);
    const values = decodeValues(bytes, type, this.littleEndian);
    if (count === undefined) return values;
    if (!(count >= 0 && count <= values.length)) {
      this.fail(array, `has ${values.length} values where ${count} are needed`);
    }
    return values.subarray(0, count);
  }

  fail(tag: Tag, fault: string): never {
    const name = tag.attributes.get('name');
    this.scanner.position = tag.start;
    this.scanner.fail(`<${tag.name}>${name ? ` ${quoted(name)}` : ''} ${fault}.`);
  }

  private countWords({ start, end }: Tag): number {
    const { bytes } = this.scanner;
    let count = 0;
    for (let at = start; at < end; at++)
      if (bytes[at] > 32 && (at === start || bytes[at - 1] <= 32)) count++;
    return count;
  }

  private appendedStream(array: Tag): Stream {
    const { scanner, appended } = this;
    const offset = Number(array.attributes.get('offset'));
    const marker = appended ? scanner.find('_', appended.start) : -1;
    if (marker < 0 || !Number.isInteger(offset) || offset < 0) {
      this.fail(array, 'refers to appended data that are not there');
    }
    return appended?.attributes.get('encoding') === 'base64'
      ? base64Stream(scanner, marker + 1 + offset, scanner.bytes.length)
      : rawStream(scanner, marker + 1 + offset);
  }

  private header(stream: Stream, count: number): number[] {
    const { headerBytes, littleEndian } = this;
    const view = viewOf(stream(count * headerBytes));
    return Array.from({ length: count }, (_, i) =>
      headerBytes === 4
        ? view.getUint32(4 * i, littleEndian)
        : Number(view.getBigUint64(8 * i, littleEndian)),
    );
  }

  /** The header: blocks, the size of each, the size of the last if less, their compressed sizes. */
  private inflate(array: Tag, stream: Stream): Uint8Array {
    if (!/zlib/i.test(this.compressor)) {
      this.fail(array, `is compressed by ${quoted(this.compressor)}. Save the file with zlib`);
    }
    const [blocks, blockSize, lastSize] = this.header(stream, 3);
    const sizes = this.header(stream, blocks);
    const packed = stream(sizes.reduce((sum, size) => sum + size, 0));
    const length = blocks === 0 ? 0 : (blocks - 1) * blockSize + (lastSize || blockSize);
    this.files.expand(length);
    if (length > GREATEST_RATIO * packed.length) this.fail(array, 'claims more than it can hold');

    const bytes = new Uint8Array(length);
    let from = 0;
    sizes.forEach((size, block) => {
      const end = block + 1 < blocks ? (block + 1) * blockSize : length;
      unzlibInto(bytes.subarray(block * blockSize, end), packed.subarray(from, (from += size)));
    });
    return bytes;
  }
}
