package io.flowshop.replan;

import static org.assertj.core.api.Assertions.assertThat;

import io.flowshop.model.Hold;
import io.flowshop.model.Operation;
import io.flowshop.model.Option;
import io.flowshop.model.Request;
import io.flowshop.model.Result;
import io.flowshop.model.Schedule;
import io.flowshop.model.Shop;
import io.flowshop.model.Window;
import io.flowshop.plant.Fact;
import io.flowshop.plant.Floor;
import io.flowshop.plant.Plant;
import io.flowshop.solver.Solver;
import io.flowshop.solver.reference.RandomPlants;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** Carries the plans of random plants on. */
class CurrentPlanTest {
    private static final int SHOPS = 300;

    @Test
    void withoutNewsFinishedWorkIsDoneAndRunningWorkEndsAsPlanned() {
        for (long seed = 0; seed < SHOPS; seed++) {
            Request request = request(seed);
            Schedule plan = solve(request, seed);
            long now = request.shop().now()
                    + new Random(seed)
                            .nextLong(1
                                    + Math.max(
                                            0, plan.makespan() - request.shop().now()));
            Request next = CurrentPlan.of(request, plan.operations())
                    .at(now, true, true, Long::toString)
                    .request();
            Floor floor = Plant.of(next.shop()).floor();
            for (Operation operation : plan.operations()) {
                Fact fact = floor.fact(operation);
                if (operation.end() < now) {
                    assertThat(fact)
                            .as("seed %s at %s: %s", seed, now, operation)
                            .isNotNull()
                            .matches(Fact::isDone);
                } else if (operation.start() > now) {
                    assertThat(fact)
                            .as("seed %s at %s: %s", seed, now, operation)
                            .isNull();
                } else if (operation.start() < now
                        && operation.setup() == 0
                        && operation.end() > now
                        && operation.pauses().isEmpty()) {
                    assertThat(fact)
                            .as("seed %s at %s: %s", seed, now, operation)
                            .isNotNull()
                            .extracting(Fact::left)
                            .isEqualTo(operation.end() - now);
                }
            }
            solve(next, seed);
        }
    }

    @Test
    void breakdownsBeforeAndAfterNowAlwaysLeaveARequestThatGetsASchedule() {
        for (long seed = 0; seed < SHOPS; seed++) {
            var random = new Random(seed);
            Request request = request(seed);
            List<String> machines =
                    List.copyOf(Plant.of(request.shop()).stations().keySet());
            Schedule plan = solve(request, seed);
            for (int round = 0; round < 3; round++) {
                long now = request.shop().now()
                        + random.nextLong(
                                1 + Math.max(0, plan.makespan() - request.shop().now()));
                long from = Math.max(0, now + random.nextInt(-20, 20));
                request = CurrentPlan.of(request, plan.operations())
                        .withBreakdown(
                                machines.get(random.nextInt(machines.size())),
                                new Window(from, from + random.nextInt(1, 40)))
                        .at(now, true, random.nextInt(4) > 0, Long::toString)
                        .request();
                plan = solve(request, seed);
                assertThat(plan.operations()).as("seed %s", seed).allMatch(operation -> operation.start() >= now);
            }
        }
    }

    private static Request request(long seed) {
        Request request =
                (seed % 10 == 0 ? RandomPlants.midSized(seed) : RandomPlants.tiny(seed)).withTimeLimit(Duration.ZERO);
        return seed % 3 == 0 ? request.withShop(asProcessPlant(request.shop(), new Random(seed))) : request;
    }

    private static Shop asProcessPlant(Shop shop, Random random) {
        UnaryOperator<Option> link = option -> switch (random.nextInt(6)) {
            case 0 -> option.withMaxWait(option.waitTime() + random.nextInt(3));
            case 1, 2 -> option.withHoldsUntil(random.nextBoolean() ? Hold.NEXT_START : Hold.NEXT_END);
            case 3 -> option.withPortions(3);
            default -> option;
        };
        return Plant.withEachMachine(shop, machine -> random.nextInt(4) == 0 ? machine.withLoadCapacity(3L) : machine)
                .withJobs(shop.jobs().stream()
                        .map(job ->
                                job.withOptions(job.options().stream().map(link).toList()))
                        .toList());
    }

    private static Schedule solve(Request request, long seed) {
        Result result = new Solver().solve(request);
        assertThat(result.errors()).as("seed %s", seed).isEmpty();
        return result.scheduleOrThrow();
    }
}
