package io.flowshop.feasibility;

import io.flowshop.model.Diagnostic;
import io.flowshop.model.Operation;
import io.flowshop.plant.Route;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.LongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Collects what a schedule breaks. */
final class Violations {
    private static final String OPERATION = "operations[";
    private static final Pattern BLANK = Pattern.compile("\\{(\\w*)}");

    private final List<Diagnostic> found = new ArrayList<>();
    private final List<Operation> operations;
    private final LongFunction<String> clock;

    Violations(List<Operation> operations, LongFunction<String> clock) {
        this.operations = operations;
        this.clock = clock;
    }

    void add(Violation violation, Visit visit, Object... values) {
        add(violation, visit.index(), values);
    }

    /** The message is only built while there is room for it, so a schedule that is wrong throughout costs little. */
    void add(Violation violation, int index, Object... values) {
        if (!isFull()) {
            Iterator<Object> rest = List.of(values).iterator();
            String message = BLANK.matcher(violation.wording)
                    .replaceAll(blank -> Matcher.quoteReplacement(fill(blank.group(1), operations.get(index), rest)));
            found.add(new Diagnostic(violation.code, OPERATION + index + "]", message));
        }
    }

    private String fill(String blank, Operation operation, Iterator<Object> values) {
        return switch (blank) {
            case "it" -> name(operation);
            case "job" -> "'" + operation.job() + "'";
            case "machine" -> "'" + operation.machine() + "'";
            case "start" -> time(operation.start());
            case "span" -> span(operation.start(), operation.end());
            case "time" -> time((Long) values.next());
            default -> values.next().toString();
        };
    }

    /** Only while there is room. */
    void addMissing(Route route, int step, String machines) {
        String message =
                "Job '" + route.id() + "' has no operation at " + route.name(step) + ". Add one on " + machines + ".";
        found.add(new Diagnostic("MISSING_OPERATION", "jobs[" + route.number() + "]", message));
    }

    boolean isFull() {
        return found.size() >= Feasibility.MOST_VIOLATIONS;
    }

    static OptionalInt operationIn(String path) {
        return path.startsWith(OPERATION)
                ? OptionalInt.of(Integer.parseInt(path, OPERATION.length(), path.length() - 1, 10))
                : OptionalInt.empty();
    }

    static String name(Operation operation) {
        return "'" + operation.job() + "' on '" + operation.machine() + "'";
    }

    String time(long time) {
        return clock.apply(time);
    }

    String span(long start, long end) {
        return "from " + time(start) + " to " + time(end);
    }

    List<Diagnostic> found() {
        return List.copyOf(found);
    }
}
