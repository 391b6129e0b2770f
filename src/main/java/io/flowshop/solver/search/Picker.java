package io.flowshop.solver.search;

/** Random choices that moves share: which operation, which partner, which option. */
final class Picker {
    private static final int LONGEST_WALK = 64;

    /** The mean number of rivals that a short move passes, beyond the first. */
    private static final double REACH = 2.5;

    private final Timeline timeline;
    private final Layout layout;
    private final Guide guide;
    private final Dice dice;

    private double spread;
    private boolean keepsOptions;

    Picker(Timeline timeline, Guide guide, Dice dice) {
        this.timeline = timeline;
        this.guide = guide;
        this.dice = dice;
        layout = timeline.layout;
    }

    void setSpread(double spread) {
        this.spread = spread;
    }

    void keepOptions() {
        keepsOptions = true;
    }

    int operation() {
        return timeline.order[position()];
    }

    private int position() {
        return timeline.from + dice.below(timeline.to - timeline.from);
    }

    /** Another option for the operation, likely a cheap one; its present one if it has no other worth trying. */
    int option(int operation) {
        int present = timeline.option[operation];
        return keepsOptions
                ? present
                : guide.another(operation, present, guide.cost[present] + spread * dice.exponential(), dice);
    }

    /** Whether a change of options that costs this much more is worth decoding. */
    boolean isWorthTrying(double extraCost) {
        return !keepsOptions && extraCost <= spread * dice.exponential();
    }

    double extraCost(int operation, int option) {
        return guide.cost[option] - guide.cost[timeline.option[operation]];
    }

    /** The operation's option on this machine, or -1. */
    int optionOn(int operation, int machine) {
        return timeline.machine(operation) == machine
                ? timeline.option[operation]
                : layout.instance.optionOn(operation, machine);
    }

    /** An operation a few places away that competes with this one for a machine or resource, or none. */
    int rival(int operation, boolean sameStage) {
        int step = dice.flip() ? 1 : -1;
        long claims = layout.claims[timeline.option[operation]];
        int found = layout.none;
        int wanted = 1 + (int) (dice.exponential() * REACH);
        int at = timeline.position[operation] + step;
        for (; wanted > 0 && at >= timeline.from && at < timeline.to; at += step) {
            int other = timeline.order[at];
            if (sameStage
                    ? layout.stage[other] == layout.stage[operation]
                    : (claims & layout.claims[timeline.option[other]]) != 0) {
                found = other;
                wanted--;
            }
        }
        return found;
    }

    /** Any other operation of the same stage, or none. */
    int peer(int operation) {
        int at = position();
        for (int walked = 0; walked < LONGEST_WALK; walked++, at = after(at)) {
            int other = timeline.order[at];
            if (layout.stage[other] == layout.stage[operation] && other != operation) {
                return other;
            }
        }
        return layout.none;
    }

    /** Of a few peers, the one most like the operation in length and demands, which is likeliest to fit its place. */
    int lookalike(int operation, int candidates) {
        int best = layout.none;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < candidates; i++) {
            int other = peer(operation);
            if (other != layout.none) {
                double difference = difference(timeline.option[operation], timeline.option[other]);
                if (difference < least) {
                    least = difference;
                    best = other;
                }
            }
        }
        return best;
    }

    private double difference(int option, int other) {
        double length = (double) layout.duration[option];
        double otherLength = (double) layout.duration[other];
        return Math.abs(length - otherLength) / (length + otherLength + 1)
                + 2 * Math.abs(layout.share[option] - layout.share[other])
                + (layout.claims[option] == layout.claims[other] ? 0 : 0.1);
    }

    /** Any operation on this machine, or none. */
    int operationOn(int machine) {
        int at = position();
        for (int walked = 0; walked < LONGEST_WALK; walked++, at = after(at)) {
            if (timeline.machine(timeline.order[at]) == machine) {
                return timeline.order[at];
            }
        }
        return layout.none;
    }

    /** Any other operation of the same stage and family, or none. */
    int relative(int operation) {
        int at = position();
        for (int walked = timeline.from; walked < timeline.to; walked++, at = after(at)) {
            int other = timeline.order[at];
            if (layout.family[other] == layout.family[operation]
                    && layout.stage[other] == layout.stage[operation]
                    && other != operation) {
                return other;
            }
        }
        return layout.none;
    }

    /** The last operation of any late job, or none. */
    int late() {
        int at = position();
        for (int walked = timeline.from; walked < timeline.to; walked++, at = after(at)) {
            if (timeline.isLate(timeline.order[at])) {
                return timeline.order[at];
            }
        }
        return layout.none;
    }

    private int after(int at) {
        return at + 1 < timeline.to ? at + 1 : timeline.from;
    }
}
