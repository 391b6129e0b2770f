package io.flowshop.worker;

import static io.flowshop.testing.Deployment.eventually;
import static io.flowshop.testing.SmallRequests.quick;
import static io.flowshop.testing.SmallRequests.search;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import io.flowshop.model.Request;
import io.flowshop.model.Result;
import io.flowshop.model.Source;
import io.flowshop.model.Status;
import io.flowshop.solver.Solver;
import io.flowshop.testing.Deployment;
import io.flowshop.testing.ExactlyOnce;
import io.flowshop.testing.SmallRequests;
import io.flowshop.testing.TestBroker;
import io.flowshop.validation.Code;
import io.flowshop.wire.framing.Framing;
import io.flowshop.worker.answer.Replies;
import io.flowshop.worker.answer.Solving;
import io.micrometer.core.instrument.Clock;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.LoggerFactory;

/** A request that costs more than it should, or meets a bug, gets one answer and holds up no other. */
class FaultsTest {
    @AutoClose
    private final Deployment deployment = new Deployment(TestBroker.shared().newDeployment());

    @AutoClose
    private final Rig rig = new Rig(deployment.kafka(), 1);

    @Test
    void aSearchFaultIsLoggedAndCountedAndItsScheduleIsSent() {
        var warning = Code.SEARCH_FAULT.at("", "The annealer threw.");
        Worker worker = start(solver -> (request, cancelled, finishNow) -> solver.solve(request, cancelled, finishNow)
                .withWarnings(request.requestId().equals("bug") ? List.of(warning) : List.of()));
        var log = new ListAppender<ILoggingEvent>();
        log.list = new CopyOnWriteArrayList<>();
        log.start();
        var logger = (Logger) LoggerFactory.getLogger(Replies.class);
        logger.addAppender(log);
        try {
            deployment.awaitResult(deployment.send(search("sound")));
            Result result = deployment.awaitResult(deployment.send(search("bug")));

            assertThat(result.schedule()).isNotNull();
            assertThat(result.warnings()).containsExactly(warning);
            eventually(() -> log.list.stream()
                    .anyMatch(line -> line.getLevel().equals(Level.WARN)
                            && line.getFormattedMessage().endsWith("SEARCH_FAULT: The annealer threw.")));
            assertThat(Rig.meter(worker, "flowshop.search.faults", "lane", "search"))
                    .isEqualTo(1);
        } finally {
            logger.detachAppender(log);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aQuickRequestThatOverrunsGetsItsWholeAnswerFromTheSearchLane(boolean solverThrows) {
        Worker worker = start(solver -> (request, cancelled, finishNow) -> {
            if (!Thread.currentThread().getName().startsWith("flowshop-quick")) {
                return solver.solve(request, cancelled, finishNow);
            }
            while (!cancelled.getAsBoolean()) {
                Thread.onSpinWait();
            }
            if (solverThrows) {
                throw new CancellationException();
            }
            return Result.rejected("cut short", List.of());
        });
        Request request = Request.of("slow", SmallRequests.shop(9));

        Source source = deployment.send(request);

        assertThat(deployment.awaitResult(source).scheduleOrThrow().operations())
                .isEqualTo(new Solver().solve(request).scheduleOrThrow().operations());
        ExactlyOnce.assertHolds(deployment);
        eventually(() -> Rig.meter(worker, "flowshop.overruns"), count -> count == 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"send", "commitTransaction"})
    void aLaneThatRunsOutOfMemoryStartsAgainAndDoesNotRetryTheRequestThatFilledTheHeap(String call) {
        var attempts = new AtomicInteger();
        UnaryOperator<Solving> greedy = solver -> (request, cancelled, finishNow) -> {
            if (request.requestId().equals("greedy")) {
                attempts.incrementAndGet();
                throw new OutOfMemoryError("Java heap space");
            }
            return solver.solve(request, cancelled, finishNow);
        };
        var starved = Intercepted.once(call, (method, arguments, real) -> {
            throw new OutOfMemoryError("Java heap space");
        });
        Worker worker = Rig.ready(rig.launch(rig.settings(), new Interceptors(greedy, starved, Clock.SYSTEM)));

        Source source = deployment.send("k", deployment.encode(quick("greedy"), Framing.AVRO));
        deployment.send(quick("good"));

        ExactlyOnce.assertHolds(deployment);
        assertThat(deployment.awaitResult(source))
                .extracting(Result::requestId, Result::status)
                .containsExactly("greedy", Status.FAILED);
        assertThat(attempts).hasValue(1);
        assertThat(worker.ended()).isNotDone();
    }

    private Worker start(UnaryOperator<Solving> solvers) {
        return Rig.ready(rig.launch(rig.settings(), new Interceptors(solvers, UnaryOperator.identity(), Clock.SYSTEM)));
    }
}
