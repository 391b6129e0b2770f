package io.flowshop.cli.options;

import io.flowshop.cli.io.InputFiles;
import io.flowshop.cli.io.Submission;
import io.flowshop.model.Diagnostic;
import io.flowshop.model.Result;
import io.flowshop.validation.Code;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** What {@code solve} and {@code submit} read. */
public final class RequestFiles {
    private static final Diagnostic EMPTY =
            Code.UNREADABLE.at("", "The input is empty. Give a request, like those in examples/requests.");

    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description =
                    "A request in JSON or Avro, one JSON request a line, a plant workbook or a routing table (.csv, .xlsx). - is standard input.")
    private List<Path> files;

    @Mixin
    private RequestOverrides overrides;

    @Mixin
    private RequestSource source;

    public void requireReadable() {
        source.requireReadable(files);
    }

    /** Null for each request's own. */
    public @Nullable ZoneId zone() {
        return source.zone();
    }

    public void forEach(Consumer<Submission> action) {
        Consumer<Submission> whole =
                read -> action.accept(read instanceof Submission.Valid valid ? valid.withFloor() : read);
        for (Path file : files) {
            if (!source.forEach(file, InputFiles.isTable(file), overrides::applyTo, whole)) {
                action.accept(new Submission.Refused(Result.rejected(InputFiles.name(file), List.of(EMPTY))));
            }
        }
    }
}
