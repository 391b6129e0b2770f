package io.flowshop.solver.portfolio;

import io.flowshop.model.Diagnostic;
import io.flowshop.solver.problem.Plan;
import io.flowshop.solver.search.ParallelSearch;
import io.flowshop.solver.support.Budget;
import io.flowshop.validation.Code;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Runs the methods of one request. It keeps their statistics, and sees to it that a faulty one costs only its own time. */
public final class SearchLog {

    private final List<String> leftOut;
    private final Consumer<Throwable> onFault;
    private final Map<String, Statistics.Row> rows = new LinkedHashMap<>();
    private final Map<String, Diagnostic> faults = new LinkedHashMap<>();

    public SearchLog(List<String> leftOut, Consumer<Throwable> onFault) {
        this.leftOut = leftOut;

        this.onFault = onFault;
    }

    /** Returns the better of the start and what the method finds. One that has failed is not run again. */
    public Plan run(String method, Plan start, Budget budget, Supplier<Plan> search) {
        if (faults.containsKey(method) || leftOut.contains(method) || budget.isOver()) {
            return start;
        }
        long began = System.nanoTime();
        long steps = budget.steps();
        Plan found = start;
        try {
            found = start.orBetter(search.get());
        } catch (ParallelSearch.Fault e) {
            found = start.orBetter(e.best());
            fail(method, Objects.requireNonNull(e.getCause()));
        } catch (RuntimeException | AssertionError | VirtualMachineError e) {
            fail(method, e);
        }
        double before = start.score().at(0);
        double gain = before > 0 && Double.isFinite(before) ? 1 - found.score().at(0) / before : 0;
        var row = new Statistics.Row(method, Duration.ofNanos(System.nanoTime() - began), budget.steps() - steps, gain);
        rows.merge(method, row, Statistics.Row::plus);
        return found;
    }

    public void fail(String method, Throwable fault) {
        onFault.accept(fault);
        StackTraceElement[] trace = fault.getStackTrace();
        faults.put(
                method,
                Code.SEARCH_FAULT.at(
                        "",
                        "The search method " + method + " failed with " + fault
                                + (trace.length == 0 ? "" : ", at " + trace[0])
                                + ". This is the best checked schedule that was found without it. Please report this with the request."));
    }

    public List<Diagnostic> warnings() {
        return List.copyOf(faults.values());
    }

    public List<Statistics.Row> rows() {
        return List.copyOf(rows.values());
    }
}
