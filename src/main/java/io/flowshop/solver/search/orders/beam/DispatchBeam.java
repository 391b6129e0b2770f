package io.flowshop.solver.search.orders.beam;

import io.flowshop.solver.construct.ListDispatcher;
import io.flowshop.solver.construct.ListParameters;
import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.problem.Problem;
import io.flowshop.solver.problem.Timing;
import io.flowshop.solver.problem.WorkingClock;
import io.flowshop.solver.schedule.SerialScheme;
import io.flowshop.solver.schedule.StateLayout;
import io.flowshop.solver.search.Setting;
import io.flowshop.solver.support.Budget;
import io.flowshop.solver.support.SplitMix;
import io.flowshop.solver.support.Times;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A stochastic beam search. Many schedules are dispatched side by side, with noise. After every few tasks, those with the best
 * {@link Outlook} go on, each in several ways. What wastes least is thus kept from the front, where any later change would lose it.
 */
public final class DispatchBeam {
    /** The tasks between two selections, and the tries for each schedule that is kept. */
    private static final int STRIDE = 6;

    private static final int CHILDREN = 4;
    private static final int FIRST_TRIES = 4;

    /** The mean random bonus of a job, in mean lengths of a task. */
    private static final double NOISE = 0.1;

    private static final int STYLES = 64;

    /** The share of the budget that it plans to use. */
    private static final double SAFETY = 0.93;

    /** The most that the checkpoints of one beam may hold, in longs. */
    private static final int MOST_MEMORY = 2_000_000;

    private final StateLayout layout;
    private final Problem problem;
    private final SplitMix random;
    private final ListDispatcher dispatcher;
    private final Outlook outlook;
    private final ListParameters[] styles;
    private final int jobs;
    private final int window;

    /** The last few tasks of a schedule, each followed by its mode. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
    private record Path(@Nullable Path before, int[] placed) {}

    private record Node(ListDispatcher.Checkpoint checkpoint, Path path, double settled, double promise) {}

    public DispatchBeam(
            Setting setting, WorkingClock clock, int[] order, ListParameters parameters, Plan sample, SplitMix random) {
        this.random = random;
        layout = setting.layout();
        problem = layout.problem();
        outlook = new Outlook(setting, clock, order, sample);
        jobs = order.length;
        window = parameters.window();
        styles = Stream.generate(() -> parameters.scaled(() -> random.vary(1)).withWindow(window))
                .limit(STYLES)
                .toArray(ListParameters[]::new);
        dispatcher = new ListDispatcher(layout, setting.costs(), clock);
        dispatcher.begin(order, parameters);
    }

    /** It is as wide as the budget allows. Empty if that ends first all the same. */
    public Optional<Plan> search(Budget budget) {
        var root = new ListDispatcher.Checkpoint(layout);
        dispatcher.save(root);
        List<Node> beam = List.of(new Node(root, new Path(null, new int[0]), 0, 0));
        int mostTries = CHILDREN * (1 + MOST_MEMORY / (layout.size() + 2 * Math.min(jobs, window) + jobs / 2));
        for (int placed = 0, tries = FIRST_TRIES; placed < problem.tasks(); placed += STRIDE) {
            long before = budget.steps();
            beam = extend(beam, Math.min(STRIDE, problem.tasks() - placed), tries, budget);
            if (beam.isEmpty()) {
                return Optional.empty();
            }
            double stepsEach = (double) (budget.steps() - before) / tries;
            double affordable =
                    SAFETY * budget.stepsLeft() / stepsEach / Times.ceilDiv(problem.tasks() - placed, STRIDE);
            tries = (int) Math.max(1, Math.min(Math.min(mostTries, CHILDREN * CHILDREN * tries), affordable));
        }
        return Optional.of(decode(beam.get(0).path));
    }

    /** The best first. */
    private List<Node> extend(List<Node> beam, int count, int tries, Budget budget) {
        int admitted =
                beam.stream().mapToInt(node -> node.checkpoint.admitted()).max().orElse(0);
        int farFrom = Math.min(jobs, Math.max(admitted, window) + count);
        int width = Math.max(1, tries / CHILDREN);
        var kept = new PriorityQueue<>(Comparator.comparingDouble(Node::promise).reversed());
        var seen = new HashSet<Double>();
        int[] placed = new int[2 * count];
        for (int i = 0; i < tries; i++) {
            Node parent = beam.get(i % beam.size());
            dispatcher.use(styles[random.below(STYLES)]);
            dispatcher.restore(parent.checkpoint);
            dispatcher.perturb(NOISE * random.exponential(), random);
            double settled = parent.settled;
            for (int at = 0; at < placed.length; at += 2) {
                placed[at] = dispatcher.placeTask();
                placed[at + 1] = dispatcher.timing().mode[placed[at]];
                settled += outlook.of(placed[at], dispatcher.timing());
            }
            double promise = settled + outlook.ofRest(dispatcher, farFrom);
            if ((kept.size() < width || promise < kept.element().promise) && seen.add(promise)) {
                var checkpoint = kept.size() < width ? new ListDispatcher.Checkpoint(layout) : kept.remove().checkpoint;
                dispatcher.save(checkpoint);
                kept.add(new Node(checkpoint, new Path(parent.path, placed.clone()), settled, promise));
            }
            if (!budget.spend(dispatcher.takeSteps() + dispatcher.jobsUnderWay())) {
                return List.of();
            }
        }
        return kept.stream().sorted(Comparator.comparingDouble(Node::promise)).toList();
    }

    private Plan decode(Path last) {
        var timing = new Timing(problem);
        int[] tasks = new int[problem.tasks()];
        int at = tasks.length;
        for (Path path = last; path != null; path = path.before) {
            for (int i = path.placed.length - 2; i >= 0; i -= 2) {
                tasks[--at] = path.placed[i];
                timing.mode[path.placed[i]] = path.placed[i + 1];
            }
        }
        return SerialScheme.forwards(layout).decode(tasks, timing);
    }
}
