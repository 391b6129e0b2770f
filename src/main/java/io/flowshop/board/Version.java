package io.flowshop.board;

import io.flowshop.model.Job;
import io.flowshop.model.Operation;
import io.flowshop.model.PlannedOperation;
import io.flowshop.model.Request;
import io.flowshop.model.Result;
import io.flowshop.replan.CurrentPlan;
import io.flowshop.replan.Logbook;
import io.flowshop.replan.News;
import io.flowshop.report.Answer;
import io.flowshop.tables.dispatch.GivenSchedule;
import io.flowshop.tables.dispatch.PlanWorkbook;
import io.flowshop.tables.editing.PlantBook;
import io.flowshop.tables.files.TableFile;
import io.flowshop.tables.sheet.TableException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The plant and its plan, as they stand after some changes: a proposal, or a step that has been accepted.
 *
 * @param id tells a page whether it has this one already
 * @param changes in the planner's words, since the step before
 * @param upload the digest of the file that the plant came from
 * @param logbook all progress and all pins, those of the plant's own sheets too
 */
record Version(UUID id, List<String> changes, String upload, PlantBook book, Logbook logbook, Result result) {
    List<Operation> operations() {
        return result.scheduleOrThrow().operations();
    }

    /** A plan of this plant, to be carried on with some news. */
    static CurrentPlan plan(PlantBook book, Logbook logbook, List<Operation> operations, News news) {
        List<String> noPlaces = Collections.nCopies(operations.size(), "");
        return new CurrentPlan(book.read().request(), operations, noPlaces, logbook, News.NONE, news);
    }

    /** Reads what {@link #planWorkbook} wrote. Its times then count from the book's start, wherever that is. */
    static CurrentPlan readPlan(byte[] workbook, PlantBook book) throws IOException, TableException {
        TableFile file = TableFile.read(BoardFolder.PLAN, new ByteArrayInputStream(workbook), null);
        return GivenSchedule.read(file, book.settings(), List.of(), book.clock().zone())
                .plan();
    }

    /** Without the progress and pins of orders that have gone. */
    static Logbook ofOrdersIn(PlantBook book, Logbook logbook) {
        Set<String> ids =
                book.read().request().shop().jobs().stream().map(Job::id).collect(Collectors.toSet());
        var pins = new LinkedHashMap<>(logbook.news().pins());
        pins.keySet().removeIf(at -> !ids.contains(at.job()));
        List<News.Entry> progress = logbook.news().progress().stream()
                .filter(entry -> ids.contains(entry.at().job()))
                .toList();
        return new Logbook(logbook.now(), new News(progress, Set.of(), pins), logbook.breakdowns(), logbook.orders());
    }

    /** The dispatch list and the logbook, as the command line writes them. */
    byte[] planWorkbook(@Nullable Version inForce) throws IOException {
        var bytes = new ByteArrayOutputStream();
        var workbook = new PlanWorkbook(bytes, null, logbook);
        workbook.add(answer(inForce));
        workbook.finish();
        return bytes.toByteArray();
    }

    /** Its changes count from the plan in force, if there is one of the same plant. */
    Answer answer(@Nullable Version inForce) {
        Request request = plan(book, logbook, operations(), News.NONE).asPlanned();
        if (inForce == null || !isSequelOf(inForce)) {
            return new Answer(request, result);
        }
        long shift = GivenSchedule.shift(inForce.book.clock().origin(), request.shop());
        Function<Operation, PlannedOperation> promise = old ->
                new PlannedOperation(old.machine(), old.start() + shift, old.step(), old.end() + shift, old.variant());
        Map<String, List<PlannedOperation>> planned = inForce.operations().stream()
                .collect(Collectors.groupingBy(Operation::job, Collectors.mapping(promise, Collectors.toList())));
        List<Job> jobs = request.shop().jobs().stream()
                .map(job -> job.withPlanned(planned.getOrDefault(job.id(), List.of())))
                .toList();
        return new Answer(request.withShop(request.shop().withJobs(jobs)), result);
    }

    boolean isSequelOf(Version other) {
        return upload.equals(other.upload) || book.isLike(other.book);
    }
}
