package io.flowshop.wire.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;

/** Writes Avro binary straight from the model, with no message objects in between. */
public record AvroEncoder(BoundedBuffer out) implements Encoder {
    @Override
    public boolean needsDefaults() {
        return true;
    }

    /** All items go in one block, which an empty one follows. */
    @Override
    public void begin(Shape shape, int size) {
        if (shape != Shape.RECORD && size > 0) {
            whole(size);
        }
    }

    @Override
    public void name(Shape shape, String name) {
        if (shape == Shape.MAP) {
            text(name);
        }
    }

    @Override
    public void end(Shape shape) {
        if (shape != Shape.RECORD) {
            whole(0);
        }
    }

    @Override
    public void nullable(boolean present) {
        whole(present ? 1 : 0);
    }

    @Override
    public void text(String value) {
        byte[] utf8 = value.getBytes(UTF_8);
        whole(utf8.length);
        out.write(utf8, 0, utf8.length);
    }

    @Override
    public void truth(boolean value) {
        out.write(value ? 1 : 0);
    }

    /** A zigzag varint. */
    @Override
    public void whole(long value) {
        long rest = (value << 1) ^ (value >> 63);
        for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
            out.write((int) rest | 0x80);
        }
        out.write((int) rest);
    }

    @Override
    public void decimal(double value) {
        for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
            out.write((int) (Double.doubleToRawLongBits(value) >>> shift));
        }
    }

    @Override
    public void instant(Instant value) {
        whole(value.toEpochMilli());
    }

    @Override
    @SuppressWarnings("EnumOrdinal") // A test holds each enum to its schema's order.
    public void symbol(Enum<?> value) {
        whole(value.ordinal());
    }
}
