import { findChunks, sampleBytes } from "./chunks.ts";
import { type ByteSource, damaged, peek, unsupported } from "./decoder.ts";
import { examinePadding } from "./padding.ts";
import type { Encoding, PcmLayout } from "./pcm.ts";

const ENCODINGS: Record<number, Encoding> = { 1: "signed", 3: "float", 6: "a-law", 7: "mu-law" };
const EXTENSIBLE = 0xfffe;
/** In RF64, the size of the data chunk when the real one is in the ds64 chunk. */
const SIZE_IS_ELSEWHERE = 0xffffffff;

/** Reads the header of a RIFF, RIFX or RF64 file. */
export function wavLayout(source: ByteSource, origin: number, magic: string): PcmLayout {
  const littleEndian = magic !== "RIFX";
  const large = magic === "RF64" || magic === "BW64";
  const chunks = findChunks(source, origin, littleEndian, ["fmt ", "data", ...(large ? ["ds64"] : [])]);
  const format = chunks.get("fmt ");
  const data = chunks.get("data");
  if (!format || format.size < 16) throw damaged(source, "it does not say its format");
  if (!data) throw damaged(source, "it has no samples");

  const fields = peek(source, format.start, 28);
  const view = new DataView(fields.buffer, fields.byteOffset, fields.length);
  const word = (offset: number): number => view.getUint16(offset, littleEndian);
  const tag = word(0) === EXTENSIBLE && format.size >= 26 ? word(24) : word(0);
  const encoding = ENCODINGS[tag];
  if (!encoding) throw unsupported(source, `a compressed WAV file (format 0x${tag.toString(16)})`);

  const channels = word(2);
  const bytesPerSample = Math.ceil(word(14) / 8);
  const sizes = chunks.get("ds64");
  const claimed =
    sizes && data.size === SIZE_IS_ELSEWHERE ? Number(peek(source, sizes.start + 8, 8).readBigUInt64LE()) : data.size;
  const layout: PcmLayout = {
    channels,
    sampleRate: view.getUint32(4, littleEndian),
    encoding: encoding === "signed" && bytesPerSample === 1 ? "unsigned" : encoding,
    bytesPerSample,
    littleEndian,
    start: data.start,
    bytes: sampleBytes(source, data.start, claimed, littleEndian),
  };
  if (layout.encoding !== "signed" || bytesPerSample < 2 || bytesPerSample > 4) return layout;
  // 24 bits may sit in 4 bytes, which only the block size tells; but some programs get the block size wrong.
  if (bytesPerSample < 4 && word(12) === 4 * channels) return inWideWords(source, layout, word(14));
  const bits = (word(0) === EXTENSIBLE && word(18)) || word(14);
  if (bits < 8 || bits >= 8 * bytesPerSample) return layout;
  // This header is a standard one, so it is believed unless the samples rule that out.
  const { top, bottom } = examinePadding(source, layout, bits);
  return bottom && !top ? { ...layout, lowBits: bits, irregular: true } : layout;
}

/** No standard covers this header, so only the samples can say what it means. */
function inWideWords(source: ByteSource, packed: PcmLayout, bits: number): PcmLayout {
  const wide = { ...packed, bytesPerSample: 4, irregular: true };
  const { top, bottom, silent } = examinePadding(source, wide, bits);
  if (top !== bottom) return top ? wide : { ...wide, lowBits: bits };
  if (packed.bytesPerSample === 2) return packed;
  if (silent) return wide;
  throw damaged(source, `it has ${bits}-bit samples in 4 bytes each, and nothing shows at which end of them`);
}
