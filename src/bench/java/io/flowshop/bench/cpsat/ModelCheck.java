package io.flowshop.bench.cpsat;

import io.flowshop.model.Operation;
import io.flowshop.model.Request;
import io.flowshop.model.Shop;
import io.flowshop.solver.reference.Costs;
import io.flowshop.solver.reference.ProcessSearch;
import io.flowshop.solver.reference.RandomPlants;
import io.flowshop.solver.reference.RandomProcess;
import io.flowshop.solver.reference.StartTimeSearch;
import io.flowshop.validation.RequestValidator;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/**
 * Shows that CP-SAT is given the right problem: on tiny plants that mix every feature, it must prove the optimum that
 * exhaustive search finds, in the whole ranking. {@code ./bench ModelCheck [PLANTS]}
 */
public final class ModelCheck {
    private static final int PLANTS = 500;
    private static final double SECONDS = 20;
    private static final long HORIZON = 400;
    private static final long STEPS = 100_000;

    private ModelCheck() {}

    public static void main(String[] args) {
        int plants = args.length > 0 ? Integer.parseInt(args[0]) : PLANTS;
        int process = 0;
        for (int seed = 0; seed < plants; seed++) {
            Request request = RandomPlants.tiny(seed);
            check(request.withChangeCost(Objects.requireNonNullElse(request.changeCost(), 1.0)), seed % 10 == 0);
            process += checkProcess(RandomProcess.tiny(seed)) ? 1 : 0;
        }
        System.out.println("CP-SAT proved the optimum of " + plants + " tiny plants and of " + process
                + " process plants, under every objective.");
    }

    /** Its schedule passes the check, and exhaustive search must find no better one. Returns false if that finds none at all. */
    private static boolean checkProcess(Request drawn) {
        Shop shop = drawn.shop()
                .withJobs(drawn.shop().jobs().stream()
                        .map(job -> job.withProgress(List.of()))
                        .toList());
        Request request =
                RequestValidator.validate(drawn.withShop(shop), Duration.ZERO).request();
        Comparator<Costs> ranking = Costs.ranking(request, 0);
        ProcessSearch.Found best =
                new ProcessSearch(request, true, HORIZON, STEPS).best(ranking).orElse(null);
        if (best != null) {
            Trace trace = new CpSat(request, best.operations()).solve(SECONDS);
            if (!trace.proven() || ranking.compare(trace.at(SECONDS).orElseThrow(), best.costs()) > 0) {
                throw new IllegalStateException("CP-SAT found " + trace + ", not " + best + ", for " + request);
            }
        }
        return best != null;
    }

    private static void check(Request request, boolean warmStart) {
        Comparator<Costs> ranking = Costs.ranking(request, request.changeCost());
        List<Operation> best = new StartTimeSearch(request.shop()).best(ranking);
        var cpSat = new CpSat(request, best);
        if (warmStart) {
            cpSat.startFromKnownSchedule();
        }
        Trace trace = cpSat.solve(SECONDS);
        Costs optimum = Costs.of(request.shop(), best);
        if (!trace.proven() || ranking.compare(trace.at(SECONDS).orElseThrow(), optimum) != 0) {
            throw new IllegalStateException("CP-SAT found " + trace + ", not " + optimum + ", for " + request);
        }
    }
}
