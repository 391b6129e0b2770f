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
import io.flowshop.tables.editing.PlantBook;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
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
        return new CurrentPlan(
                book.read().request(),
                operations,
                Collections.nCopies(operations.size(), ""),
                logbook,
                News.NONE,
                news);
    }

    /** Its changes count from the plan in force, if there is one of the same plant. */
    Answer answer(@Nullable Version inForce) {
        Request request = plan(book, logbook, operations(), News.NONE).asPlanned();
        if (inForce == null || !isSequelOf(inForce)) {
            return new Answer(request, result);
        }
        Map<String, List<PlannedOperation>> planned = inForce.operations().stream()
                .collect(Collectors.groupingBy(
                        Operation::job, Collectors.mapping(PlannedOperation::of, Collectors.toList())));
        List<Job> jobs = request.shop().jobs().stream()
                .map(job -> job.withPlanned(planned.getOrDefault(job.id(), List.of())))
                .toList();
        return new Answer(request.withShop(request.shop().withJobs(jobs)), result);
    }

    boolean isSequelOf(Version other) {
        return upload.equals(other.upload) && book.clock().equals(other.book.clock());
    }
}
