package io.flowshop.solver.search;

import io.flowshop.solver.bounds.DualPrices;
import io.flowshop.solver.construct.ModeCosts;
import io.flowshop.solver.objective.Goal;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.schedule.StateLayout;
import io.flowshop.solver.support.SplitMix;
import java.util.Map;

public final class Settings {
    private Settings() {}

    /** For one improver that knows no bounds and no prices. */
    public static Setting plain(StateLayout layout, long seed) {
        Problem problem = layout.problem();
        return new Setting(
                layout,
                new ModeCosts(layout, DualPrices.even(problem)),
                new Goal(problem, Map.of()),
                new SplitMix(seed),
                1,
                best -> {});
    }
}
