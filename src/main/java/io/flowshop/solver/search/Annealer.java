package io.flowshop.solver.search;

import io.flowshop.solver.instance.Budget;
import io.flowshop.solver.instance.Plan;
import java.util.stream.Stream;

/**
 * Simulated annealing on one thread.
 *
 * <p>A small shop is movable as a whole. A large one is swept from start to end, a stretch at a time, so that the cost of
 * a move does not grow with the shop.
 */
final class Annealer implements Improver {
    private static final int LONGEST_WHOLE = (int) Tune.get("whole", 400);
    private static final int STRETCH = (int) Tune.get("stretch", 128);
    private static final int MOVES_PER_LOOK = 64;
    private static final double VISITS = Tune.get("visits", 8);
    private static final double HOT = Tune.get("t0", 0.3);
    private static final double COLD = Tune.get("t1", 0.015);
    private static final double SPREAD = Tune.get("ot", 0.2);
    private static final double TSPREAD = Tune.get("ott", 1);
    private static final double ALPHA = Tune.get("alpha", 1);
    private static final double TT = Tune.get("tt", 1);
    private static final double TA = Tune.get("ta", 1);
    static final long[][] STATS = new long[4][20];

    private final Layout layout;
    private final Guide guide;
    private final Goal goal;
    private final Dice dice;
    private final Weights weights = new Weights();
    private final Move[] lottery;
    private final Timeline timeline;
    private final Slack slack;
    private final Edit edit;
    private final Picker picker;
    private final Moves moves;
    private final Judge judge;
    private final int size;
    private final int stretch;
    private final Remainder[] remainders;

    /** The tardiness of jobs that have no open work. */
    private final long settledTardiness;

    private final Sequence best;
    private long bestMakespan;
    private long bestTardiness;
    private int bestLateJobs;
    private double hot;
    private double pressure = 1;

    Annealer(Layout layout, Guide guide, Goal goal, Dice dice) {
        this.layout = layout;
        this.guide = guide;
        this.goal = goal;
        this.dice = dice;
        size = layout.work.size();
        int wanted = Math.max(STRETCH, Math.max(6 * layout.instance.machines(), layout.stateSize / 4));
        stretch = size <= Math.max(LONGEST_WHOLE, 2 * wanted) ? size : wanted;
        remainders = Stream.generate(() -> new Remainder(layout))
                .limit(stretch == size ? 0 : size / stretch + 1)
                .toArray(Remainder[]::new);
        lottery = Move.lottery(layout, goal);
        timeline = new Timeline(layout);
        slack = new Slack(timeline);
        edit = new Edit(timeline, stretch);
        picker = new Picker(timeline, guide, dice);
        moves = new Moves(timeline, edit, picker, dice);
        judge = new Judge(timeline, slack, guide, weights, stretch);
        best = new Sequence(layout);
        settledTardiness = layout.work.settledTardiness();
        weights.tardiness = goal.countsTardiness() ? 1 : 0;
    }

    @Override
    public long longestUsefulRun() {
        return (long) (Tune.get("run", 2000) * size * size);
    }

    @Override
    public Plan run(Plan start, Budget budget) {
        timeline.sequence.copyFrom(Sequence.of(layout, start));
        hot = HOT;
        bestMakespan = Long.MAX_VALUE;
        bestTardiness = Long.MAX_VALUE;
        Decoder decoder = Decoder.forwards(layout);
        long makespan = decodeAll(decoder);
        if (stretch == size) {
            judge.rewind();
            judge.advance(size, null);
            noteWhole();
            anneal(Long.MAX_VALUE, budget);
        } else {
            while (!isDone() && budget.spend(2L * size)) {
                sweep(makespan, budget);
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

    private void sweep(long makespan, Budget budget) {
        // The first stretch is of random length, so that the boundaries fall elsewhere in every sweep.
        int firstEnd = 1 + dice.below(stretch);
        int count = (size - 1 - firstEnd) / stretch + 1;
        slack.begin(makespan);
        int lateJobs = 0;
        for (int i = count - 1; i >= 0; i--) {
            int from = firstEnd + i * stretch;
            int to = Math.min(size, from + stretch);
            slack.measure(from, to, goal.countsTardiness());
            slack.save(remainders[i]);
            for (int at = from; at < to; at++) {
                lateJobs += timeline.isLate(timeline.order[at]) ? 1 : 0;
            }
            remainders[i].lateJobs = lateJobs;
        }
        judge.rewind();
        for (int i = 0; i <= count && budget.spend(0); i++) {
            judge.advance(Math.min(size, firstEnd + i * stretch), i < count ? remainders[i] : null);
            anneal((long) (VISITS * (timeline.to - timeline.from)), budget);
        }
    }

    private void anneal(long moveCount, Budget budget) {
        for (long done = 0;
                done < moveCount && !isDone() && budget.spend(judge.takeSteps() + 2 * MOVES_PER_LOOK);
                done += MOVES_PER_LOOK) {
            double temperature = guide.jobCost * hot * StrictMath.pow(COLD / hot, budget.used());
            picker.setSpread(SPREAD * guide.jobCost + TSPREAD * temperature);
            tryMoves(temperature * pressure);
        }
    }

    private void tryMoves(double temperature) {
        for (int i = 0; i < MOVES_PER_LOOK; i++) {
            Move move = lottery[dice.below(lottery.length)];
            moves.propose(move);
            STATS[0][move.ordinal()]++;
            if (edit.size() > 0) {
                STATS[1][move.ordinal()]++;
                long before = judge.makespan() + judge.tardiness();
                if (judge.attempt(edit, temperature * dice.exponential())) {
                    STATS[2][move.ordinal()]++;
                    STATS[3][move.ordinal()] += judge.makespan() + judge.tardiness() != before ? 1 : 0;
                    if (stretch == size) {
                        noteWhole();
                    }
                }
            }
        }
    }

    private void noteWhole() {
        note(judge.makespan(), judge.tardiness(), judge.lateJobs());
    }

    private void note(long makespan, long openTardiness, int lateJobs) {
        long tardiness = settledTardiness + openTardiness;
        if (goal.prefers(makespan, tardiness, bestMakespan, bestTardiness)) {
            best.copyFrom(timeline.sequence);
            bestMakespan = makespan;
            bestTardiness = tardiness;
            bestLateJobs = lateJobs;
            weigh();
        }
    }

    private void weigh() {
        boolean chasingTardiness = goal.countsTardiness() && bestTardiness > goal.tardinessBound();
        double crowd = StrictMath.sqrt(Math.max(1, bestLateJobs));
        pressure = chasingTardiness ? TT * crowd : 1;
        weights.makespan = chasingTardiness ? 0.05 : 1;
        weights.guide = chasingTardiness ? TA * crowd : ALPHA;
    }

    private boolean isDone() {
        return goal.isMetBy(bestMakespan, bestTardiness);
    }
}
