package io.flowshop.solver.objective;

import io.flowshop.model.Objective;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.support.Score;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;

/** The score that no schedule can beat, going by a lower bound on each objective. Search ends when one meets it. */
public final class Goal {
    private final Problem problem;
    private final Map<Objective, Long> bounds;
    private final Score ideal;

    /** How many ranks are to be met. */
    private final int ranks;

    public Goal(Problem problem, Map<Objective, Long> bounds) {
        this(
                problem,
                bounds,
                problem.objectives()
                        .score(
                                problem.limits().leastBreaches(problem, problem::earliestEnd),
                                objective -> (double) bounds.getOrDefault(objective, 0L),
                                problem.planned().leastChanges(),
                                problem.objectives().slip(problem::endAlone)),
                problem.objectives().claimedRanks());
    }

    private Goal(Problem problem, Map<Objective, Long> bounds, Score ideal, int ranks) {
        this.problem = problem;
        this.bounds = bounds;
        this.ideal = ideal;
        this.ranks = ranks;
    }

    public Problem problem() {
        return problem;
    }

    public long bound(Objective objective) {
        return bounds.getOrDefault(objective, 0L);
    }

    /** The same bounds, for this problem on another clock or in a plainer form. Only the makespan is read off that. */
    public Goal on(Problem other) {
        var moved = new HashMap<>(bounds);
        moved.put(Objective.MAKESPAN, other.scale().at(bound(Objective.MAKESPAN)));
        return new Goal(other, moved);
    }

    /** This goal, with one bound raised. */
    public Goal with(Objective objective, long bound) {
        var raised = new EnumMap<Objective, Long>(Objective.class);
        raised.putAll(bounds);
        raised.merge(objective, bound, Math::max);
        return new Goal(problem, raised);
    }

    /** The goal of a search for this rank, which takes the more important ones of a score as the best there are. */
    public Goal movedOnTo(int rank, Score reached) {
        return new Goal(problem, bounds, ideal.withFirst(rank, reached), Math.max(ranks, rank + 1));
    }

    /** The goal of a search that knows only so many ranks. */
    public Goal ofFirstRanks(int count) {
        return new Goal(problem, bounds, ideal, count);
    }

    /** The most important rank that is still above its bound; the number of ranks if none is. */
    public int focus(Score score) {
        int rank = 0;
        while (rank < ranks && score.at(rank) <= ideal.at(rank) && !score.breachesMoreThan(ideal)) {
            rank++;
        }
        return rank;
    }

    public boolean isMetBy(Score score) {
        return focus(score) == ranks;
    }
}
