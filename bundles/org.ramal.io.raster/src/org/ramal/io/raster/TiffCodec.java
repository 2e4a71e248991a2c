package org.ramal.io.raster;

import static org.ramal.io.raster.ImageImporter.MESSAGES;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.zip.InflaterInputStream;
import org.apache.commons.imaging.common.PackBits;
import org.apache.commons.imaging.mylzw.MyLzwDecompressor;
import org.ramal.text.UserException;

/** The compressions of a TIFF's strips and tiles that are read. */
enum TiffCodec {
    NONE,
    LZW,
    DEFLATE,
    PACK_BITS;

    private static final Map<Long, TiffCodec> READ =
            Map.of(1L, NONE, 5L, LZW, 8L, DEFLATE, 32_946L, DEFLATE, 32_773L, PACK_BITS);
    private static final Map<Long, String> OTHERS = Map.of(
            7L, "JPEG", 34_712L, "JPEG 2000", 34_887L, "LERC", 34_925L, "LZMA", 50_000L, "ZSTD", 50_001L, "WebP");

    static TiffCodec of(TiffDirectory tags) throws IOException, UserException {
        long code = tags.number(TiffTag.COMPRESSION, 1);
        if (!READ.containsKey(code)) {
            throw new UserException(MESSAGES.text(
                    "tiff-compression", tags.file().path(), OTHERS.getOrDefault(code, String.valueOf(code))));
        }
        return READ.get(code);
    }

    /** Gives about as many bytes as are expected, or fewer where the data ends early. */
    byte[] unpack(byte[] packed, int expected) throws IOException {
        return switch (this) {
            case NONE -> packed;
            case LZW ->
                new MyLzwDecompressor(Byte.SIZE, ByteOrder.BIG_ENDIAN, true)
                        .decompress(new ByteArrayInputStream(packed), expected);
            case PACK_BITS -> PackBits.decompress(packed, expected);
            case DEFLATE -> {
                try (InputStream stream = new InflaterInputStream(new ByteArrayInputStream(packed))) {
                    // Asking for one more byte reaches the checksum.
                    yield stream.readNBytes(expected + 1);
                }
            }
        };
    }
}
