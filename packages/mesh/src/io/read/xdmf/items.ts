import { quoted } from '../../text.ts';
import type { Files } from '../files.ts';
import { product, type Store } from '../stores/store.ts';
import type { Tag } from '../vtk/markup.ts';
import { decodeValues, parseValues, scalarType, type Values } from '../vtk/scalars.ts';
import type { XdmfDocument } from './document.ts';

/** The `DataItem` elements of an XDMF file: text, HDF5 data sets or raw files. */
export class DataItems {
  private readonly document: XdmfDocument;
  private readonly files: Files;
  private readonly stores = new Map<string, Store>();

  constructor(document: XdmfDocument, files: Files) {
    this.document = document;
    this.files = files;
  }

  /** Those of a geometry, a topology or an attribute. There is at least one. */
  of(parent: Tag): Tag[] {
    const items = this.document.children(parent, 'DataItem');
    return items.length > 0 ? items : this.document.fail(parent, 'has no <DataItem>');
  }

  /** The same for two elements that hold the same data. */
  identity(parent: Tag): Tag | string {
    const [item] = this.of(parent);
    return formatOf(item) === 'XML' ? item : this.document.text(item);
  }

  shape(item: Tag): number[] {
    const sizes = (item.attributes.get('dimensions') ?? '').trim().split(/\s+/);
    if (sizes.every((size) => /^\d+$/.test(size))) return sizes.map(Number);
    return this.document.fail(item, 'has bad Dimensions');
  }

  read(item: Tag): Values {
    const { document } = this;
    const kind = item.attributes.get('itemtype') ?? 'Uniform';
    if (kind.toLowerCase() !== 'uniform') {
      document.fail(
        item,
        `is a ${quoted(kind)}, which is not read. Save the mesh from ParaView as .vtu`,
      );
    }
    const count = product(this.shape(item));
    const format = formatOf(item);
    const values =
      format === 'XML'
        ? this.text(item, count)
        : format === 'HDF'
          ? this.stored(item)
          : format === 'BINARY'
            ? this.raw(item, count)
            : document.fail(item, `has the format ${quoted(format)}, which is not read`);
    if (values.length === count) return values;
    return document.fail(item, `has ${values.length} values where its Dimensions give ${count}`);
  }

  /** As reals whatever their type, which DOLFINx leaves out. */
  private text(item: Tag, count: number): Values {
    const { scanner } = this.document;
    scanner.position = item.start;
    const values = parseValues(scanner, count, { kind: 'float', bytes: 8 });
    scanner.refuseNumber('a <DataItem> holds more numbers than its Dimensions announce.');
    return values;
  }

  private stored(item: Tag): Values {
    const { document, files } = this;
    // The colon after a drive's letter belongs to the file's name.
    const [, file, path] =
      /^((?:[a-z]:[\\/](?=.*:))?[^:]+):(.+)$/is.exec(document.text(item)) ??
      document.fail(item, 'must hold FILE:PATH');
    document.scanner.position = item.start;
    const store =
      this.stores.get(file) ?? files.store({ bytes: files.raw(document.scanner, file), file });
    this.stores.set(file, store);
    const array =
      store.array(path) ?? document.fail(item, `needs ${quoted(path)}, which ${file} lacks`);
    const bytes = array.bytes();
    files.expand(bytes.length);
    return decodeValues(bytes, array.type, array.littleEndian);
  }

  private raw(item: Tag, count: number): Values {
    const { document } = this;
    const { attributes } = item;
    const name = (
      attributes.get('numbertype') ??
      attributes.get('datatype') ??
      'Float'
    ).toLowerCase();
    const bytes = name.endsWith('char') ? 1 : Number(attributes.get('precision') ?? 4);
    const type =
      scalarType(`${name.replace('char', 'int')}${8 * bytes}`) ??
      document.fail(item, `has the unknown type ${quoted(name)}`);
    document.scanner.position = item.start;
    const data = this.files
      .raw(document.scanner, document.text(item))
      .subarray(Number(attributes.get('seek') ?? 0));
    return decodeValues(data.subarray(0, bytes * count), type, attributes.get('endian') !== 'Big');
  }
}

const formatOf = ({ attributes }: Tag) => attributes.get('format')?.toUpperCase() ?? 'XML';
