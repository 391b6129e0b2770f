package io.flowshop.board;

import io.flowshop.model.Diagnostic;
import io.flowshop.model.Question;
import io.flowshop.model.Request;
import io.flowshop.model.Result;
import io.flowshop.replan.Logbook;
import io.flowshop.tables.editing.PlantBook;
import io.flowshop.tables.sheet.Folding;
import io.flowshop.validation.Limits;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * A {@link Version} that has yet to be solved, or a question about one.
 *
 * @param warnings of all that led to the request
 */
record Draft(
        List<String> changes,
        String upload,
        PlantBook book,
        Logbook logbook,
        Request request,
        List<Diagnostic> warnings) {
    private static final long INTERIM_MS = 500;

    /** A search that is long enough to watch has interim plans. */
    Draft lasting(Duration limit) {
        boolean isWatched = request.question() == Question.PLAN && limit.toMillis() > 2 * INTERIM_MS;
        return asking(request.withTimeLimit(limit)
                .withResultVersion(Limits.MAX_RESULT_VERSION)
                .withInterimEveryMs(isWatched ? INTERIM_MS : null));
    }

    Draft asking(Request other) {
        return new Draft(changes, upload, book, logbook, other, warnings);
    }

    Version solvedBy(Result result) {
        List<Diagnostic> all = Stream.concat(
                        warnings.stream(),
                        Folding.of(result.warnings().stream()
                                        .map(book.read().locator())
                                        .toList())
                                .stream())
                .toList();
        return new Version(UUID.randomUUID(), changes, upload, book, logbook, result.withWarnings(all));
    }
}
