package io.flowshop.wire;

import java.io.ByteArrayOutputStream;

/** Stops a writer as soon as it passes a size. A result repeats names, so it can dwarf its request. */
final class BoundedBuffer extends ByteArrayOutputStream {
    /** As much as an array can hold. */
    static final int UNBOUNDED = Integer.MAX_VALUE - 8;

    private final int maxBytes;

    BoundedBuffer(int maxBytes) {
        super(4096);
        this.maxBytes = maxBytes;
    }

    @Override
    public synchronized void write(int value) {
        makeRoom(1);
        super.write(value);
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) {
        makeRoom(length);
        super.write(bytes, offset, length);
    }

    private void makeRoom(int length) {
        if (length > maxBytes - count) {
            throw new TooLargeException(maxBytes);
        }
    }
}
