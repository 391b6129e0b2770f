package io.flowshop.report;

import io.flowshop.analysis.PlanChanges;
import io.flowshop.analysis.PlanChanges.Delayed;
import io.flowshop.analysis.PlanChanges.Moved;
import io.flowshop.text.Wording;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Says how a schedule differs from the plan in force. */
public final class ChangeText {
    private ChangeText() {}

    /** For example {@code Step 20 goes from Press A to Press B}. */
    public static String of(Moved move) {
        Integer step = move.operation().step();
        String verb = step == null ? "Goes" : "Step " + step + " goes";
        String machine = move.operation().machine();
        return move.isOnAnotherMachine()
                ? verb + " from " + move.planned().machine() + " to " + machine
                : verb + " to another place in the queue of " + machine;
    }

    /** For example {@code has become late}; empty for an order that has no due date. */
    public static String of(Delayed order) {
        Long due = order.job().due();
        if (due == null) {
            return "";
        }
        if (order.hasBecomeLate()) {
            return "has become late";
        }
        return order.end() > due ? "was late already" : "still on time";
    }

    /** Null without a plan in force. Without the request, only the number of changes is known. */
    static @Nullable Figure figure(Answer answer) {
        PlanChanges changes = answer.changes().orElse(null);
        if (changes == null) {
            Integer moved = answer.schedule().changes();
            return moved == null ? null : new Figure("Changes", moved(moved), "");
        }
        List<Delayed> delayed = changes.delayed();
        long newlyLate = delayed.stream().filter(Delayed::hasBecomeLate).count();
        String note = switch (delayed.size()) {
            case 0 -> "no order ends later";
            case 1 -> "1 order ends later";
            default -> Wording.number(delayed.size()) + " orders end later";
        };
        if (newlyLate > 0) {
            note += "; " + Wording.number(newlyLate) + (newlyLate == 1 ? " has" : " have") + " become late";
        }
        return new Figure("Changes", moved(changes.moved().size()), note, newlyLate > 0);
    }

    private static String moved(int count) {
        return count == 0 ? "Nothing moved" : Wording.number(count) + " moved";
    }
}
