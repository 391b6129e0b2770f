package io.flowshop.wire.framing;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.flowshop.wire.codec.AvroBytes;
import io.flowshop.wire.codec.MalformedException;
import io.flowshop.wire.codec.WriterType;
import java.util.Arrays;
import java.util.List;

/**
 * An Avro container file that holds one record. Avro's own reader allocates whatever size a block declares and
 * decompresses without a limit, so it is not used.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and handed straight to one reader.
record ContainerFile(WriterType schema, byte[] datum) {
    static final byte[] MAGIC = {'O', 'b', 'j', 1};
    private static final int SYNC_BYTES = 16;

    private record Header(String schema, String codec) {}

    static ContainerFile open(byte[] file, MessageType type) {
        var bytes = new AvroBytes(file, MAGIC.length);
        Header header = header(bytes);
        byte[] sync = bytes.readFixed(SYNC_BYTES);
        byte[] onlyBlock = null;
        while (bytes.remaining() > 0) {
            long records = bytes.readLong();
            byte[] block = bytes.readFixed(bytes.readLong());
            if (!Arrays.equals(sync, bytes.readFixed(SYNC_BYTES))) {
                throw bytes.malformed("a block does not end with the file's sync marker");
            }
            if (records == 1 && onlyBlock == null) {
                onlyBlock = block;
            } else if (records != 0) {
                throw notOne("more than one record", type);
            }
        }
        if (onlyBlock == null) {
            throw notOne("no record", type);
        }
        return new ContainerFile(
                WriterType.parse(List.of(header.schema())), Compression.undo(header.codec(), onlyBlock, type));
    }

    private static Header header(AvroBytes bytes) {
        String schema = "";
        String codec = "null";
        for (int count = bytes.readCount(); count > 0; count = bytes.readCount()) {
            for (int i = 0; i < count; i++) {
                String key = bytes.readString();
                byte[] value = bytes.readFixed(bytes.readLong());
                schema = key.equals("avro.schema") ? new String(value, UTF_8) : schema;
                codec = key.equals("avro.codec") ? new String(value, UTF_8) : codec;
            }
        }
        return new Header(schema, codec);
    }

    private static MalformedException notOne(String found, MessageType type) {
        return new MalformedException(
                "The container file holds " + found + ". Put exactly one " + type.schemaName() + " in each.");
    }
}
