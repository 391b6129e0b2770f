package io.flowshop.worker;

import static io.flowshop.testing.Deployment.eventually;
import static io.flowshop.testing.SmallRequests.quick;
import static io.flowshop.testing.SmallRequests.search;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flowshop.model.Source;
import io.flowshop.testing.Deployment;
import io.flowshop.testing.ExactlyOnce;
import io.flowshop.testing.TestBroker;
import io.flowshop.wire.framing.Framing;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.MemberToRemove;
import org.apache.kafka.clients.admin.RemoveMembersFromConsumerGroupOptions;
import org.apache.kafka.clients.consumer.CooperativeStickyAssignor;
import org.apache.kafka.common.errors.FencedInstanceIdException;
import org.apache.kafka.common.errors.TimeoutException;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecoveryTest {
    @AutoClose
    private final Deployment deployment = new Deployment(TestBroker.shared().newDeployment());

    @AutoClose
    private final Rig rig = new Rig(deployment.kafka(), 2);

    private final Gate gate = rig.gate();

    @Test
    void aRollingRestartUnderLoadLosesAndRepeatsNothing() throws InterruptedException {
        Deque<Worker> workers = new ArrayDeque<>(List.of(rig.start(), rig.start()));
        var sending = new AtomicBoolean(true);
        var sender = new Thread(() -> {
            for (int i = 0; sending.get() && i < 3_000; i++) {
                deployment.send(i % 4 == 0 ? search("s" + i) : quick("q" + i));
                LockSupport.parkNanos(10_000_000);
            }
        });
        sender.start();

        for (int restart = 0; restart < 3; restart++) {
            workers.remove().close();
            workers.add(rig.start());
        }
        sending.set(false);
        sender.join();

        ExactlyOnce.assertHolds(deployment);
    }

    @Test
    void aRebalanceInMidSearchCancelsOnlyWhatMoves() {
        rig.start();
        deployment.send(search("held-1"));
        deployment.send(search("held-2"));
        gate.awaitStarted("held-1", "held-2");

        rig.start();
        eventually(() -> gate.started().size() == 3 && !gate.cancelled().isEmpty());
        gate.releaseAll();

        ExactlyOnce.assertHolds(deployment);
        assertThat(gate.cancelled()).hasSize(1);
        assertThat(gate.started())
                .containsExactlyInAnyOrder("held-1", "held-2", gate.cancelled().get(0));
    }

    @Test
    void aFencedProducerIsReplacedAndItsWorkIsKept() {
        String id = deployment.topics().transactionalId("quick", "a");
        Worker worker = rig.start(
                rig.settings().instanceId("a"), Intercepted.once("commitTransaction", (method, arguments, real) -> {
                    try (var intruder = deployment.kafka().producer(Map.of("transactional.id", id))) {
                        intruder.initTransactions();
                    }
                    return real.call();
                }));

        deployment.send(quick("a"));

        ExactlyOnce.assertHolds(deployment);
        assertThat(gate.started()).containsExactly("a");
        assertThat(Rig.meter(worker, "flowshop.transactions", "outcome", "aborted"))
                .isEqualTo(1);
    }

    @ParameterizedTest(name = "the broker had committed: {0}")
    @ValueSource(booleans = {true, false})
    void aCommitThatTimesOutIsNeitherLostNorRepeated(boolean committed) {
        Worker worker = rig.start(rig.settings(), Intercepted.once("commitTransaction", (method, arguments, real) -> {
            if (committed) {
                real.call();
            }
            throw new TimeoutException("No reply");
        }));

        deployment.awaitResult(deployment.send(quick("in-doubt"), Framing.AVRO, 0));
        deployment.send(quick("next"), Framing.AVRO, 0);

        ExactlyOnce.assertHolds(deployment);
        eventually(() -> Rig.meter(worker, "flowshop.requests"), count -> count == 2);
        assertThat(Rig.meter(worker, "flowshop.transactions", "outcome", "aborted"))
                .isEqualTo(committed ? 0 : 1);
    }

    @ParameterizedTest(name = "frozen before {0}")
    @ValueSource(strings = {"beginTransaction", "commitTransaction"})
    void aFrozenWorkerThatWakesCannotRepeatWhatAnotherHasAnswered(String step) {
        var frozen = new CompletableFuture<Void>();
        var thawed = new CompletableFuture<Void>();
        Worker sleeper = rig.start(
                rig.settings(Map.of("max.poll.interval.ms", "3000", "transaction.timeout.ms", "3000")),
                Intercepted.once(step, (method, arguments, real) -> {
                    frozen.complete(null);
                    thawed.join();
                    return real.call();
                }));
        Source source = deployment.send(quick("a"));
        frozen.join();

        rig.whileFrozen(() -> {
            rig.start();
            deployment.awaitResult(source);
        });
        thawed.complete(null);

        eventually(() -> Rig.meter(sleeper, "flowshop.transactions", "outcome", "aborted"), count -> count > 0);
        eventually(() -> deployment.shares("quick"), List.of(1, 1)::equals);
        IntStream.range(0, 2).forEach(partition -> deployment.send(quick("after"), Framing.AVRO, partition));
        ExactlyOnce.assertHolds(deployment);
    }

    @Test
    void aWorkerThatRejoinsDuringATransactionDoesNotTakeItselfForATwin() {
        String group = deployment.topics().group("quick");
        Worker worker = rig.start(
                rig.settings().instanceId("a"),
                Intercepted.once("sendOffsetsToTransaction", (method, arguments, real) -> {
                    var member = new RemoveMembersFromConsumerGroupOptions(List.of(new MemberToRemove("a")));
                    Deployment.get(deployment
                            .admin()
                            .removeMembersFromConsumerGroup(group, member)
                            .all());
                    eventually(() -> deployment.shares("quick"), List.of(2)::equals);
                    return real.call();
                }));

        deployment.send(quick("a"));

        eventually(() -> worker.ended().isDone() || ExactlyOnce.isDrained(deployment));
        assertThat(worker.ended()).isNotDone();
        ExactlyOnce.assertHolds(deployment);
    }

    @Test
    void aLaneThatCannotCommitSaysSoAndStaysLive() {
        var committing = new CompletableFuture<Void>();
        var through = new CompletableFuture<Void>();
        Worker worker = rig.start(rig.settings(), Intercepted.once("commitTransaction", (method, arguments, real) -> {
            committing.complete(null);
            through.join();
            return real.call();
        }));
        deployment.send(quick("a"));
        committing.join();
        eventually(() -> Rig.meter(worker, "flowshop.commit.stall", "lane", "quick") > 0);
        assertThat(worker.health().whyNotReady()).isEmpty();

        rig.skip(Duration.ofMinutes(3));

        eventually(() -> worker.health().whyNotLive().isEmpty());
        assertThat(worker.health().whyNotReady()).singleElement().asString().contains("quick lane", "committed none");
        assertThat(Rig.meter(worker, "flowshop.commit.stall", "lane", "quick")).isGreaterThan(180);
        through.complete(null);
        ExactlyOnce.assertHolds(deployment);
        Rig.ready(worker);
    }

    /** The ghost stands for a request to join that a stalled broker takes late, after the worker has sent another. */
    @Test
    void aWorkerThatIsFencedWhileItJoinsTriesOnceMore() {
        rig.start().close();
        String group = deployment.topics().group("quick");
        String assignor = CooperativeStickyAssignor.class.getName();
        Map<String, String> member = Map.of("group.id", group, "partition.assignment.strategy", assignor);
        Worker worker;
        try (var dawdler = deployment.kafka().consumer(member);
                var ghost = deployment.kafka().consumer(member, Map.of("group.instance.id", "only"))) {
            dawdler.subscribe(List.of(deployment.topics().requests()));
            eventually(() -> dawdler.poll(Duration.ofMillis(50)).isEmpty()
                    && !dawdler.assignment().isEmpty());
            worker = rig.launch(rig.settings().instanceId("only"), Interceptors.REAL);
            eventually(
                    () -> Deployment.get(deployment
                                    .admin()
                                    .describeConsumerGroups(List.of(group))
                                    .all())
                            .get(group),
                    described -> described.members().size() == 2);

            ghost.subscribe(List.of(deployment.topics().requests()));

            assertThatThrownBy(() -> ghost.poll(Deployment.PATIENCE)).isInstanceOf(FencedInstanceIdException.class);
        }
        deployment.send(quick("after"));
        ExactlyOnce.assertHolds(deployment);
        assertThat(worker.ended()).isNotDone();
    }

    @Test
    void aWorkerWhoseInstanceIdIsTakenStopsAndSaysWhy() {
        Worker old = rig.start(rig.settings().instanceId("twin"));
        deployment.send(search("held"));
        gate.awaitStarted("held");

        rig.start(rig.settings().instanceId("twin"));

        assertThat(old.ended())
                .failsWithin(Deployment.PATIENCE)
                .withThrowableThat()
                .withMessageContaining("instance id 'twin'");
        assertThat(old.health().whyNotLive()).isNotEmpty();
        gate.releaseAll();
        ExactlyOnce.assertHolds(deployment);
    }
}
