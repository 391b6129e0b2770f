package io.flowshop.solver.reference;

import io.flowshop.model.FixedOperation;
import io.flowshop.model.Job;
import io.flowshop.model.Objective;
import io.flowshop.model.Operation;
import io.flowshop.model.Progress;
import io.flowshop.model.Resource;
import io.flowshop.model.Shop;
import io.flowshop.solver.reference.Way.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * The optimum of a tiny plant over all options, queues and start times. It works on the model alone, hour by hour.
 *
 * <p>Placing operations one by one at their earliest times can miss the optimum here, since a setup may hold other
 * resources than its run, and a pause frees them. So every choice of options and queues starts as a draft in which each
 * operation is as early as can be, with resources overbooked. Where a draft overbooks an hour, one of the operations in
 * that hour must start late enough to hold less in it: each gives a new draft. No schedule is lost that way, and no
 * score falls, so the best draft that overbooks nothing is an optimum.
 */
public final class StartTimeSearch {
    /** An operation, with the numbers of those whose handover it awaits. */
    private record Task(Job job, List<Way> ways, @Nullable FixedOperation fixed, List<Integer> awaited) {}

    /** A task's place in a queue: behind another task, or first (-1). */
    private record Slot(int task, Way way, int behind) {}

    /** The slots come in an order in which nothing awaits a later one. The runs are by task. */
    private record Draft(List<Slot> slots, List<Run> runs, Costs score) {}

    private record Overbooking(String resource, int hour) {}

    private final Shop shop;
    private final Hours hours;
    private final List<Task> tasks = new ArrayList<>();
    private final List<Draft> firstDrafts = new ArrayList<>();

    public StartTimeSearch(Shop shop) {
        this.shop = shop;
        hours = new Hours(shop);
        addTasks();
        arrange(new ArrayList<>(), new HashSet<>());
    }

    public long least(Objective objective) {
        return least(costs -> costs.of(objective));
    }

    public long least(ToLongFunction<Costs> figure) {
        return figure.applyAsLong(
                Costs.of(shop, best(Comparator.comparingLong(figure).thenComparingLong(Costs::makespan))));
    }

    /** A best schedule. The order must never favour a later end, and must come down to the makespan at last. */
    public List<Operation> best(Comparator<Costs> order) {
        var drafts = new PriorityQueue<>(Comparator.comparing(Draft::score, order));
        drafts.addAll(firstDrafts);
        var seen = new HashSet<List<Run>>();
        while (true) {
            Draft draft = drafts.remove();
            Overbooking overbooking = firstOverbooking(draft.runs());
            if (overbooking == null) {
                return operations(draft.runs());
            }
            if (seen.add(draft.runs())) {
                draft.slots().forEach(slot -> postpone(draft, slot, overbooking, drafts));
            }
        }
    }

    private void addTasks() {
        Map<String, Integer> lastTasks = new HashMap<>();
        for (Job job : shop.jobs()) {
            int place = 0;
            for (List<Way> ways : Way.route(shop, job, hours).values()) {
                FixedOperation fixed = place < job.fixed().size() ? job.fixed().get(place) : null;
                ways.removeIf(way -> fixed != null && !way.machine.name().equals(fixed.machine()));
                lastTasks.put(job.id(), tasks.size());
                tasks.add(new Task(job, ways, fixed, place++ == 0 ? new ArrayList<>() : List.of(tasks.size() - 1)));
            }
        }
        tasks.stream()
                .filter(task -> task.awaited().isEmpty())
                .forEach(task -> task.job().after().forEach(id -> task.awaited().add(lastTasks.get(id))));
    }

    private void arrange(List<Slot> slots, Set<Set<Slot>> seen) {
        if (!seen.add(Set.copyOf(slots))) {
            return;
        }
        if (slots.size() == tasks.size()) {
            addDraft(List.copyOf(slots), new int[tasks.size()], firstDrafts);
        }
        List<Integer> placed = slots.stream().map(Slot::task).toList();
        for (int task = 0; task < tasks.size(); task++) {
            if (!placed.contains(task) && placed.containsAll(tasks.get(task).awaited())) {
                for (Way way : tasks.get(task).ways()) {
                    int behind = lastInQueue(slots, way);
                    boolean fixedBehindNew = behind >= 0
                            && tasks.get(behind).fixed() == null
                            && tasks.get(task).fixed() != null;
                    if (way.rule == null || !fixedBehindNew) {
                        slots.add(new Slot(task, way, behind));
                        arrange(slots, seen);
                        slots.remove(slots.size() - 1);
                    }
                }
            }
        }
    }

    private static int lastInQueue(List<Slot> slots, Way way) {
        int last = -1;
        for (Slot slot : slots) {
            if (way.takesTime() && slot.way().takesTime() && slot.way().machine.equals(way.machine)) {
                last = slot.task();
            }
        }
        return last;
    }

    /** Adds the earliest draft with no start before those given, unless fixed work would have to move. */
    private void addDraft(List<Slot> slots, int[] notBefore, Collection<Draft> drafts) {
        Run[] runs = new Run[tasks.size()];
        Way[] ways = new Way[tasks.size()];
        for (Slot slot : slots) {
            Task task = tasks.get(slot.task());
            Way way = slot.way();
            List<Progress> progress = task.job().progress();
            int ready = (int)
                    (progress.isEmpty() ? task.job().release() : progress.get(0).end());
            for (int awaited : task.awaited()) {
                ready = Math.max(ready, runs[awaited].handover());
            }
            boolean first = slot.behind() < 0;
            int from =
                    Math.max(Math.max(notBefore[slot.task()], way.pinnedStart), first ? 0 : runs[slot.behind()].end());
            FixedOperation fixed = task.fixed();
            int setup = fixed != null
                    ? (int) fixed.setup()
                    : way.setupAfter(first ? way.machine.initialFamily() : ways[slot.behind()].family);
            Run run = way.earliest(Math.max(from, (int) (fixed != null ? fixed.start() : shop.now())), setup, ready);
            if (run == null || (fixed != null && run.start != fixed.start())) {
                return;
            }
            runs[slot.task()] = run;
            ways[slot.task()] = way;
        }
        List<Run> list = Arrays.asList(runs);
        drafts.add(new Draft(slots, list, Costs.of(shop, operations(list))));
    }

    private @Nullable Overbooking firstOverbooking(List<Run> runs) {
        Overbooking first = null;
        for (Resource resource : shop.resources()) {
            for (Run run : runs) {
                for (int hour : run.worked) {
                    if (!run.isRunning()
                            && (first == null || hour < first.hour())
                            && Way.held(runs, resource.name(), hour) > hours.present(resource.name(), hour)) {
                        first = new Overbooking(resource.name(), hour);
                    }
                }
            }
        }
        return first;
    }

    private void postpone(Draft draft, Slot slot, Overbooking overbooking, PriorityQueue<Draft> drafts) {
        Run run = draft.runs().get(slot.task());
        long held = run.holds(overbooking.resource(), overbooking.hour());
        if (held == 0) {
            return;
        }
        while (run != null && run.holds(overbooking.resource(), overbooking.hour()) >= held) {
            run = slot.way().earliest(run.start + 1, run.setup, 0);
        }
        if (run != null) {
            int[] notBefore =
                    draft.runs().stream().mapToInt(other -> other.start).toArray();
            notBefore[slot.task()] = run.start;
            addDraft(draft.slots(), notBefore, drafts);
        }
    }

    private static List<Operation> operations(List<Run> runs) {
        return runs.stream().map(Run::toOperation).toList();
    }
}
