package io.flowshop.feasibility;

import io.flowshop.model.Option;
import io.flowshop.plant.Fact;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Work;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A portion of a lot that moves on from one operation to the next: when it arrives, and when it is needed. */
record Portion(int number, long arrives, long needed) {
    /** Whether the lot moves in portions, rather than as one. */
    static boolean applies(Visit source, Visit target) {
        return source.option().portions() != 1 && canSplit(source) && canSplit(target);
    }

    private static boolean canSplit(Visit visit) {
        return visit.option().duration() > 0 && !visit.station().takesLoads();
    }

    /** The one that is needed longest before it arrives; null if none is late. Running work has done a part of its whole duration already. */
    static @Nullable Portion latest(Visit source, Visit target, Plant plant) {
        Option lot = source.option();
        Fact fact = source.isRunning() ? plant.floor().fact(source.operation()) : null;
        long whole = (fact == null ? lot : fact.option()).duration();
        var made = new Run(source.work());
        var used = new Run(target.work());
        Portion latest = null;
        for (int k = 1; k <= lot.portions(); k++) {
            long toDo = -Math.floorDiv(-k * whole, lot.portions()) - (whole - lot.duration());
            long arrives = (toDo > 0 ? made.after(toDo) : plant.now()) + lot.waitTime();
            long usedBefore = (k - 1) * target.option().duration() / lot.portions();
            long needed = k == 1 ? target.neededAt() : used.after(usedBefore + 1) - 1;
            if (needed < arrives && (latest == null || arrives - needed > latest.arrives - latest.needed)) {
                latest = new Portion(k, arrives, needed);
            }
        }
        return latest;
    }

    /** Goes once through the spans of a run. */
    private static final class Run {
        private final List<Work.Span> spans;
        private int index;
        private long before;

        Run(Work work) {
            spans = work.spans().stream().filter(span -> !span.isSetup()).toList();
        }

        /** When so much of it is worked. No call asks for less than the last. */
        long after(long worked) {
            while (index + 1 < spans.size() && worked > before + length()) {
                before += length();
                index++;
            }
            return spans.get(index).start() + worked - before;
        }

        private long length() {
            return spans.get(index).end() - spans.get(index).start();
        }
    }
}
