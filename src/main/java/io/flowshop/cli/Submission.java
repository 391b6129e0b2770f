package io.flowshop.cli;

import io.flowshop.model.Diagnostic;
import io.flowshop.model.Request;
import io.flowshop.model.Result;
import io.flowshop.report.Answer;
import io.flowshop.wire.Reading;
import java.util.ArrayList;
import java.util.List;

/** One entry of the input: a request to answer, or the rejection of something that could not be made into one. */
sealed interface Submission {
    record Valid(Request request, List<Diagnostic> warnings) implements Submission {
        /** The request with its result, whose warnings now begin with those of reading it. */
        Answer answeredBy(Result result) {
            var all = new ArrayList<>(warnings);
            all.addAll(result.warnings());
            return new Answer(request, result.withWarnings(all));
        }
    }

    record Refused(Result rejection) implements Submission {
        Answer answer() {
            return new Answer(null, rejection);
        }
    }

    /** The name of the file stands in for an id that could not be read. */
    static Submission of(Reading reading, String file, RequestOverrides overrides) {
        if (reading instanceof Reading.Parsed parsed) {
            return new Valid(overrides.applyTo(parsed.request()), parsed.warnings());
        }
        if (reading instanceof Reading.Invalid invalid) {
            return new Refused(
                    Result.rejected(invalid.requestId().isEmpty() ? file : invalid.requestId(), invalid.errors()));
        }
        return new Refused(Result.rejected(file, List.of(((Reading.Unreadable) reading).error())));
    }
}
