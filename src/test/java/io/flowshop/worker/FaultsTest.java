package io.flowshop.worker;

import static io.flowshop.testing.Deployment.eventually;
import static io.flowshop.testing.SmallRequests.quick;
import static io.flowshop.testing.SmallRequests.search;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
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
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A request that costs more than it should, or meets a bug, gets one answer and holds up no other. */
class FaultsTest {
    @AutoClose
    private final Deployment deployment = new Deployment(TestBroker.shared().newDeployment());

    @AutoClose
    private final Rig rig = new Rig(deployment.kafka(), 1);

    @Test
    void aSearchFaultIsLoggedAndCountedAndItsScheduleIsSent() {
        var warning = Code.SEARCH_FAULT.at("", "The annealer threw.");
        Worker worker = start(solver -> (request, watch) -> solver.solve(request, watch)
                .withWarnings(request.requestId().equals("bug") ? List.of(warning) : List.of()));
        try (var log = new LogLines(Replies.class)) {
            deployment.awaitResult(deployment.send(search("sound")));
            Result result = deployment.awaitResult(deployment.send(search("bug")));

            assertThat(result.schedule()).isNotNull();
            assertThat(result.warnings()).containsExactly(warning);
            assertThat(log.await("SEARCH_FAULT: The annealer threw.").getLevel())
                    .isEqualTo(Level.WARN);
            assertThat(Rig.meter(worker, "flowshop.search.faults", "lane", "search"))
                    .isEqualTo(1);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aQuickRequestThatOverrunsGetsItsWholeAnswerFromTheSearchLane(boolean solverThrows) {
        Worker worker = start(solver -> (request, watch) -> {
            if (!Thread.currentThread().getName().startsWith("flowshop-quick")) {
                return solver.solve(request, watch);
            }
            while (!watch.cancelled().getAsBoolean()) {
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
        UnaryOperator<Solving> greedy = solver -> (request, watch) -> {
            if (request.requestId().equals("greedy")) {
                attempts.incrementAndGet();
                throw new OutOfMemoryError("Java heap space");
            }
            return solver.solve(request, watch);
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
