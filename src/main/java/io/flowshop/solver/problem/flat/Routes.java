package io.flowshop.solver.problem.flat;

import io.flowshop.model.FixedOperation;
import io.flowshop.model.Job;
import io.flowshop.model.Option;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Route;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Numbers what the jobs' routes hold: fixed work is set aside, and each other operation becomes a task. */
public final class Routes {
    /** A fixed operation, with the option that it runs on. */
    public record Fixed(Job job, Option option, FixedOperation at) {}

    public final List<Fixed> fixed = new ArrayList<>();

    /** Those with a task, each after its predecessors. */
    public final List<Job> jobs = new ArrayList<>();

    public final int[] firstTask;
    public final int[] firstMode;

    // By mode.
    public final Option[] option;
    public final int[] machine;

    private int tasks;
    private int modes;

    public Routes(Plant plant) {
        var open = new ArrayList<Route>(plant.routes().size());
        for (int job : plant.precedence().order()) {
            Route route = plant.routes().get(job);
            if (setAsideFixedWork(route) < route.size()) {
                open.add(route);
            }
        }
        firstTask = new int[open.size() + 1];
        firstMode = new int[tasks + 1];
        option = new Option[modes];
        machine = new int[modes];
        for (Route route : open) {
            addTasks(route);
        }
    }

    /** Counts what is left, and returns how many operations are fixed. They are the route's first. */
    private int setAsideFixedWork(Route route) {
        @Nullable FixedOperation[] work = route.fixedWork();
        for (int index = 0; index < route.size(); index++) {
            FixedOperation at = work[index];
            if (at == null) {
                tasks++;
                modes += route.choices(index);
            } else {
                fixed.add(new Fixed(route.job(), Objects.requireNonNull(route.option(index, at.machine())), at));
            }
        }
        return route.job().fixed().size();
    }

    private void addTasks(Route route) {
        int task = firstTask[jobs.size()];
        int mode = firstMode[task];
        for (int index = route.job().fixed().size(); index < route.size(); index++) {
            for (int choice = 0; choice < route.choices(index); choice++) {
                option[mode] = route.option(index, choice);
                machine[mode++] = route.station(index, choice).number();
            }
            firstMode[++task] = mode;
        }
        jobs.add(route.job());
        firstTask[jobs.size()] = task;
    }
}
