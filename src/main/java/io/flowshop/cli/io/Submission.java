package io.flowshop.cli.io;

import io.flowshop.model.Diagnostic;
import io.flowshop.model.Request;
import io.flowshop.model.Result;
import io.flowshop.report.Answer;
import io.flowshop.report.Cautions;
import io.flowshop.tables.TableRequest;
import io.flowshop.tables.context.Catalogue;
import io.flowshop.tables.sheet.Folding;
import io.flowshop.validation.Findings;
import io.flowshop.validation.RequestValidator;
import io.flowshop.wire.Reading;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One entry of the input: a request to answer, or the result for something that could not be made into one. */
public sealed interface Submission {
    /**
     * A request as it was read.
     *
     * @param locator points a finding about the request at its place in the file
     * @param table null unless the request came from one. The request may then still lack what the sheets Progress and Pins say.
     */
    record Valid(
            Request request,
            List<Diagnostic> warnings,
            UnaryOperator<Diagnostic> locator,
            @Nullable TableRequest table) implements Submission {
        /** Whoever solves the request judges its time limit. */
        private static final Duration ANY_TIME_LIMIT = Duration.ofMillis(Long.MAX_VALUE);

        /** From JSON or Avro, where a finding's path is its place. */
        public static Valid of(Request request, List<Diagnostic> warnings) {
            return new Valid(request, warnings, UnaryOperator.identity(), null);
        }

        public static Valid of(TableRequest table) {
            List<Diagnostic> warnings = table.warnings().stream()
                    .sorted(Comparator.comparing(warning -> !Cautions.isOne(warning)))
                    .toList();
            return new Valid(table.request(), warnings, table.locator(), table);
        }

        public Valid withRequest(Request other) {
            return new Valid(other, warnings, locator, table);
        }

        public Valid withFloor() {
            return table == null ? this : of(table.withFloor());
        }

        /** The routings by product, if the plant came from a workbook. */
        public @Nullable Catalogue catalogue() {
            return table == null ? null : table.settings().catalogue();
        }

        /** Ends the command if the request has errors, and otherwise returns the validator's warnings. */
        public List<Diagnostic> validate(Path file) {
            Findings findings = RequestValidator.validate(request, ANY_TIME_LIMIT);
            if (!findings.errors().isEmpty()) {
                throw CommandException.badInput(InputFiles.name(file), located(findings.errors()));
            }
            return located(findings.warnings());
        }

        /** Findings about the request at their places in the file. One cause in many rows of a table is said once. */
        private List<Diagnostic> located(List<Diagnostic> findings) {
            return Folding.of(findings.stream().map(locator).toList());
        }

        /** The request with its result, whose warnings now begin with those of reading it. */
        public Answer answeredBy(Result result) {
            var all = new ArrayList<>(warnings);
            all.addAll(located(result.warnings()));
            return new Answer(request, result.withWarnings(all).withErrors(located(result.errors())));
        }
    }

    record Refused(Result rejection) implements Submission {
        public Answer answer() {
            return new Answer(null, rejection);
        }
    }

    /** The name of the file stands in for an id that could not be read. */
    static Submission of(Reading reading, String file, UnaryOperator<Request> overrides) {
        if (reading instanceof Reading.Parsed parsed) {
            return Valid.of(overrides.apply(parsed.request()), parsed.warnings());
        }
        if (reading instanceof Reading.Invalid invalid) {
            return new Refused(
                    Result.rejected(invalid.requestId().isEmpty() ? file : invalid.requestId(), invalid.errors()));
        }
        return new Refused(Result.rejected(file, List.of(((Reading.Unreadable) reading).error())));
    }
}
