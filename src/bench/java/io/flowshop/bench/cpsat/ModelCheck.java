package io.flowshop.bench.cpsat;

import io.flowshop.model.Objective;
import io.flowshop.model.Request;
import io.flowshop.model.Shop;
import io.flowshop.solver.BruteForce;
import io.flowshop.solver.RandomShops;
import java.util.List;
import java.util.stream.LongStream;

/** Shows that CP-SAT is given the right problem: on tiny shops it must reach the brute-force optimum. */
public final class ModelCheck {
    private static final int SHOPS = 200;
    private static final double SECONDS = 10;

    private ModelCheck() {}

    public static void main(String[] args) {
        List<Shop> shops = LongStream.iterate(0, seed -> seed + 1)
                .mapToObj(RandomShops::tiny)
                .filter(ModelCheck::hasOrdinaryTimes)
                .limit(SHOPS)
                .toList();
        for (Objective objective : Objective.values()) {
            shops.forEach(shop -> check(Request.of("tiny", shop).withObjective(objective)));
        }
        System.out.println("CP-SAT reached the optimum of " + SHOPS + " tiny shops under both objectives.");
    }

    /** Weighting tardiness above makespan would overflow with times near the contract's limit. */
    private static boolean hasOrdinaryTimes(Shop shop) {
        return BruteForce.optimum(shop, Objective.MAKESPAN).makespan() < 1_000_000
                && shop.jobs().stream()
                        .flatMap(job -> job.options().stream())
                        .allMatch(option -> option.duration() < 1_000_000);
    }

    private static void check(Request request) {
        BruteForce.Optimum optimum = BruteForce.optimum(request.shop(), request.objective());
        Trace.Figures found = CpSat.solve(request, SECONDS).at(SECONDS).orElseThrow();
        boolean tardinessCounts = request.objective() == Objective.TOTAL_TARDINESS;
        if (found.makespan() != optimum.makespan() || (tardinessCounts && found.tardiness() != optimum.tardiness())) {
            throw new IllegalStateException("CP-SAT found " + found + ", not " + optimum + ", for " + request);
        }
    }
}
