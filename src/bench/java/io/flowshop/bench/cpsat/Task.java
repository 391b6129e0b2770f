package io.flowshop.bench.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import io.flowshop.model.FixedOperation;
import io.flowshop.model.Job;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An operation's variables, which its modes share. */
final class Task {
    final Job job;
    final @Nullable FixedOperation fixed;
    final List<Mode> modes = new ArrayList<>();

    /** The least time of its job's own work and waits: before its run starts, and after it ends. */
    final long head;

    final long tail;

    final IntVar start;
    final IntVar setup;
    final IntVar end;

    /** Only in a process plant: when it takes its job, and the part of its setup that its family calls for. */
    final IntVar takenAt;

    final IntVar change;

    Task(CpModel model, Job job, @Nullable FixedOperation fixed, Limits limits, boolean isProcess) {
        this.job = job;
        this.fixed = fixed;
        head = limits.head();
        tail = limits.tail();
        long latest = limits.horizon() - tail;
        start = fixed != null ? model.newConstant(fixed.start()) : model.newIntVar(limits.now(), latest, "");
        setup = fixed != null ? model.newConstant(fixed.setup()) : model.newIntVar(0, limits.longestSetup(), "");
        end = model.newIntVar(head, latest, "");
        takenAt = isProcess ? model.newIntVar(0, latest, "") : start;
        change = isProcess ? model.newIntVar(0, limits.longestSetup(), "") : setup;
    }

    record Limits(long now, long head, long tail, long horizon, long longestSetup) {}
}
