package io.flowshop.wire.codec;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;

/** Writes ordinary JSON in UTF-8: no union wrappers, and instants in ISO 8601. */
public final class JsonEncoder implements Encoder {
    /** How much to write, and how to lay it out. */
    public enum Style {
        /** One line with every field, so that a reader needs no defaults. */
        FULL,
        /** One line, without the fields that are null, zero or empty by default. */
        TERSE,
        /** The same, indented for people to edit. */
        PRETTY
    }

    private static final JsonFactory JSON = new JsonFactory();

    private final JsonGenerator json;
    private final Style style;

    public JsonEncoder(BoundedBuffer out, Style style) {
        this.style = style;
        try {
            json = JSON.createGenerator(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (style == Style.PRETTY) {
            json.setPrettyPrinter(new JsonIndenter());
        }
    }

    @Override
    public boolean needsDefaults() {
        return style == Style.FULL;
    }

    @Override
    public void begin(Shape shape, int size) {
        emit(shape == Shape.LIST ? json::writeStartArray : json::writeStartObject);
    }

    @Override
    public void name(Shape shape, String name) {
        emit(() -> json.writeFieldName(name));
    }

    @Override
    public void end(Shape shape) {
        emit(shape == Shape.LIST ? json::writeEndArray : json::writeEndObject);
    }

    @Override
    public void nullable(boolean present) {
        if (!present) {
            emit(json::writeNull);
        }
    }

    @Override
    public void text(String value) {
        emit(() -> json.writeString(value));
    }

    @Override
    public void truth(boolean value) {
        emit(() -> json.writeBoolean(value));
    }

    @Override
    public void whole(long value) {
        emit(() -> json.writeNumber(value));
    }

    @Override
    public void decimal(double value) {
        emit(() -> json.writeNumber(value));
    }

    @Override
    public void instant(Instant value) {
        text(value.toString());
    }

    @Override
    public void symbol(Enum<?> value) {
        text(value.name());
    }

    @Override
    public void finish() {
        emit(json::close);
    }

    private interface Step {
        void run() throws IOException;
    }

    private static void emit(Step step) {
        try {
            step.run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
