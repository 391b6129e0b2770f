package io.flowshop.solver;

import static org.assertj.core.api.Assertions.assertThat;

import io.flowshop.experiment.PlantShops;
import io.flowshop.feasibility.Feasibility;
import io.flowshop.model.Job;
import io.flowshop.model.Objective;
import io.flowshop.model.Operation;
import io.flowshop.model.Option;
import io.flowshop.model.PlannedOperation;
import io.flowshop.model.Question;
import io.flowshop.model.Quote;
import io.flowshop.model.Request;
import io.flowshop.model.Result;
import io.flowshop.model.Setup;
import io.flowshop.model.Shop;
import io.flowshop.model.Stage;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class QuotingTest {
    private final Solver solver = new Solver();

    @Test
    void eachKindGivesUpMoreForAnEarlierEnd() {
        List<Job> jobs = List.of(
                Job.of("a", Option.of("A", 4))
                        .withDue(4L)
                        .withPlanned(List.of(new PlannedOperation("A", 0, null, null, null))),
                Job.of("b", Option.of("A", 4))
                        .withDue(11L)
                        .withPlanned(List.of(new PlannedOperation("A", 4, null, null, null))),
                Job.of("new", Option.of("A", 3)).withEnquiry(true));

        Result result = solver.solve(quote(Shop.of(List.of(Stage.of("shop", "A")), List.of(), jobs)));

        assertThat(result.quotes())
                .containsExactly(
                        new Quote(Quote.Kind.GAPS, 11, List.of()),
                        new Quote(Quote.Kind.HARMLESS, 7, List.of()),
                        new Quote(Quote.Kind.FIRST, 3, List.of(new Quote.Harm("a", 3))));
        assertThat(result.scheduleOrThrow().operations())
                .extracting(Operation::job)
                .containsExactly("a", "new", "b");
    }

    @Test
    void aGapIsOfNoUseIfTheNextJobWouldThenNeedAnotherSetup() {
        List<Job> jobs = List.of(
                Job.of("a", Option.of("A", 4))
                        .withFamily("red")
                        .withPlanned(List.of(new PlannedOperation("A", 0, null, null, null))),
                Job.of("b", Option.of("A", 4))
                        .withFamily("red")
                        .withPlanned(List.of(new PlannedOperation("A", 20, null, null, null))));
        Stage stage = Stage.of("shop", "A").withSetup(Setup.of(2, 0));

        List<Long> ends = Stream.of("red", "blue")
                .map(family -> Stream.concat(
                                jobs.stream(),
                                Stream.of(Job.of("new", Option.of("A", 3))
                                        .withFamily(family)
                                        .withEnquiry(true)))
                        .toList())
                .map(all -> solver.solve(quote(Shop.of(List.of(stage), List.of(), all)))
                        .quotes()
                        .get(0)
                        .end())
                .toList();

        assertThat(ends).containsExactly(9L, 29L);
    }

    @Test
    void aDeadlineHoldsEvenAgainstTheFirstDate() {
        List<Job> jobs = List.of(
                Job.of("a", Option.of("A", 4)).withDeadline(5L),
                Job.of("new", Option.of("A", 3)).withEnquiry(true));

        Result result = solver.solve(quote(Shop.of(List.of(Stage.of("shop", "A")), List.of(), jobs)));

        assertThat(result.quotes()).extracting(Quote::end).containsExactly(7L, 7L, 7L);
    }

    @Test
    void inAPlantTheHarmlessPlanIsFeasibleAndHarmsNobody() {
        int sooner = 0;
        for (long seed = 0; seed < 4; seed++) {
            Shop shop = PlantShops.plant(30, seed).shop();
            List<Operation> plan = solver.solve(Request.of("plan", shop)
                            .withObjective(Objective.TOTAL_TARDINESS)
                            .withTimeLimit(Duration.ZERO))
                    .scheduleOrThrow()
                    .operations();
            var jobs = new ArrayList<Job>();
            for (Job job : shop.jobs()) {
                jobs.add(job.withPlanned(plan.stream()
                        .filter(done -> done.job().equals(job.id()))
                        .map(done -> new PlannedOperation(done.machine(), done.start(), done.step(), null, null))
                        .toList()));
            }
            jobs.add(Job.of("new", shop.jobs().get(3).options().toArray(Option[]::new))
                    .withFamily("other")
                    .withEnquiry(true));

            Result result = solver.solve(quote(shop.withJobs(jobs)));

            List<Operation> harmless = result.scheduleOrThrow().operations();
            assertThat(Feasibility.violations(shop.withJobs(jobs), harmless)).isEmpty();
            assertThat(result.quotes()).extracting(Quote::end).isSortedAccordingTo(Comparator.reverseOrder());
            assertThat(end("new", harmless)).isEqualTo(result.quotes().get(1).end());
            assertThat(shop.jobs())
                    .allMatch(job ->
                            job.due() == null || end(job.id(), harmless) <= Math.max(job.due(), end(job.id(), plan)));
            sooner += result.quotes().get(1).end() < result.quotes().get(0).end() ? 1 : 0;
        }
        assertThat(sooner).isPositive();
    }

    private static long end(String job, List<Operation> operations) {
        return operations.stream()
                .filter(done -> done.job().equals(job))
                .mapToLong(Operation::end)
                .max()
                .orElseThrow();
    }

    private static Request quote(Shop shop) {
        return Request.of("quote", shop).withQuestion(Question.QUOTE).withObjective(Objective.TOTAL_TARDINESS);
    }
}
