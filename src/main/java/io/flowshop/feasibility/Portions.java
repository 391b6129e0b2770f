package io.flowshop.feasibility;

import io.flowshop.model.Option;
import io.flowshop.plant.Fact;
import io.flowshop.plant.Floor;
import io.flowshop.plant.Work;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A lot that moves on in portions, from one operation to the next. */
record Portions(Visit source, Visit target, int count, long whole, long now) {
    /** When a portion arrives, and when it is needed. */
    record Portion(int number, long arrives, long needed) {}

    /** Null where the lot moves as one. Running work has done a part of its whole duration already. */
    static @Nullable Portions between(Visit source, Visit target, Floor floor, long now) {
        if (source.option().portions() == 1 || !canSplit(source) || !canSplit(target)) {
            return null;
        }
        Fact fact = source.isRunning() ? floor.fact(source.operation()) : null;
        Option whole = fact == null ? source.option() : fact.option();
        return new Portions(source, target, whole.portions(), whole.duration(), now);
    }

    private static boolean canSplit(Visit visit) {
        return visit.option().duration() > 0 && !visit.station().takesLoads();
    }

    /** The portion that is needed longest before it arrives; null if none is late. */
    @Nullable
    Portion latest() {
        var made = new Run(source.work());
        var used = new Run(target.work());
        Portion latest = null;
        for (int k = 1; k <= count; k++) {
            long toDo =
                    -Math.floorDiv(-k * whole, count) - (whole - source.option().duration());
            long arrives = (toDo > 0 ? made.after(toDo) : now) + source.option().waitTime();
            long needed = k == 1
                    ? target.neededAt()
                    : used.after((k - 1) * target.option().duration() / count + 1) - 1;
            if (needed < arrives && (latest == null || arrives - needed > latest.arrives() - latest.needed())) {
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
