package io.flowshop.solver.search.tasks;

import static io.flowshop.testing.TestProblems.compile;

import io.flowshop.experiment.PaperTable;
import io.flowshop.experiment.PlantShops;
import io.flowshop.experiment.PublishedRow;
import io.flowshop.model.Request;
import io.flowshop.solver.bounds.DualPrices;
import io.flowshop.solver.construct.ModeCosts;
import io.flowshop.solver.construct.QueueDispatcher;
import io.flowshop.solver.objective.WeightedCost;
import io.flowshop.solver.schedule.SerialScheme;
import io.flowshop.solver.schedule.StateLayout;
import io.flowshop.solver.support.SplitMix;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Decoding an 80-job shop in full, beside trying one move on it: {@code ./bench Jmh Move -prof gc}. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
public class MoveBenchmark {
    private static final int JOBS = 80;

    @Param({"paper", "factory"})
    public String shop;

    private final SplitMix random = new SplitMix(0);
    private ActivityList list;
    private SerialScheme scheme;
    private Move move;
    private MoveGenerator generator;
    private MoveEvaluator evaluator;
    private MoveType[] wheel;
    private WeightedCost cost;
    private double temperature;

    @Setup
    public void prepare() {
        var problem = compile(request());
        var layout = new StateLayout(problem);
        var costs = new ModeCosts(layout, DualPrices.even(problem));
        var cooling = new CoolingSchedule(costs, 1, false, false, random);
        cost = new WeightedCost(problem, 0);
        list = new ActivityList(layout);
        list.load(QueueDispatcher.dispatch(layout));
        scheme = SerialScheme.forwards(layout);
        move = new Move(list);
        temperature = cooling.temperature(0.5);
        var picker = new Picker(list, costs, random);
        picker.setSpread(cooling.modeSpread(temperature));
        generator = new MoveGenerator(list, move, picker, random);
        wheel = MoveType.wheel(layout, cost);
        evaluator = new MoveEvaluator(list, new Slack(list), costs);
        evaluator.load(cost);
    }

    private Request request() {
        return shop.equals("factory")
                ? PlantShops.factory(JOBS, 0)
                : PaperTable.SHARED_BY_BOTH_STAGES.rows().stream()
                        .map(PublishedRow::recipe)
                        .filter(recipe -> recipe.jobs() == JOBS)
                        .findFirst()
                        .orElseThrow()
                        .request(0);
    }

    @Benchmark
    public long decode() {
        scheme.clear(0);
        for (int at = 0; at < list.order.length; at++) {
            list.place(at, scheme);
        }
        return scheme.lastEnd();
    }

    @Benchmark
    public boolean move() {
        if (random.below(64) == 0) {
            evaluator.beginBatch(1);
        }
        generator.propose(wheel[random.below(wheel.length)], cost);
        return move.size() > 0 && evaluator.attempt(move, temperature * random.exponential());
    }
}
