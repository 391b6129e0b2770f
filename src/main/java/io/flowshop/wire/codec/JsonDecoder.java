package io.flowshop.wire.codec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import io.flowshop.text.TextEncoding;
import io.flowshop.validation.Limits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.util.BitSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Walks JSON in any encoding that {@link TextEncoding} knows, without building a tree. */
public final class JsonDecoder implements Decoder {
    // Map keys are users' text, so they stay out of tables that outlive the request.
    private static final JsonFactory JSON = JsonFactory.builder()
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.MAX_NESTING)
                    .build())
            .build();

    /** The keys of Avro's union wrappers: a named type begins with a capital, or has a namespace. */
    private static final Pattern NAMED_TYPE = Pattern.compile("[A-Z]\\w*|\\w+\\.[\\w.]+");

    private static final Set<String> UNNAMED_TYPES =
            Set.of("boolean", "int", "long", "float", "double", "string", "bytes", "array");

    private static final char REPLACEMENT = '\uFFFD';

    private final JsonParser parser;
    private final RecentStrings recent = new RecentStrings();
    private final byte[] bytes;
    private final int firstLine;

    /** The depths at which the open object is a union's wrapper. */
    private final BitSet wrappers = new BitSet();

    /** Set where the cursor stands at an object, and the parser has gone on to its first field's value or its end. */
    private boolean ahead;

    private @Nullable String firstField;

    /** Errors count lines from {@code firstLine}, for JSON that was cut out of a longer file. */
    public JsonDecoder(byte[] bytes, int firstLine) {
        this.bytes = bytes;
        this.firstLine = firstLine;
        var encoding = TextEncoding.of(bytes);
        if (encoding.isGuess()) {
            refuseDamagedUtf8(new String(bytes, UTF_8));
        }
        var text = new ByteArrayInputStream(bytes, encoding.markLength(), bytes.length);
        try {
            parser = JSON.createParser(
                    new InputStreamReader(text, encoding.charset().newDecoder()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (next() != JsonToken.START_OBJECT) {
            throw malformed("it does not begin with '{'. Give an object, or several with one on each line");
        }
    }

    /** Whether the first character, past a byte-order mark and white space, opens an object. */
    public static boolean opensObject(byte[] bytes) {
        if (bytes.length > 0 && bytes[0] == '{') {
            return true;
        }
        TextEncoding encoding = TextEncoding.evident(bytes).orElse(new TextEncoding(ISO_8859_1, 0));
        var rest = new ByteArrayInputStream(bytes, encoding.markLength(), bytes.length);
        try (var text = new InputStreamReader(rest, encoding.charset())) {
            int next;
            do {
                next = text.read();
            } while (next == ' ' || next == '\t' || next == '\n' || next == '\r');
            return next == '{';
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** To take UTF-8 with one stray byte for Windows-1252 would garble every other accent without a word. */
    private void refuseDamagedUtf8(String text) {
        if (text.chars().anyMatch(character -> character > 0x7F && character != REPLACEMENT)) {
            long lines = text.chars()
                    .takeWhile(character -> character != REPLACEMENT)
                    .filter(character -> character == '\n')
                    .count();
            throw new MalformedException("The JSON is UTF-8, but line " + (firstLine + lines)
                    + " has a byte that is not. Retype that character, and save the file as UTF-8.");
        }
    }

    @Override
    public Kind kind() {
        if (ahead) {
            return Kind.OBJECT;
        }
        return switch (parser.currentToken()) {
            case START_OBJECT -> Kind.OBJECT;
            case START_ARRAY -> Kind.LIST;
            case VALUE_STRING -> Kind.TEXT;
            case VALUE_NUMBER_INT ->
                parse(JsonParser::getNumberType) == JsonParser.NumberType.BIG_INTEGER ? Kind.NUMBER : Kind.WHOLE;
            case VALUE_NUMBER_FLOAT -> Kind.NUMBER;
            case VALUE_TRUE, VALUE_FALSE -> Kind.BOOLEAN;
            default -> Kind.NULL;
        };
    }

    @Override
    public boolean truth() {
        return parser.currentToken() == JsonToken.VALUE_TRUE;
    }

    @Override
    public long whole() {
        return parse(JsonParser::getLongValue);
    }

    @Override
    public String number() {
        return text();
    }

    @Override
    public String text() {
        return recent.share(parse(JsonParser::getText));
    }

    @Override
    public void unwrap(boolean objectWanted) {
        if (parser.currentToken() != JsonToken.START_OBJECT) {
            return;
        }
        int depth = parser.getParsingContext().getNestingDepth();
        String field = parse(JsonParser::currentName);
        firstField = nextField();
        if (firstField != null && (objectWanted ? wrapsObject(firstField, field) : wrapsOther(firstField))) {
            wrappers.set(depth);
        } else {
            ahead = true;
        }
    }

    /** No map of the contract holds objects, so a resource that is called "long" or "map" is not mistaken for one. */
    private boolean wrapsObject(String key, @Nullable String field) {
        return kind() == Kind.OBJECT
                && (key.equals("map") || key.contains(".") || (key.equalsIgnoreCase(field) && !key.equals(field)));
    }

    private boolean wrapsOther(String key) {
        return UNNAMED_TYPES.contains(key)
                || (kind() == Kind.TEXT && NAMED_TYPE.matcher(key).matches());
    }

    @Override
    public void enter() {}

    @Override
    public boolean nextItem() {
        return next() != JsonToken.END_ARRAY;
    }

    @Override
    public @Nullable String nextField() {
        if (ahead) {
            ahead = false;
            return firstField;
        }
        if (next() == JsonToken.END_OBJECT) {
            return null;
        }
        String name = text();
        next();
        return name;
    }

    @Override
    public void skip() {
        if (ahead) {
            while (nextField() != null) {
                skip();
            }
        } else {
            parse(JsonParser::skipChildren);
        }
    }

    @Override
    public Decoder restarted() {
        return new JsonDecoder(bytes, firstLine);
    }

    @Override
    public void finish() {
        if (next() != null) {
            throw malformed("more follows the closing '}'. Remove it, or a bracket too many before it");
        }
        try {
            parser.close(); // Hands its buffers on to the next parser.
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private @Nullable JsonToken next() {
        int depth = parser.getParsingContext().getNestingDepth();
        if (wrappers.get(depth)) {
            wrappers.clear(depth);
            if (parse(JsonParser::nextToken) != JsonToken.END_OBJECT) {
                throw malformed(
                        "this object names a type, as a union does in Avro's JSON, and then has more fields. Correct its first field's name");
            }
        }
        return parse(JsonParser::nextToken);
    }

    private <T> T parse(Step<T> step) {
        try {
            return step.take(parser);
        } catch (CharacterCodingException e) {
            throw new MalformedException("The JSON has bytes that its encoding does not allow. Save it as UTF-8.");
        } catch (JsonProcessingException e) {
            if (parser.getParsingContext().getNestingDepth() > Limits.MAX_NESTING) {
                throw MalformedException.tooDeep();
            }
            throw malformed(JsonSyntax.explain(e.getOriginalMessage()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private MalformedException malformed(String why) {
        JsonLocation at = parser.currentLocation();
        return new MalformedException("The JSON cannot be read at line " + (firstLine + at.getLineNr() - 1)
                + ", column " + at.getColumnNr() + ": " + why + ".");
    }

    private interface Step<T> {
        T take(JsonParser parser) throws IOException;
    }
}
