package io.flowshop.bench.cpsat;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearExpr;
import io.flowshop.feasibility.Feasibility;
import io.flowshop.model.Diagnostic;
import io.flowshop.model.Job;
import io.flowshop.model.Objective;
import io.flowshop.model.Operation;
import io.flowshop.model.Request;
import io.flowshop.model.Shop;
import io.flowshop.solver.reference.Costs;
import java.time.Duration;
import java.util.List;
import java.util.NavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.IntStream;

/**
 * One run of CP-SAT on a request. Once it has proven one level of the ranking, it goes on with the next. The time to build
 * its model is not counted against it.
 */
final class CpSat {
    static final int WORKERS = 2;

    private static final double MOST_SECONDS_TO_COMPLETE_A_HINT = 60;

    static {
        Loader.loadNativeLibraries();
    }

    private final Request request;
    private final List<Operation> known;
    private final ShopModel shop;
    private final CpModel model;
    private final Ranking ranking;
    private final NavigableMap<Double, Costs> found = new ConcurrentSkipListMap<>();
    private double spent;

    /** The known schedule only limits the times: to twice its length, and a week more where there are calendars. Just in time may reach the last due date. */
    CpSat(Request request, List<Operation> known) {
        this.request = request;
        this.known = known;
        Shop plant = request.shop();
        long week = plant.calendars().isEmpty()
                ? 0
                : Duration.ofDays(7).dividedBy(plant.timeUnit().duration());
        long length = known.stream().mapToLong(Operation::end).reduce(plant.now(), Math::max);
        long lastDue = plant.jobs().stream()
                .filter(job -> job.due() != null && request.thenBy().contains(Objective.HOLDING_TIME))
                .mapToLong(Job::due)
                .reduce(0, Math::max);
        shop = new ShopModel(plant, Math.max(lastDue, 2 * length) + week + 1);
        model = shop.model;
        ranking = new Ranking(shop, request);
    }

    /** Makes the known schedule its first solution, at no cost in time. CP-SAT gains most from a hint of every variable. */
    void startFromKnownSchedule() {
        for (Operation operation : known) {
            shop.routes.get(operation.job()).stream()
                    .flatMap(task -> task.modes.stream())
                    .filter(mode -> operation.takes(mode.option))
                    .limit(1)
                    .forEach(mode -> {
                        // Which operation leads a load is for CP-SAT to find.
                        if (!mode.follows) {
                            model.addHint(mode.chosen, true);
                        }
                        if (mode.task.fixed == null) {
                            model.addHint(mode.task.start, operation.start());
                        }
                    });
        }
        CpSolver solver = solver(MOST_SECONDS_TO_COMPLETE_A_HINT);
        solver.getParameters().setFixVariablesToTheirHintedValue(true);
        if (hasSolution(solver.solve(model))) {
            hintSolution(solver);
            found.put(0.0, Costs.of(request.shop(), request.margin(), known));
        }
    }

    Trace solve(double seconds) {
        for (LinearExpr level : ranking.levels) {
            model.minimize(level);
            CpSolver solver = solver(Math.max(0, seconds - spent));
            CpSolverStatus status = solver.solve(model, new CpSolverSolutionCallback() {
                @Override
                public void onSolutionCallback() {
                    found.put(Math.min(seconds, spent + wallTime()), ranking.score(this::value));
                }
            });
            spent += solver.wallTime();
            if (hasSolution(status)) {
                check(shop.operations(solver));
            }
            if (status != CpSolverStatus.OPTIMAL) {
                return new Trace(found, false);
            }
            model.addLessOrEqual(level, solver.value(level));
            hintSolution(solver);
        }
        return new Trace(found, true);
    }

    private static CpSolver solver(double seconds) {
        var solver = new CpSolver();
        solver.getParameters()
                .setNumWorkers(WORKERS)
                .setMaxTimeInSeconds(seconds)
                .setCatchSigintSignal(false);
        return solver;
    }

    private boolean hasSolution(CpSolverStatus status) {
        if (status == CpSolverStatus.INFEASIBLE || status == CpSolverStatus.MODEL_INVALID) {
            throw new IllegalStateException(
                    "CP-SAT finds " + request.requestId() + " " + status + ": " + model.validate());
        }
        return status != CpSolverStatus.UNKNOWN;
    }

    private void hintSolution(CpSolver solved) {
        List<Long> values = solved.response().getSolutionList();
        model.clearHints();
        model.getBuilder()
                .getSolutionHintBuilder()
                .addAllVars(IntStream.range(0, values.size()).boxed().toList())
                .addAllValues(values);
    }

    private void check(List<Operation> operations) {
        List<Diagnostic> violations = Feasibility.violations(request.shop(), operations);
        if (!violations.isEmpty()) {
            throw new IllegalStateException("CP-SAT's schedule of " + request.requestId() + " breaks " + violations);
        }
    }
}
