package io.flowshop.solver;

import static org.assertj.core.api.Assertions.assertThat;

import io.flowshop.feasibility.Feasibility;
import io.flowshop.model.Breach;
import io.flowshop.model.Cause;
import io.flowshop.model.Job;
import io.flowshop.model.LateJob;
import io.flowshop.model.ObjectiveValue;
import io.flowshop.model.Operation;
import io.flowshop.model.PlannedOperation;
import io.flowshop.model.Progress;
import io.flowshop.model.Question;
import io.flowshop.model.Request;
import io.flowshop.model.Result;
import io.flowshop.model.Schedule;
import io.flowshop.model.Shop;
import io.flowshop.model.Status;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Route;
import io.flowshop.solver.reference.Costs;
import io.flowshop.solver.reference.ProcessSearch;
import io.flowshop.solver.reference.RandomFloor;
import io.flowshop.solver.reference.RandomPlants;
import io.flowshop.solver.reference.RandomProcess;
import io.flowshop.solver.reference.RestOfShop;
import io.flowshop.solver.reference.StartTimeSearch;
import io.flowshop.validation.RequestValidator;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Progress, pins and deadlines on random plants. A failure names its seed; {@code -Dshops=20} runs twenty times as many. */
class FloorPropertiesTest {
    private static final int SCALE = Integer.getInteger("shops", 1);

    private final Solver solver = new Solver();

    @Test
    void whateverTheFloorReportsGetsASoundSchedule() {
        for (long seed = 0; seed < 200L * SCALE; seed++) {
            Request request =
                    RandomFloor.wild(seed % 2 == 0 ? RandomPlants.tiny(seed) : RandomPlants.midSized(seed / 2), seed);
            assertSound(seed % 25 < 2 ? request : request.withTimeLimit(Duration.ZERO));
        }
    }

    @Test
    void soDoesAProcessPlant() {
        for (long seed = 0; seed < 150L * SCALE; seed++) {
            Request request = seed % 3 == 0 ? RandomProcess.midSized(seed / 3) : RandomProcess.wild(seed);
            assertSound(seed % 50 < 2 ? request : request.withTimeLimit(Duration.ZERO));
        }
    }

    /** Reports that contradict each other about a load's family or a tool's place, and a hold behind an interrupted step. */
    @ParameterizedTest
    @ValueSource(longs = {2438, 2597, 3579, 4580})
    void soDoRareContradictions(long seed) {
        assertSound(RandomProcess.wild(seed).withTimeLimit(Duration.ZERO));
    }

    private void assertSound(Request request) {
        Result result = solve(request);
        Schedule schedule = result.scheduleOrThrow();

        assertThat(Feasibility.violations(
                        Plant.of(request.shop()), schedule.operations(), Long::toString, result.warnings()))
                .as(request.requestId())
                .isEmpty();
        assertNoWorkIsLost(request, schedule.operations());
        assertCausesAddUp(request, schedule);
        assertCheckAgrees(request, schedule);
    }

    /** A step may be missing only if something says that it or a later one is done, or it has no entry and a later one has. */
    private static void assertNoWorkIsLost(Request request, List<Operation> operations) {
        for (Route route : Plant.of(request.shop()).routes()) {
            var last = new Progress[route.size()];
            for (Progress entry : route.job().progress()) {
                int index = route.indexOf(Objects.requireNonNullElse(entry.machine(), ""), entry.step());
                if (index != Route.NONE) {
                    last[index] = entry;
                }
            }
            int open = 0;
            boolean laterIsDone = false;
            boolean laterHasBegun = false;
            for (int index = route.size() - 1; index >= 0; index--) {
                Progress entry = last[index];
                laterIsDone |= entry != null
                        && (entry.state() == Progress.State.DONE || Objects.equals(entry.remaining(), 0L));
                open += laterIsDone || (entry == null && laterHasBegun) ? 0 : 1;
                laterHasBegun |= entry != null;
            }
            assertThat(operations)
                    .filteredOn(Operation::job, route.job().id())
                    .as(request.requestId())
                    .hasSize(open);
        }
    }

    private static void assertCausesAddUp(Request request, Schedule schedule) {
        var plant = Plant.of(request.shop());
        for (LateJob late : schedule.lateJobs()) {
            Job job = request.shop().jobs().get(plant.indexOfJob(late.job()));
            assertThat(late.causes().stream().mapToLong(Cause::time).sum())
                    .as("%s of %s", late, request.requestId())
                    .isEqualTo(Math.max(0, late.end() - job.release()));
        }
    }

    private void assertCheckAgrees(Request request, Schedule schedule) {
        List<Job> planned = request.shop().jobs().stream()
                .map(job -> job.withPlanned(schedule.operations().stream()
                        .filter(operation -> operation.job().equals(job.id()))
                        .map(PlannedOperation::of)
                        .toList()))
                .toList();

        Schedule checked = solve(
                        request.withShop(request.shop().withJobs(planned)).withQuestion(Question.CHECK))
                .scheduleOrThrow();

        assertThat(checked.operations())
                .as(request.requestId())
                .containsExactlyInAnyOrderElementsOf(schedule.operations());
        assertThat(Objects.requireNonNullElse(checked.changes(), 0)).isZero();
        assertThat(Objects.requireNonNullElse(checked.slip(), 0L)).isZero();
    }

    @Test
    void noClaimAboutATinyPlantIsUntrue() {
        int plants = 80 * SCALE;
        int proven = 0;
        for (long seed = 0; seed < plants; seed++) {
            Request drawn = RandomFloor.orderly(RandomPlants.tiny(seed), seed);
            Request request = drawn.withChangeCost(Objects.requireNonNullElse(drawn.changeCost(), 1.0));
            Shop rest = RestOfShop.of(request.shop());
            var search = new StartTimeSearch(rest);
            assertClaimsHold(request.withTimeLimit(Duration.ZERO), rest, search);
            proven += assertClaimsHold(request, rest, search) ? 1 : 0;
        }
        assertThat(proven).as("proven, of %d", plants).isGreaterThan(plants / 3);
    }

    /** Returns whether anything is claimed to be the best. */
    private boolean assertClaimsHold(Request request, Shop rest, StartTimeSearch search) {
        String name = request.requestId() + ", limit " + request.timeLimitMs();
        Result result = solve(request);
        Schedule schedule = result.scheduleOrThrow();
        Costs costs = Costs.of(rest, schedule.operations());

        assertThat(List.of(
                        breach(schedule, Breach.Kind.PIN),
                        breach(schedule, Breach.Kind.DEADLINE),
                        Objects.requireNonNullElse(schedule.slip(), 0L),
                        (long) Objects.requireNonNullElse(schedule.changes(), 0)))
                .as(name)
                .containsExactly(costs.pinBreach(), costs.deadlineBreach(), costs.slip(), (long) costs.changes());
        assertThat(result.status() == Status.BREACHED).isEqualTo(costs.pinBreach() + costs.deadlineBreach() > 0);
        for (ObjectiveValue claim : schedule.objectives()) {
            Comparator<Costs> order = Comparator.<Costs, Boolean>comparing(
                            other -> Costs.BY_BREACHES.compare(other, costs) > 0)
                    .thenComparingLong(other -> other.of(claim.objective()));
            assertThat(claim.value()).as("%s of %s", claim, name).isEqualTo(costs.of(claim.objective()));
            assertThat(best(rest, search, order).of(claim.objective()))
                    .as("least %s of %s", claim.objective(), name)
                    .isBetween(claim.lowerBound(), claim.value());
        }
        assertThat(search.least(other -> other.pinBreach() + other.deadlineBreach()))
                .as("unavoidable breaches of %s", name)
                .isGreaterThanOrEqualTo(schedule.breaches().stream()
                        .mapToLong(Breach::lowerBound)
                        .sum());
        boolean isClaimed = result.status() == Status.OPTIMAL || schedule.leastBreach();
        if (isClaimed) {
            Comparator<Costs> order =
                    schedule.leastBreach() ? Costs.BY_BREACHES : Costs.ranking(request, request.changeCost());
            assertThat(costs).as("optimum of %s", name).usingComparator(order).isEqualTo(best(rest, search, order));
        }
        return isClaimed;
    }

    @Test
    void noClaimAboutATinyProcessPlantIsUntrue() {
        int plants = 30 * SCALE;
        int settled = 0;
        for (long seed = 0; seed < plants; seed++) {
            settled += assertNothingBeatsItsClaims(RandomProcess.tiny(seed)) ? 1 : 0;
        }
        assertThat(settled).as("searched to the end, of %d", plants).isGreaterThan(plants / 2);
    }

    /** Returns whether the search for a schedule that does was complete. */
    private boolean assertNothingBeatsItsClaims(Request request) {
        Result result = solve(request);
        Schedule schedule = result.scheduleOrThrow();
        Request usable = RequestValidator.validate(request, Duration.ZERO).request();
        var search = new ProcessSearch(usable, true, schedule.makespan() + 60, 20_000);
        Costs own = Costs.of(request, schedule);
        Predicate<Costs> beatsABound = costs -> Costs.BY_BREACHES.compare(costs, own) <= 0
                && schedule.objectives().stream().anyMatch(claim -> costs.of(claim.objective()) < claim.lowerBound());
        Predicate<Costs> beatsAProof = costs ->
                (result.status() == Status.OPTIMAL && Costs.ranking(request, 0).compare(costs, own) < 0)
                        || (schedule.leastBreach() && Costs.BY_BREACHES.compare(costs, own) < 0);
        long unavoidable =
                schedule.breaches().stream().mapToLong(Breach::lowerBound).sum();
        Predicate<Costs> avoidsABreach =
                costs -> costs.waitBreach() + costs.pinBreach() + costs.deadlineBreach() < unavoidable;

        assertThat(search.any(beatsABound.or(beatsAProof).or(avoidsABreach)))
                .as("better than %s", result)
                .isEmpty();
        return search.isComplete();
    }

    private static Costs best(Shop shop, StartTimeSearch search, Comparator<Costs> order) {
        return Costs.of(shop, search.best(order.thenComparingLong(Costs::makespan)));
    }

    private static long breach(Schedule schedule, Breach.Kind kind) {
        return schedule.breaches().stream()
                .filter(breach -> breach.kind() == kind)
                .mapToLong(Breach::by)
                .sum();
    }

    private Result solve(Request request) {
        Result result = solver.solve(request);
        assertThat(result.errors()).as(request.requestId()).isEmpty();
        return result;
    }
}
