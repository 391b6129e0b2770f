package io.flowshop.board;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.flowshop.model.Diagnostic;
import io.flowshop.model.ObjectiveValue;
import io.flowshop.model.Question;
import io.flowshop.model.Request;
import io.flowshop.model.Result;
import io.flowshop.model.Schedule;
import io.flowshop.planning.Crash;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.validation.Code;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * What all the pages of one board see. There is at most one search at a time, and only {@link #accept} and {@link #goTo} change
 * the plan in force. A refusal is an {@link IllegalArgumentException} or a {@link TableException}, and changes nothing.
 */
final class Board implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Board.class);

    /** How good a search's plan was, so long after it began. */
    record Point(long ms, List<ObjectiveValue> objectives, int late) {}

    /** @param asked the page's fields */
    record Search(Draft draft, JsonNode asked, long began, CompletableFuture<Void> stop) {
        long elapsedMs() {
            return Duration.ofNanos(System.nanoTime() - began).toMillis();
        }
    }

    /** The answer to a quote, or advice. */
    record Reply(JsonNode asked, Result result, boolean isCutShort) {}

    /** Something that a page asks for. */
    interface Action {
        void run() throws IOException, TableException;
    }

    private final BoardFolder folder;
    private final Engine engine;
    private final Clock clock;

    // Guarded by this object.
    private UUID tick = UUID.randomUUID();
    private UUID revision = UUID.randomUUID();
    private @Nullable Version inForce;
    /** The proposal, and then what it was before each of its changes. */
    private final Deque<Version> proposals = new ArrayDeque<>();

    private @Nullable Version interim;
    private @Nullable Search search;
    private final List<Point> trace = new ArrayList<>();
    private @Nullable Reply reply;
    private @Nullable Upload upload;
    /** Whether the last search was for the upload, and for no change. */
    private boolean isOfUpload;

    private List<Diagnostic> mistakes = List.of();
    private List<Diagnostic> failure = List.of();

    Board(BoardFolder folder, Engine engine, Clock clock) throws IOException {
        this.folder = folder;
        this.engine = engine;
        this.clock = clock;
        int position = folder.index().inForce();
        inForce = position == 0 ? null : folder.goTo(position);
    }

    /** Waits a while for something to happen after a tick. */
    synchronized BoardView await(String after, Duration patience) throws InterruptedException {
        long until = System.nanoTime() + patience.toNanos();
        while (tick.toString().equals(after) && until - System.nanoTime() > 0) {
            wait(Duration.ofNanos(until - System.nanoTime()).toMillis() + 1);
        }
        return new BoardView(
                tick,
                revision,
                folder.index(),
                inForce,
                interim == null ? proposals.peek() : interim,
                search,
                List.copyOf(trace),
                reply,
                upload,
                isOfUpload,
                mistakes,
                failure);
    }

    /** Runs an action, and returns the new revision. Empty, with nothing done, for a page that has not seen the latest. */
    synchronized Optional<UUID> ifCurrent(String seen, Action action) throws IOException, TableException {
        if (!revision.toString().equals(seen)) {
            return Optional.empty();
        }
        action.run();
        revision = UUID.randomUUID();
        failure = List.of();
        changed();
        return Optional.of(revision);
    }

    /** Plans a file, unless the board has come from it. */
    synchronized void resumeOrPlan(Upload file) throws IOException {
        if (folder.index().steps().stream().noneMatch(step -> step.upload().equals(file.digest()))) {
            plan(file);
            changed();
        }
    }

    /** A file with mistakes is kept, to be read again under other choices. */
    synchronized void plan(Upload file) throws IOException {
        if (!proposals.isEmpty() && !isOfUpload) {
            throw new IllegalArgumentException(
                    "The file would take the place of the proposal. Accept or discard that first.");
        }
        upload = file;
        try {
            Draft first = file.draft(ZonedDateTime.now(clock), inForce);
            discard();
            start(first, MissingNode.getInstance());
        } catch (TableException refusal) {
            mistakes = refusal.errors();
        } catch (IllegalArgumentException refusal) {
            mistakes = List.of(new Diagnostic("", "", String.valueOf(refusal.getMessage())));
        }
    }

    synchronized void readAgain(JsonNode choices) throws IOException {
        Upload last = required(upload, "The board no longer has the file. Drop it in again.");
        plan(new Upload(last.name(), last.content(), choices));
    }

    synchronized void report(Upload list) throws IOException, TableException {
        JsonNode asked = JsonNodeFactory.instance.objectNode().put("title", "Take the reports of " + list.name());
        start(edit(asked).ofList(list.file()), asked);
    }

    synchronized void change(JsonNode asked) throws IOException, TableException {
        Result last = reply == null ? null : reply.result();
        start(edit(asked).draft(last == null || last.quotes().isEmpty() ? null : last.schedule()), asked);
    }

    synchronized void accept() throws IOException, TableException {
        requireIdle();
        Version accepted = required(proposals.peek(), "There is no proposal to accept.");
        folder.add(accepted, inForce, clock.instant());
        inForce = accepted;
        proposals.clear();
    }

    /** Ends the search with the best that it has. */
    synchronized void stop() {
        if (search != null) {
            search.stop().complete(null);
        }
    }

    synchronized void discard() {
        takeBack();
        proposals.clear();
    }

    /** Drops the search, or else the proposal's last change. */
    synchronized void takeBack() {
        if (search == null) {
            proposals.poll();
        }
        stop();
        search = null;
        interim = null;
        dismiss();
    }

    /** Puts away the answer to a question, and an upload's mistakes. */
    synchronized void dismiss() {
        reply = null;
        mistakes = List.of();
    }

    /** Undoes or redoes, up to a step that is counted from 1. */
    synchronized void goTo(int position) throws IOException {
        if (position < 1 || position > folder.index().steps().size()) {
            throw new IllegalArgumentException("There is no step " + position + ".");
        }
        inForce = folder.goTo(position);
        discard();
        trace.clear();
    }

    synchronized byte[] file(String name) throws IOException {
        required(inForce, "There is no plan yet.");
        return folder.read(name);
    }

    @Override
    public void close() {
        discard();
    }

    private Edit edit(JsonNode asked) {
        requireIdle();
        Version proposal = proposals.peek();
        return proposal == null
                ? new Edit(required(inForce, "There is no plan yet."), List.of(), asked)
                : new Edit(proposal, proposal.changes(), asked);
    }

    private void start(Draft draft, JsonNode asked) {
        var started = new Search(draft, asked, System.nanoTime(), new CompletableFuture<>());
        search = started;
        isOfUpload = asked.isMissingNode();
        dismiss();
        trace.clear();
        var thread = new Thread(() -> solve(started), "flowshop-board");
        thread.setDaemon(true);
        thread.start();
    }

    private void solve(Search started) {
        Request request = started.draft().request();
        Supplier<Result> work = () -> engine.solve(request, better -> heard(started, better), started.stop());
        ended(started, Crash.guard(request.requestId(), work, failed -> failed));
    }

    private synchronized void heard(Search from, Result better) {
        Schedule schedule = better.schedule();
        if (from.equals(search) && schedule != null) {
            interim = from.draft().solvedBy(better);
            trace.add(new Point(
                    from.elapsedMs(), schedule.objectives(), schedule.lateJobs().size()));
            changed();
        }
    }

    /** A board's very first plan has nothing to be weighed against, and so needs no accepting. */
    private synchronized void ended(Search from, Result result) {
        if (!from.equals(search)) {
            return;
        }
        if (result.schedule() == null) {
            failure = result.errors().stream()
                    .map(from.draft().book().read().locator())
                    .toList();
        } else if (from.draft().request().question() == Question.PLAN) {
            heard(from, result);
            proposals.push(Objects.requireNonNull(interim));
        } else {
            reply = new Reply(from.asked(), result, from.stop().isDone());
        }
        search = null;
        interim = null;
        try {
            if (inForce == null && !proposals.isEmpty()) {
                accept();
            }
        } catch (IOException | TableException e) {
            LOG.error("Could not save the first plan", e);
            failure = List.of(Code.INTERNAL_ERROR.at("", "The plan could not be saved: " + e.getMessage()));
        } finally {
            changed();
        }
    }

    private void requireIdle() {
        if (search != null) {
            throw new IllegalArgumentException("The board is still planning. Wait for it, or press Stop.");
        }
    }

    private static <T> T required(@Nullable T value, String refusal) {
        if (value == null) {
            throw new IllegalArgumentException(refusal);
        }
        return value;
    }

    private void changed() {
        tick = UUID.randomUUID();
        notifyAll();
    }
}
