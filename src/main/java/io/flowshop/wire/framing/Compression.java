package io.flowshop.wire.framing;

import static io.flowshop.text.Wording.quote;

import io.flowshop.text.Wording;
import io.flowshop.wire.codec.MalformedException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.snappy.SnappyCompressorInputStream;
import org.apache.commons.compress.compressors.zstandard.ZstdCompressorInputStream;
import org.tukaani.xz.XZInputStream;

/** Undoes each codec of Avro's specification as a stream, so that a small bomb stops at the size limit. */
final class Compression {
    private static final int LEAST_SNAPPY_WINDOW = 1 << 16;

    /** Enough for the dictionary of xz's highest preset. */
    private static final int XZ_MEMORY_KIB = 66 << 10;

    private Compression() {}

    static byte[] undo(String codec, byte[] block, MessageType type) {
        var inflater = new Inflater(true);
        try (InputStream in = open(codec, block, inflater, type)) {
            byte[] datum = in.readNBytes(type.maxBytes() + 1);
            if (datum.length > type.maxBytes()) {
                throw type.tooLarge("unpacks to more than the bytes allowed");
            }
            if (codec.equals("snappy")) {
                checkTrailer(block, datum);
            }
            return datum;
        } catch (MalformedException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new MalformedException("The container file's " + codec + " block is damaged ("
                    + Wording.printable(String.valueOf(e.getMessage()), 120) + "). Write the file again.");
        } finally {
            inflater.end();
        }
    }

    private static InputStream open(String codec, byte[] block, Inflater inflater, MessageType type)
            throws IOException {
        var in = new ByteArrayInputStream(block);
        return switch (codec) {
            case "null" -> in;
            case "deflate" -> new InflaterInputStream(in, inflater);
            case "snappy" -> new SnappyCompressorInputStream(in, snappyWindow(block, type));
            case "zstandard" -> new ZstdCompressorInputStream(in);
            case "bzip2" -> new BZip2CompressorInputStream(in);
            case "xz" -> new XZInputStream(in, XZ_MEMORY_KIB);
            default ->
                throw new MalformedException("The container file's codec is " + quote(codec)
                        + ". Use null, deflate, snappy, zstandard, bzip2 or xz.");
        };
    }

    /** A block may refer back to its very start. It begins with its length, which it cannot reach by more than 22 bytes for each of its own. */
    private static int snappyWindow(byte[] block, MessageType type) {
        long length = 0;
        for (int i = 0; i < 5 && (i == 0 || block[i - 1] < 0); i++) {
            length |= (block[i] & 0x7FL) << (7 * i);
        }
        if (length > type.maxBytes()) {
            throw type.tooLarge("unpacks to more than the bytes allowed");
        }
        return (int) Math.max(LEAST_SNAPPY_WINDOW, Math.min(length, 22L * block.length));
    }

    /** Avro follows a snappy block with the CRC-32 of what it holds. */
    private static void checkTrailer(byte[] block, byte[] datum) throws IOException {
        var crc = new CRC32();
        crc.update(datum);
        if (ByteBuffer.wrap(block).getInt(block.length - Integer.BYTES) != (int) crc.getValue()) {
            throw new IOException("its checksum is wrong");
        }
    }
}
