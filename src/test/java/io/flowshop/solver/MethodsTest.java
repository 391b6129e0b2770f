package io.flowshop.solver;

import static io.flowshop.testing.TestProblems.compile;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flowshop.experiment.PlantShops;
import io.flowshop.feasibility.Feasibility;
import io.flowshop.model.Request;
import io.flowshop.model.Result;
import io.flowshop.model.Shop;
import io.flowshop.model.Status;
import io.flowshop.solver.portfolio.Method;
import io.flowshop.solver.portfolio.Methods;
import io.flowshop.solver.portfolio.SearchSpace;
import io.flowshop.solver.portfolio.Statistics;
import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.problem.Timing;
import io.flowshop.solver.reference.RandomPlants;
import io.flowshop.solver.search.Improver;
import io.flowshop.solver.support.Budget;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MethodsTest {
    private static final Request SHOP = PlantShops.factory(20, 1);

    /** Assertions are on, so a fault or a schedule that fails its check would end the test. */
    @ParameterizedTest
    @ValueSource(ints = {2, 4})
    void everyMethodRunsOnSeveralThreads(int threads) {
        var ran = new HashSet<String>();
        Stream<Request> longLines = LongStream.range(0, 3).mapToObj(seed -> RandomLines.of(seed, 150, 5, 5));
        Stream<Request> mixed = LongStream.range(0, 12).mapToObj(RandomPlants::midSized);
        Stream.of(QualityTest.requests(), longLines, mixed)
                .flatMap(requests -> requests)
                .forEach(request -> {
                    // The clock moves on as it is read, so the search is as long on any machine.
                    var nanos = new AtomicLong();
                    var workings = new Solver.Workings(
                            () -> nanos.addAndGet(1_000_000),
                            Methods.ALL,
                            List.of(),
                            statistics -> statistics.rows().forEach(row -> ran.add(row.method())),
                            Solver.Workings.USUAL.onFault());

                    Result result = new Solver(threads, Duration.ofHours(1), workings)
                            .solve(request.withTimeLimit(Duration.ofMillis(400)));

                    assertThat(result.schedule()).as(request.requestId()).isNotNull();
                });

        assertThat(ran).containsAll(Methods.ALL.stream().map(Method::name).toList());
    }

    @Test
    void theGeneralMethodAloneImprovesEveryKindOfShopThatHasRoom() {
        List<String> others = Methods.ALL.stream()
                .map(Method::name)
                .filter(name -> !name.equals("ruin-and-recreate") && !name.equals("first-orders"))
                .toList();
        Solver general = new Solver().measured(statistics -> {}, others);

        assertThat(QualityTest.requests().filter(request -> {
                    long first = value(general.solve(request.withTimeLimit(Duration.ZERO)));
                    return value(general.solve(request)) >= first
                            && (double) value(new Solver().solve(request)) < 0.99 * (double) first;
                }))
                .extracting(Request::requestId)
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void aMethodThatThrowsCostsOnlyItsOwnTime(int threads) {
        Function<SearchSpace, Method.Search> faulty = space -> space.each(own -> new Improver(own) {
            @Override
            public Plan run(Plan start, Budget budget) {
                throw new ArrayIndexOutOfBoundsException(7);
            }
        });
        var faults = new ArrayList<Throwable>();

        Result result = solver(threads, faulty, faults::add).solve(SHOP.withTimeLimit(Duration.ofMillis(200)));

        assertThat(value(result)).isLessThanOrEqualTo(value(new Solver().solve(SHOP.withTimeLimit(Duration.ZERO))));
        assertThat(faults).singleElement().isInstanceOf(ArrayIndexOutOfBoundsException.class);
        assertThat(result.warnings().get(0).code()).isEqualTo("SEARCH_FAULT");
        assertThat(result.warnings().get(0).message()).contains("faulty", "ArrayIndexOutOfBoundsException");
    }

    @Test
    void aScheduleThatFailsItsCheckGivesWayToTheOneBefore() {
        Function<SearchSpace, Method.Search> cheat =
                space -> (start, budget) -> new Plan(space.problem, new Timing(space.problem));

        Result result = solver(1, cheat, fault -> {}).solve(SHOP);

        assertThat(Feasibility.violations(SHOP.shop(), result.scheduleOrThrow().operations()))
                .isEmpty();
        assertThat(result.warnings().get(0).code()).isEqualTo("SEARCH_FAULT");
    }

    @Test
    void inTestsAFaultIsLoud() {
        Function<SearchSpace, Method.Search> faulty = space -> (start, budget) -> {
            throw new IllegalStateException("broken");
        };

        assertThatThrownBy(
                        () -> solver(1, faulty, Solver.Workings.USUAL.onFault()).solve(SHOP))
                .isInstanceOf(AssertionError.class)
                .hasRootCauseMessage("broken");
    }

    @Test
    void theGainsOfTheMethodsMultiplyUpToTheWhole() {
        var rows = new ArrayList<Statistics.Row>();
        Request request = DressedShops.jobShop(1, 15, 12);

        long last = value(new Solver()
                .measured(statistics -> rows.addAll(statistics.rows()), List.of())
                .solve(request));

        double left = rows.stream().mapToDouble(row -> 1 - row.gain()).reduce(1, (one, other) -> one * other);
        assertThat(Math.round(left * (double) Start.of(compile(request)).plan().makespan()))
                .isEqualTo(last);
        assertThat(rows)
                .filteredOn(row -> row.method().equals("tabu-search"))
                .singleElement()
                .matches(row -> row.gain() > 0 && row.steps() > 0);
    }

    @Test
    void aShopWithNothingInItHasAnEmptySchedule() {
        Result result = new Solver().solve(Request.of("e", Shop.of(List.of(), List.of(), List.of())));

        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.scheduleOrThrow().operations()).isEmpty();
    }

    private static Solver solver(int threads, Function<SearchSpace, Method.Search> first, Consumer<Throwable> onFault) {
        var methods = new ArrayList<>(Methods.ALL);
        methods.add(0, new Method("faulty", Method.Phase.COARSE, space -> 0.5, first));
        return new Solver(
                threads,
                Duration.ofHours(1),
                new Solver.Workings(System::nanoTime, methods, List.of(), statistics -> {}, onFault));
    }

    private static long value(Result result) {
        return result.scheduleOrThrow().objectives().get(0).value();
    }
}
