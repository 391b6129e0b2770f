package io.flowshop.bench.rules;

import static io.flowshop.testing.TestProblems.compile;

import io.flowshop.bench.Timing;
import io.flowshop.experiment.PaperTable;
import io.flowshop.model.Algorithm;
import io.flowshop.model.Request;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.rules.Rules;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** How each rule's time grows from 1,000 to 10,000 jobs: {@code ./bench RuleGrowth [WORKLOAD...]}. */
public final class RuleGrowth {
    private static final int SMALL_SHOPS = 5;
    private static final int WARM_UP_RUNS = 40;

    private RuleGrowth() {}

    public static void main(String[] args) {
        List<Workload> workloads = args.length == 0
                ? List.of(Workload.values())
                : Arrays.stream(args).map(Workload::valueOf).toList();
        System.out.println("Median milliseconds at 10,000 jobs (times that at 1,000)");
        for (PaperTable table : List.of(PaperTable.MACHINE_DEPENDENT_DEMANDS, PaperTable.SHARED_BY_BOTH_STAGES)) {
            System.out.printf("%-17s", "");
            table.rules().forEach(rule -> System.out.printf("%15s", rule));
            System.out.println();
            workloads.forEach(workload -> printRow(table, workload));
        }
    }

    private static void printRow(PaperTable table, Workload workload) {
        List<Problem> small = LongStream.range(0, SMALL_SHOPS)
                .mapToObj(seed -> compile(Request.of("growth", workload.shop(table, 1_000, seed))))
                .toList();
        var large = compile(Request.of("growth", workload.shop(table, 10_000, 0)));
        System.gc();
        System.out.printf("%-17s", workload);
        for (Algorithm rule : table.rules()) {
            IntConsumer runSmall = run -> Rules.schedule(small.get(run % SMALL_SHOPS), rule, run);
            IntStream.range(0, WARM_UP_RUNS).forEach(runSmall);
            double after = Timing.medianMillis(7, run -> Rules.schedule(large, rule, run));
            double before = Timing.medianMillis(25, runSmall);
            System.out.printf(Locale.ROOT, "%8.1f (%4.1f)", after, after / before);
        }
        System.out.println();
    }
}
