package io.flowshop.cli.io;

import io.flowshop.model.Diagnostic;
import io.flowshop.text.Printable;
import io.flowshop.text.Screen;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * What a command sees of its process.
 *
 * @param out for data. It is buffered: flush what must be seen before the command ends.
 * @param err for progress and notes, flushed by {@code println}
 * @param screen asked only when something is to be drawn
 */
public record Terminal(
        InputStream in,
        PrintWriter out,
        PrintWriter err,
        Map<String, String> environment,
        Supplier<Screen> screen,
        InstantSource clock) {
    public static final String OUTPUT_LOST = "Standard output is closed or full, so the output is incomplete.";

    /** What the user typed to start the program, such as {@code ./flowshop}, for hints that can be pasted. */
    public String command() {
        return Printable.of(environment.getOrDefault("FLOWSHOP_COMMAND", "flowshop"));
    }

    /** Writes a line on standard output, to be seen at once. */
    public void announce(Object line) {
        out.println(line);
        out.flush();
    }

    /** Writes a line on standard error. */
    public void note(String line) {
        err.println(line);
    }

    public void warn(List<Diagnostic> warnings) {
        warnings.forEach(warning -> warn(line(warning)));
    }

    public void warn(String message) {
        note("flowshop: warning: " + Printable.of(message));
    }

    /** An error or a warning, for a person. */
    public static String line(Diagnostic diagnostic) {
        return Printable.of((diagnostic.path().isEmpty() ? "" : diagnostic.path() + ": ") + diagnostic.message());
    }

    /** The process's own streams, written in UTF-8 whatever the locale. */
    public static Terminal system() {
        return new Terminal(
                System.in,
                new PrintWriter(new FileOutputStream(FileDescriptor.out), false, StandardCharsets.UTF_8),
                new PrintWriter(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8),
                System.getenv(),
                () -> ScreenProbe.measure(System.getenv()),
                InstantSource.system());
    }
}
