package io.flowshop.wire.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/** Avro's primitives over an array. Every declared length is held against what is left before anything is allocated. */
public final class AvroBytes {
    private final byte[] bytes;
    private final RecentStrings recent = new RecentStrings();
    private int position;

    public AvroBytes(byte[] bytes, int position) {
        this.bytes = bytes;
        this.position = position;
    }

    /** Another cursor, at this earlier position. */
    AvroBytes from(int earlier) {
        return new AvroBytes(bytes, earlier);
    }

    int position() {
        return position;
    }

    void rewindTo(int earlier) {
        position = earlier;
    }

    public int remaining() {
        return bytes.length - position;
    }

    /** A zigzag varint, which is how Avro writes both ints and longs. */
    public long readLong() {
        if (position < bytes.length && bytes[position] >= 0) {
            long only = bytes[position++]; // Counts, lengths and branches: most numbers take one byte.
            return (only >>> 1) ^ -(only & 1);
        }
        return readLongOfAnyLength();
    }

    private long readLongOfAnyLength() {
        long value = 0;
        for (int shift = 0; shift < Long.SIZE; shift += 7) {
            byte next = bytes[advance(1)];
            value |= (next & 0x7FL) << shift;
            if (next >= 0 && (shift < 63 || next <= 1)) {
                return (value >>> 1) ^ -(value & 1);
            }
        }
        throw malformed("a number has more than 64 bits");
    }

    /** The index of a union's branch or an enum's symbol. */
    public int readIndex(int choices) {
        long index = readLong();
        if (index < 0 || index >= choices) {
            throw malformed("a union or enum of " + choices + " choices has the index " + index);
        }
        return (int) index;
    }

    /** The number of items in the next block of an array or a map; 0 at its end. */
    public int readCount() {
        long count = readLong();
        if (count < 0) {
            count = -count;
            readLong(); // The block's size, which only serves skipping.
        }
        if (count < 0 || count > remaining()) {
            throw malformed("it declares " + count + " items where " + remaining() + " bytes are left");
        }
        return (int) count;
    }

    public String readString() {
        int start = advance(readLong());
        String known = recent.find(bytes, start, position);
        return known != null ? known : recent.share(decode(start));
    }

    /** The text from there up to the position. */
    private String decode(int start) {
        var text = new String(bytes, start, position - start, UTF_8);
        if (text.indexOf('\uFFFD') >= 0) {
            byte[] again = text.getBytes(UTF_8);
            if (!Arrays.equals(again, 0, again.length, bytes, start, position)) {
                throw malformed("a string is not UTF-8");
            }
        }
        return text;
    }

    public byte[] readFixed(long length) {
        int start = advance(length);
        return Arrays.copyOfRange(bytes, start, position);
    }

    public long readLittleEndian(int length) {
        int start = advance(length);
        long bits = 0;
        for (int i = position - 1; i >= start; i--) {
            bits = bits << 8 | (bytes[i] & 0xFFL);
        }
        return bits;
    }

    /** Returns the position before the move. */
    int advance(long length) {
        if (length < 0 || length > remaining()) {
            throw malformed("a value needs " + length + " bytes where " + remaining() + " are left");
        }
        int start = position;
        position += (int) length;
        return start;
    }

    public MalformedException malformed(String why) {
        return new MalformedException("The Avro data cannot be read at byte " + position + ": " + why
                + ". Check that it is complete, and was written with the schema that its framing names.");
    }
}
