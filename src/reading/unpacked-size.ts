import type JSZip from 'jszip';

const MOST_BYTES_UNPACKED = 500 * 1024 * 1024;

/** What JSZip's parts have, and its types leave out. It reads the declared size as a signed number. */
interface Part {
  readonly _data?: { readonly uncompressedSize?: number };
  internalStream(type: 'uint8array'): JSZip.JSZipStreamHelper<Uint8Array>;
}

/** The sizes that an archive declares need not be true, so a small sum is checked by unpacking and counting. */
export async function unpacksOverTheLimit(zip: JSZip): Promise<boolean> {
  const parts = Object.values(zip.files) as unknown as Part[];
  const declared = parts.reduce((sum, { _data }) => sum + ((_data?.uncompressedSize ?? 0) >>> 0), 0);
  let unpacked = 0;
  const isOver = () => Math.max(declared, unpacked) > MOST_BYTES_UNPACKED;
  for (const part of parts) {
    if (isOver()) break;
    await new Promise<void>((resolve, reject) => {
      const stream = part.internalStream('uint8array');
      const count = ({ length }: Uint8Array) => {
        unpacked += length;
        if (!isOver()) return;
        stream.pause();
        resolve();
      };
      stream.on('data', count).on('end', resolve).on('error', reject).resume();
    });
  }
  return isOver();
}
