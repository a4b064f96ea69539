// fflate unpacks a zip file without checking it, and does not hand out the checksums.

const ENTRY = 0x02014b50;
const END = 0x06054b50;
const ZIP64_LOCATOR = 0x07064b50;
const IN_ZIP64 = 0xffffffff;

const CRC_OF_BYTE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

/** The CRC-32 that a zip file keeps of each part. */
export function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let place = 0; place < bytes.length; place++)
    crc = (crc >>> 8) ^ CRC_OF_BYTE[(crc ^ bytes[place]) & 255];
  return ~crc >>> 0;
}

/**
 * The checksums of a zip file's parts, in the order of its directory. No checksum covers a part's
 * name, so the directory's copy is compared with that in front of the part.
 * @throws where the directory is damaged.
 */
export function readChecksums(bytes: Uint8Array): number[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const short = (at: number): number => view.getUint16(at, true);
  const long = (at: number): number => view.getUint32(at, true);
  let end = bytes.length - 22;
  while (long(end) !== END) end--;
  const zip64 = end >= 20 && long(end - 20) === ZIP64_LOCATOR ? long(end - 12) : null;
  const count = zip64 === null ? short(end + 8) : long(zip64 + 32);
  const checksums: number[] = [];
  let entry = long(zip64 === null ? end + 16 : zip64 + 48);
  while (long(entry) === ENTRY) {
    const [length, local] = [short(entry + 28), long(entry + 42)];
    const name = bytes.subarray(entry + 46, entry + 46 + length);
    if (local !== IN_ZIP64 && name.some((byte, place) => byte !== bytes[local + 30 + place]))
      throw new Error("A part has two names.");
    checksums.push(long(entry + 16));
    entry += 46 + length + short(entry + 30) + short(entry + 32);
  }
  if (checksums.length !== count) throw new Error("The directory is not whole.");
  return checksums;
}
