package io.flowshop.advise;

import io.flowshop.advise.Advice.Saving;
import io.flowshop.advise.Advice.Score;
import io.flowshop.analysis.Figures;
import io.flowshop.model.Algorithm;
import io.flowshop.model.Breach;
import io.flowshop.model.Operation;
import io.flowshop.model.PlannedOperation;
import io.flowshop.model.Question;
import io.flowshop.model.Request;
import io.flowshop.model.Result;
import io.flowshop.model.Schedule;
import io.flowshop.model.Shop;
import io.flowshop.model.Status;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds what each measure saves, by searching the changed plant from the plan.
 *
 * <p>Any further search may find a better plan by luck, which must not be put down to the measure. So the unchanged plant
 * is searched just as long, from the plan and again from every better plan that a measure led to. Only what a measure
 * saves against the best of those counts.
 */
public final class Advisor {
    /** Is told of each batch of searches, and returns what to call, from any thread, as each one ends. */
    public interface Listener {
        Runnable begin(String title, int searches);
    }

    /** A smaller share could still be luck, unless the unchanged plant's plan is proven optimal. */
    private static final double LEAST_SAVING = 0.01;

    /** In a single round, a measure would be held to a plan that it never had the chance to start from. */
    private static final int ROUNDS = 2;

    /** A plan and its score, which is proven if no schedule has a better one. */
    private record Plan(List<Operation> operations, Score score, boolean proven) {}

    private record Trial(Measure measure, Plan plan) {
        boolean beats(Plan other) {
            return Score.BEST_FIRST.compare(plan.score(), other.score()) < 0;
        }
    }

    private final Request request;
    private final Function<Request, Result> solver;
    private final Executor executor;
    private final Listener listener;

    /** Each search has the request's time limit and one of the executor's threads. */
    public Advisor(Request request, Function<Request, Result> solver, Executor executor, Listener listener) {
        this.request = request.withAlgorithm(Algorithm.AUTO)
                .withQuestion(Question.PLAN)
                .withChangeCost(0.0);
        this.solver = solver;
        this.executor = executor;
        this.listener = listener;
    }

    /** How many searches advice on this schedule may take. */
    public static int mostSearches(Shop shop, List<Operation> operations) {
        return 1 + ROUNDS * (1 + 2 * new Measures(shop, operations).promising().size());
    }

    /** The operations are a feasible schedule of the request. */
    public Advice advise(List<Operation> operations) {
        return advise(operations, () -> 0);
    }

    /** The same, and tries no more measures than there is time for. It is told the share of its time that has gone. */
    public Advice advise(List<Operation> operations, DoubleSupplier timeGone) {
        Score score = score(request.shop(), operations);
        var given = new Plan(operations, score, score.isPerfect());
        Plan unchanged = bestUnchanged("The plant as it is", given, List.of(), 0);
        if (unchanged.score().isPerfect()) {
            return new Advice(request.objective(), score, unchanged.score(), List.of(), 0, 0);
        }
        var measures = new Measures(request.shop(), unchanged.operations());
        List<Trial> trials = measures.promising().stream()
                .map(measure -> new Trial(measure, given))
                .toList();
        for (int round = 1; round <= ROUNDS; round++) {
            String count = ", " + round + " of " + ROUNDS;
            trials = searched("Trying each change" + count, trials, unchanged, round, timeGone);
            unchanged = bestUnchanged("Ruling out luck" + count, unchanged, trials, round);
        }
        int untried = measures.count() - trials.size();
        List<Saving> savings = savings(trials, unchanged);
        return new Advice(request.objective(), score, unchanged.score(), savings, trials.size(), untried);
    }

    /** Each measure goes on from its own plan, or from the unchanged plant's if that is as good. Half of a round's time is kept to rule out luck. */
    private List<Trial> searched(String title, List<Trial> trials, Plan unchanged, int round, DoubleSupplier timeGone) {
        return inParallel(title, trials, trial -> {
            boolean isLate = timeGone.getAsDouble() > (round - 0.5) / ROUNDS;
            if (isLate || trial.plan().proven()) {
                return isLate && round == 1 ? Optional.empty() : Optional.of(trial);
            }
            return search(trial.measure().shop().get(), trial.beats(unchanged) ? trial.plan() : unchanged, round)
                    .map(plan -> new Trial(trial.measure(), plan));
        });
    }

    private Plan bestUnchanged(String title, Plan best, List<Trial> trials, int round) {
        if (best.proven()) {
            return best;
        }
        var starts = new ArrayList<>(List.of(best));
        trials.stream().filter(trial -> trial.beats(best)).forEach(trial -> starts.add(trial.plan()));
        List<Plan> found = inParallel(title, starts, start -> search(request.shop(), start, round));
        return Stream.concat(found.stream(), Stream.of(best))
                .min(Comparator.comparing(Plan::score, Score.BEST_FIRST).thenComparing(plan -> !plan.proven()))
                .orElseThrow();
    }

    private static List<Saving> savings(List<Trial> trials, Plan unchanged) {
        Score before = unchanged.score();
        double least = unchanged.proven() ? 0 : LEAST_SAVING;
        // What is bought with a breach is no saving.
        return trials.stream()
                .map(trial -> new Saving(trial.measure(), before, trial.plan().score()))
                .filter(saving -> (double) saving.avoided() > least * (double) before.breach()
                        || (saving.avoided() >= 0 && (double) saving.amount() > least * (double) before.value()))
                .sorted(Comparator.comparing(Saving::score, Score.BEST_FIRST))
                .toList();
    }

    private <T, R> List<R> inParallel(String title, List<T> inputs, Function<T, Optional<R>> work) {
        if (inputs.isEmpty()) {
            return List.of();
        }
        Runnable progress = listener.begin(title, inputs.size());
        var results = new ArrayList<CompletableFuture<Optional<R>>>();
        for (T input : inputs) {
            results.add(CompletableFuture.supplyAsync(() -> work.apply(input), executor)
                    .whenComplete((result, failure) -> progress.run()));
        }
        try {
            return results.stream().flatMap(result -> result.join().stream()).toList();
        } catch (CompletionException e) {
            throw e.getCause() instanceof CancellationException cancelled ? cancelled : e;
        }
    }

    /** Empty if the shop is refused, as when a measure takes it past a limit. */
    private Optional<Plan> search(Shop shop, Plan start, int round) {
        Result result = solver.apply(
                request.withShop(withPlan(shop, start.operations())).withSeed(request.seed() + round));
        if (result.status() == Status.REJECTED) {
            return Optional.empty();
        }
        Schedule schedule = result.scheduleOrThrow();
        Score score = score(shop, schedule.operations());
        boolean meetsBounds = (score.breach() == 0 || schedule.leastBreach())
                && score.value() == schedule.objectives().get(0).lowerBound();
        return Optional.of(new Plan(schedule.operations(), score, result.status() == Status.OPTIMAL || meetsBounds));
    }

    private Score score(Shop shop, List<Operation> operations) {
        Figures figures = Figures.of(shop, operations);
        return new Score(
                figures.breaches().stream().mapToLong(Breach::by).sum(),
                figures.value(request.objective(), request.margin()),
                figures.lateJobs().size(),
                figures.makespan());
    }

    private static Shop withPlan(Shop shop, List<Operation> operations) {
        Map<String, List<PlannedOperation>> plan = operations.stream()
                .collect(Collectors.groupingBy(
                        Operation::job,
                        Collectors.mapping(each -> PlannedOperation.of(each).withEnd(null), Collectors.toList())));
        return shop.withJobs(shop.jobs().stream()
                .map(job -> job.withPlanned(plan.getOrDefault(job.id(), List.of())))
                .toList());
    }
}
