package io.flowshop.wire.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.util.Arrays;

/** Stops a writer as soon as it passes a size. A result repeats names, so it can dwarf its request. */
public final class BoundedBuffer extends OutputStream {
    /** As much as an array can hold. */
    public static final int UNBOUNDED = Integer.MAX_VALUE - 8;

    private final int maxBytes;
    private byte[] bytes = {};
    private int count;

    public BoundedBuffer(int maxBytes) {
        this.maxBytes = maxBytes;
    }

    @Override
    public void write(int value) {
        makeRoom(1);
        bytes[count++] = (byte) value;
    }

    @Override
    public void write(byte[] more, int offset, int length) {
        makeRoom(length);
        System.arraycopy(more, offset, bytes, count, length);
        count += length;
    }

    public byte[] toByteArray() {
        return Arrays.copyOf(bytes, count);
    }

    public String toText() {
        return new String(bytes, 0, count, UTF_8);
    }

    private void makeRoom(int length) {
        if (length > bytes.length - count) {
            if (length > maxBytes - count) {
                throw new TooLargeException(maxBytes);
            }
            bytes = Arrays.copyOf(bytes, (int) Math.min(maxBytes, 2L * count + length + 4096));
        }
    }
}
