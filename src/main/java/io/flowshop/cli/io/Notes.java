package io.flowshop.cli.io;

import io.flowshop.model.Diagnostic;
import io.flowshop.text.Printable;
import java.util.List;

/** Errors and warnings as lines for a person. */
public final class Notes {
    private Notes() {}

    public static void warn(Terminal terminal, List<Diagnostic> warnings) {
        warnings.forEach(warning -> terminal.err().println("flowshop: warning: " + line(warning)));
    }

    public static String line(Diagnostic diagnostic) {
        return Printable.of((diagnostic.path().isEmpty() ? "" : diagnostic.path() + ": ") + diagnostic.message());
    }
}
