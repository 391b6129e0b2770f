package io.flowshop.wire.framing;

import java.io.IOException;
import java.io.Reader;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * Cuts text into JSON documents by their brackets, without parsing them.
 *
 * <p>A broken document must not swallow those after it, so a line that plainly opens a request ends whatever is still
 * open. Nor should one broken indented document count as many, so stray lines only stand alone among one-line documents.
 */
public final class JsonSplitter {
    private static final Pattern REQUEST_FIELD = Pattern.compile("\"(requestId|stages)\"\\s*:");

    /** A byte-order mark where files were joined, as a character and as Latin-1 carries it; and DOS's end of file. */
    private static final Pattern FILE_SEAM = Pattern.compile("^(\uFEFF|\u00EF\u00BB\u00BF|\\x1A)");

    private final int maxLength;
    private final ObjIntConsumer<Supplier<String>> action;

    private final StringBuilder pending = new StringBuilder();
    private final StringBuilder document = new StringBuilder();
    private int lineNumber = 1;
    private int firstLine;
    private int depth;

    /** The document so far is not an object, and runs until a line opens one. */
    private boolean stray;

    private boolean lastWasOneLine;

    /** A document did not fit in memory, and the rest of it is passed over until a line opens another. */
    private boolean skipping;

    private boolean atLineStart = true;

    /**
     * The action gets each document and its first line's number. One that is too long comes cut, but still too long. Asking for
     * one that did not fit in memory throws that error.
     */
    public JsonSplitter(int maxLength, ObjIntConsumer<Supplier<String>> action) {
        this.maxLength = maxLength;
        this.action = action;
    }

    public void split(Reader text) throws IOException {
        char[] buffer = new char[8192];
        for (int length = text.read(buffer); length >= 0; length = text.read(buffer)) {
            int start = 0;
            for (int end = 0; end <= length; end++) {
                if (end == length || buffer[end] == '\n') {
                    feed(buffer, start, end, end < length);
                    start = end + 1;
                }
            }
        }
        feed(buffer, 0, 0, true);
        emit();
    }

    private void feed(char[] buffer, int start, int end, boolean endsLine) {
        skipping &= !(atLineStart && start < end && buffer[start] == '{');
        try {
            if (!skipping) {
                pending.append(buffer, start, Math.min(end - start, maxLength + 1 - pending.length()));
                if (endsLine) {
                    take();
                }
            }
        } catch (OutOfMemoryError e) {
            release(pending);
            release(document);
            depth = 0;
            stray = false;
            skipping = true;
            action.accept(
                    () -> {
                        throw e;
                    },
                    lineNumber);
        }
        atLineStart = endsLine || (atLineStart && start == end);
        lineNumber += endsLine ? 1 : 0;
    }

    /** Empties a buffer and frees its room, which solving may need. */
    private static void release(StringBuilder buffer) {
        buffer.setLength(0);
        buffer.trimToSize();
    }

    private void take() {
        String line = FILE_SEAM.matcher(pending.toString()).replaceFirst("");
        release(pending);
        if (line.startsWith("{")
                && (stray || (depth > 0 && REQUEST_FIELD.matcher(line).find()))) {
            emit();
        }
        for (int start = 0; start >= 0; ) {
            start = takeFrom(line, start);
        }
    }

    /** Returns where the line's next document starts, or -1. */
    private int takeFrom(String line, int start) {
        if (document.isEmpty()) {
            int first = skipSpace(line, start);
            if (first == line.length()) {
                return -1;
            }
            firstLine = lineNumber;
            stray = line.charAt(first) != '{';
        } else {
            append("\n", 0, 1);
        }
        int end = stray ? line.length() : skipSpace(line, scan(line, start));
        boolean more = end < line.length() && line.charAt(end) == '{';
        append(line, start, more ? end : line.length());
        if (stray ? lastWasOneLine : depth == 0 || line.length() > maxLength) {
            emit();
        }
        return more ? end : -1;
    }

    /** Returns the index after the bracket that closes the document, or the line's length. */
    private int scan(String line, int start) {
        boolean quoted = false;
        int at = start;
        while (at < line.length()) {
            char next = line.charAt(at++);
            if (quoted) {
                at += next == '\\' ? 1 : 0;
                quoted = next != '"';
            } else if (next == '"') {
                quoted = true;
            } else if (next == '{' || next == '[') {
                depth++;
            } else if ((next == '}' || next == ']') && --depth == 0) {
                return at;
            }
        }
        return line.length();
    }

    private void append(String text, int start, int end) {
        document.append(text, start, Math.min(end, start + maxLength + 1 - document.length()));
    }

    private void emit() {
        if (!document.isEmpty()) {
            String text = document.toString();
            release(document);
            lastWasOneLine = text.indexOf('\n') < 0;
            depth = 0;
            stray = false;
            action.accept(() -> text, firstLine);
        }
    }

    private static int skipSpace(String line, int start) {
        int at = start;
        while (at < line.length() && Character.isWhitespace(line.charAt(at))) {
            at++;
        }
        return at;
    }
}
