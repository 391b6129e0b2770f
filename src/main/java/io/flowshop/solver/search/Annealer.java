package io.flowshop.solver.search;

import io.flowshop.solver.instance.Budget;
import io.flowshop.solver.instance.Plan;
import java.util.stream.Stream;

/**
 * Simulated annealing over sequences.
 *
 * <p>A small shop is movable as a whole. A large one is swept from start to end, a stretch at a time, so that the cost of
 * a move does not grow with the shop.
 */
final class Annealer implements Improver {
    private static final int LONGEST_WHOLE = 400;
    private static final int SMALL = 48;
    private static final int SHORTEST_STRETCH = 128;
    private static final int MOVES_PER_BATCH = 64;

    /** Moves for each movable operation, before the sequence is justified or the next stretch begins. */
    private static final int VISITS = 8;

    // The steps for each operation that it takes to rebuild a schedule from full heat.
    private static final double STEPS_TO_REBUILD_WHOLE = 30_000;
    private static final double STEPS_TO_REBUILD_SWEPT = 300_000;

    private final Layout layout;
    private final Goal goal;
    private final Dice dice;
    private final int size;
    private final int stretch;
    private final Move[] lottery;
    private final Climate climate;
    private final Timeline timeline;
    private final Slack slack;
    private final Edit edit;
    private final Picker picker;
    private final Moves moves;
    private final Judge judge;
    private final Remainder[] remainders;
    private final long settledTardiness;

    private final Sequence best;
    private long bestMakespan;
    private long bestTardiness;

    Annealer(Layout layout, Guide guide, Goal goal, Dice dice) {
        this.layout = layout;
        this.goal = goal;
        this.dice = dice;
        size = layout.work.size();
        stretch = takesWhole(layout) ? size : stretch(layout);
        lottery = Move.lottery(layout, goal);
        climate = new Climate(guide, goal);
        timeline = new Timeline(layout);
        slack = new Slack(timeline);
        edit = new Edit(timeline, stretch);
        picker = new Picker(timeline, guide, dice);
        moves = new Moves(timeline, edit, picker, dice);
        judge = new Judge(timeline, slack, guide, climate, stretch);
        remainders = Stream.generate(() -> new Remainder(layout))
                .limit(isWhole() ? 0 : size / stretch + 1)
                .toArray(Remainder[]::new);
        settledTardiness = layout.work.settledTardiness();
        best = new Sequence(layout);
    }

    /** From now on, only the order changes. */
    Annealer keepingOptions() {
        picker.keepOptions();
        return this;
    }

    static boolean takesWhole(Layout layout) {
        return layout.work.size() <= Math.max(LONGEST_WHOLE, 2 * stretch(layout));
    }

    /** Long enough for every machine to have several operations in it. */
    private static int stretch(Layout layout) {
        return Math.max(SHORTEST_STRETCH, Math.max(6 * layout.instance.machines(), layout.stateSize / 4));
    }

    private boolean isWhole() {
        return stretch == size;
    }

    @Override
    public long longestUsefulRun() {
        return 2_000L * size * size * layout.stepsPerOperation;
    }

    @Override
    public Plan run(Plan start, Budget budget) {
        double steps = budget.stepsLeft();
        double stepsEach = steps / size / layout.stepsPerOperation;
        climate.begin(
                Math.min(1, stepsEach / (isWhole() ? STEPS_TO_REBUILD_WHOLE : STEPS_TO_REBUILD_SWEPT)),
                steps > 0.3 * (double) longestUsefulRun(),
                size <= SMALL,
                dice);
        timeline.sequence.copyFrom(Sequence.of(layout, start));
        bestMakespan = Long.MAX_VALUE;
        bestTardiness = Long.MAX_VALUE;
        Decoder decoder = Decoder.forwards(layout);
        long makespan = decodeAll(decoder);
        while (!isDone() && budget.spend(3L * size * layout.stepsPerOperation)) {
            slack.justify(makespan, goal.countsTardiness());
            judge.rewind();
            if (isWhole()) {
                judge.advance(size, null);
                anneal(budget);
                makespan = judge.makespan();
            } else {
                sweep(budget);
                makespan = decodeAll(decoder);
            }
        }
        return best.toPlan(layout);
    }

    private long decodeAll(Decoder decoder) {
        decoder.clear(0);
        long tardiness = 0;
        int lateJobs = 0;
        for (int at = 0; at < size; at++) {
            timeline.place(at, decoder);
            int operation = timeline.order[at];
            tardiness += layout.tardiness(operation, timeline.end[operation]);
            lateJobs += timeline.isLate(operation) ? 1 : 0;
        }
        long makespan = Math.max(decoder.lastEnd(), layout.work.earliestMakespan());
        note(makespan, tardiness, lateJobs);
        return makespan;
    }

    private void sweep(Budget budget) {
        // The first stretch is of random length, so that the cuts fall elsewhere in every sweep.
        int firstCut = 1 + dice.below(stretch);
        int cuts = (size - 1 - firstCut) / stretch + 1;
        slack.cut(firstCut, stretch, cuts, remainders);
        for (int cut = 0; cut <= cuts && budget.spend(0); cut++) {
            judge.advance(Math.min(size, firstCut + cut * stretch), cut < cuts ? remainders[cut] : null);
            anneal(budget);
        }
    }

    private void anneal(Budget budget) {
        noteIfWhole();
        for (int left = VISITS * (timeline.to - timeline.from); left > 0 && !isDone(); left -= MOVES_PER_BATCH) {
            if (!budget.spend((long) judge.takeDecoded() * layout.stepsPerOperation + 4 * MOVES_PER_BATCH)) {
                return;
            }
            double temperature = climate.temperature(budget.used());
            picker.setSpread(climate.optionSpread(temperature));
            judge.refreshSlack();
            tryMoves(temperature);
        }
    }

    private void tryMoves(double temperature) {
        for (int i = 0; i < MOVES_PER_BATCH; i++) {
            moves.propose(lottery[dice.below(lottery.length)]);
            if (edit.size() > 0 && judge.attempt(edit, temperature * dice.exponential())) {
                noteIfWhole();
            }
        }
    }

    /** During a sweep, the figures are only known at its end. */
    private void noteIfWhole() {
        if (isWhole()) {
            note(judge.makespan(), judge.tardiness(), judge.lateJobs());
        }
    }

    private void note(long makespan, long openTardiness, int lateJobs) {
        long tardiness = settledTardiness + openTardiness;
        if (goal.prefers(makespan, tardiness, bestMakespan, bestTardiness)) {
            best.copyFrom(timeline.sequence);
            bestMakespan = makespan;
            bestTardiness = tardiness;
            climate.chaseTardiness(goal.countsTardiness() && tardiness > goal.tardinessBound(), lateJobs);
            judge.aimAt(makespan - 1);
        }
    }

    private boolean isDone() {
        return goal.isMetBy(bestMakespan, bestTardiness);
    }
}
