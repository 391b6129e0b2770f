package io.flowshop.bench.rules;

import io.flowshop.experiment.PaperTable;
import io.flowshop.experiment.PublishedRow;
import io.flowshop.model.Algorithm;
import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.rules.Rules;
import io.flowshop.testing.TestProblems;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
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

/**
 * Each rule on the paper's 80-job rows: {@code ./bench Jmh Rules}. The shops take turns, so that the processor cannot
 * learn the branches of one.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
public class RulesBenchmark {
    @Param({"RM1", "RM2", "RM3", "RM4", "SM1", "SM2", "SM3", "SM4"})
    public Algorithm rule;

    private List<Problem> shops;
    private int turn;

    @Setup
    public void generate() {
        PaperTable table = PaperTable.UNIT_DEMANDS.rules().contains(rule)
                ? PaperTable.UNIT_DEMANDS
                : PaperTable.SHARED_BY_BOTH_STAGES;
        shops = table.rows().stream()
                .map(PublishedRow::recipe)
                .filter(recipe -> recipe.jobs() == 80)
                .flatMap(recipe -> LongStream.range(0, 4).mapToObj(recipe::request))
                .map(TestProblems::compile)
                .toList();
    }

    @Benchmark
    public Plan schedule() {
        turn = (turn + 1) % shops.size();
        return Rules.schedule(shops.get(turn), rule, 0);
    }
}
