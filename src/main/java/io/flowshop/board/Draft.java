package io.flowshop.board;

import io.flowshop.model.Diagnostic;
import io.flowshop.model.Question;
import io.flowshop.model.Request;
import io.flowshop.model.Result;
import io.flowshop.replan.CurrentPlan;
import io.flowshop.replan.Logbook;
import io.flowshop.tables.editing.PlantBook;
import io.flowshop.tables.sheet.Folding;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.validation.Limits;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;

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

    /** The page lists the orders that come and go, so the notes on those are left out. */
    static Draft of(
            List<String> changes, String upload, PlantBook book, CurrentPlan.Sequel sequel, List<Diagnostic> warnings) {
        var all = new ArrayList<>(warnings);
        sequel.notes().stream().filter(note -> !note.code().startsWith("JOBS_")).forEach(all::add);
        return new Draft(changes, upload, book, sequel.logbook(), sequel.request(), all);
    }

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

    /** In place of this first plan, one that keeps to another, and has its progress and pins. */
    Draft after(Version earlier, String title) throws IOException, TableException {
        CurrentPlan old = Version.readPlan(earlier.planWorkbook(null), book);
        Logbook known = Version.ofOrdersIn(book, old.logbook());
        long now = Math.max(logbook.now(), known.now());
        CurrentPlan.Sequel sequel = Version.plan(book, known, old.operations(), logbook.news())
                .at(now, true, now > known.now(), book.clock()::format);
        return of(List.of(title), upload, book, sequel, warnings)
                .lasting(Duration.ofMillis(Objects.requireNonNull(request.timeLimitMs())));
    }

    Version solvedBy(Result result) {
        var all = new ArrayList<>(warnings);
        all.addAll(
                Folding.of(result.warnings().stream().map(book.read().locator()).toList()));
        return new Version(UUID.randomUUID(), changes, upload, book, logbook, result.withWarnings(all));
    }
}
