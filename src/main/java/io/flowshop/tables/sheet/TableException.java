package io.flowshop.tables.sheet;

import io.flowshop.model.Diagnostic;
import io.flowshop.text.Wording;
import io.flowshop.validation.Code;
import java.util.ArrayList;
import java.util.List;

/** A file that cannot be read as the table it should be. */
public final class TableException extends Exception {
    private final transient List<Diagnostic> errors;
    private final transient List<Diagnostic> warnings = new ArrayList<>();

    public TableException(List<Diagnostic> errors) {
        super(errors.get(0).path() + ": " + errors.get(0).message());
        this.errors = List.copyOf(errors);
    }

    public TableException(Code code, String place, String message) {
        this(List.of(code.at(place, message)));
    }

    public TableException(Code code, String place, String message, Exception cause) {
        this(code, place, message);
        initCause(cause);
    }

    /** Of a table that is too large. The message has {@code %s} in the limit's place. */
    public static TableException beyond(long limit, String place, String message) {
        return new TableException(Code.LIMIT_EXCEEDED, place, message.formatted(Wording.number(limit)));
    }

    /** Each path names the file, and the row and column where there is one. */
    public List<Diagnostic> errors() {
        return errors;
    }

    /** Adds what had been noticed before. A sheet or a setting that was not read may be the cause. */
    public TableException after(List<Diagnostic> earlier) {
        warnings.addAll(0, earlier);
        return this;
    }

    /** With advice after the first error, if that is about a header. */
    public TableException advising(String advice) {
        Diagnostic first = errors.get(0);
        if (advice.isEmpty() || !first.code().equals(Code.BAD_HEADER.name())) {
            return this;
        }
        var advised = new ArrayList<>(errors);
        advised.set(0, Code.BAD_HEADER.at(first.path(), first.message() + advice));
        return new TableException(advised).after(warnings);
    }

    public List<Diagnostic> warnings() {
        return List.copyOf(warnings);
    }
}
