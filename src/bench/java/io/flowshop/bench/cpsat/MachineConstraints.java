package io.flowshop.bench.cpsat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CircuitConstraint;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import io.flowshop.model.Window;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One operation at a time, closed time, setups, and a redundant bound on the machine's load. */
final class MachineConstraints {
    private final ShopModel shop;
    private final MachineModes station;
    private final CpModel model;

    MachineConstraints(ShopModel shop, MachineModes station) {
        this.shop = shop;
        this.station = station;
        model = shop.model;
    }

    void add() {
        if (!station.modes.isEmpty()) {
            addNoOverlap();
            addLoad();
            if (station.setup != null) {
                addSetups();
            }
        }
    }

    private void addNoOverlap() {
        var intervals = new ArrayList<IntervalVar>();
        station.modes.forEach(mode -> intervals.add(mode.whole()));
        if (!station.machine.pausable()) {
            for (Window closed : shop.workingTime(station.machine, Map.of()).closed) {
                intervals.add(model.newFixedInterval(closed.start(), closed.end() - closed.start(), ""));
            }
        }
        model.addNoOverlap(intervals);
        if (station.modes.stream().anyMatch(mode -> mode.leaves != mode.task.end)) {
            model.addNoOverlap(station.modes.stream().map(Mode::taken).toList());
        }
    }

    /** The least work before and after the machine, plus its load, fits in the makespan. */
    private void addLoad() {
        LinearExprBuilder load = LinearExpr.newBuilder();
        long head = Long.MAX_VALUE;
        long tail = Long.MAX_VALUE;
        for (Mode mode : station.modes) {
            load.addTerm(mode.chosen, mode.option.duration());
            head = Math.min(head, mode.task.head);
            tail = Math.min(tail, mode.task.tail);
        }
        model.addLessOrEqual(load.add(head + tail), shop.makespan);
    }

    private void addSetups() {
        List<Mode> open =
                station.modes.stream().filter(mode -> mode.task.fixed == null).toList();
        Optional<Mode> lastFixed = station.modes.stream()
                .filter(mode -> mode.task.fixed != null)
                .max(Comparator.comparingLong(mode -> mode.task.fixed.start()));
        lastFixed.ifPresent(fixed -> open.forEach(
                mode -> model.addGreaterOrEqual(mode.task.start, fixed.task.end).onlyEnforceIf(mode.chosen)));
        if (open.stream().anyMatch(mode -> mode.setups.size() > 1)) {
            addCircuit(open, lastFixed.isPresent() ? lastFixed.get().family() : station.machine.initialFamily());
        }
    }

    /** The machine's sequence is a circuit through node 0, where its fixed work ends. */
    private void addCircuit(List<Mode> modes, @Nullable String firstFamily) {
        CircuitConstraint circuit = model.addCircuit();
        BoolVar unused = arc(circuit, 0, 0);
        for (int to = 1; to <= modes.size(); to++) {
            Mode mode = modes.get(to - 1);
            circuit.addArc(to, to, mode.chosen.not());
            model.addImplication(unused, mode.chosen.not());
            arc(circuit, to, 0);
            model.addEquality(mode.task.change, station.setupBetween(firstFamily, mode.family()))
                    .onlyEnforceIf(arc(circuit, 0, to));
            for (int from = 1; from <= modes.size(); from++) {
                if (from != to) {
                    Mode before = modes.get(from - 1);
                    BoolVar follows = arc(circuit, from, to);
                    model.addEquality(mode.task.change, station.setupBetween(before.family(), mode.family()))
                            .onlyEnforceIf(follows);
                    model.addLessOrEqual(before.task.end, mode.task.start).onlyEnforceIf(follows);
                }
            }
        }
    }

    private BoolVar arc(CircuitConstraint circuit, int from, int to) {
        BoolVar taken = model.newBoolVar("");
        circuit.addArc(from, to, taken);
        return taken;
    }
}
