package io.flowshop.cli;

import io.flowshop.model.Diagnostic;
import io.flowshop.model.Result;
import io.flowshop.model.check.Code;
import io.flowshop.wire.Reading;
import io.flowshop.wire.RequestStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** What {@code solve} and {@code submit} read. */
final class RequestFiles {
    private static final String STANDARD_INPUT = "-";
    private static final Diagnostic EMPTY =
            Code.UNREADABLE.at("", "The input is empty. Give a request, like those in examples/requests.");

    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "A request in JSON or Avro, or one JSON request a line. - is standard input.")
    private List<Path> files;

    @Mixin
    private RequestOverrides overrides;

    /** Finds a mistyped name before any work is done. */
    void requireReadable() {
        for (Path file : files) {
            if (!isStandardInput(file) && (Files.isDirectory(file) || !Files.isReadable(file))) {
                throw CommandException.badInput("Cannot read '" + file + "': " + whyUnreadable(file));
            }
        }
    }

    /** Hands over each entry as soon as it is read, so that input of any length takes little memory. */
    void forEach(Terminal terminal, Consumer<Submission> action) {
        for (Path file : files) {
            String name = isStandardInput(file) ? "standard input" : file.toString();
            var holdsAny = new AtomicBoolean();
            try {
                read(file, terminal, reading -> {
                    holdsAny.set(true);
                    action.accept(Submission.of(reading, name, overrides));
                });
            } catch (IOException e) {
                throw CommandException.badInput("Cannot read '" + name + "': " + e.getMessage(), e);
            }
            if (!holdsAny.get()) {
                action.accept(new Submission.Refused(Result.rejected(name, List.of(EMPTY))));
            }
        }
    }

    private void read(Path file, Terminal terminal, Consumer<Reading> action) throws IOException {
        try (InputStream in = isStandardInput(file) ? terminal.in() : Files.newInputStream(file)) {
            RequestStream.forEach(in, action);
        }
    }

    private static boolean isStandardInput(Path file) {
        return file.toString().equals(STANDARD_INPUT);
    }

    private static String whyUnreadable(Path file) {
        if (Files.isDirectory(file)) {
            return "it is a folder. Name the files in it.";
        }
        return Files.exists(file) ? "permission is denied." : "there is no such file.";
    }
}
