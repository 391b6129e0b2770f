package io.flowshop.validation;

import static io.flowshop.text.Wording.number;

import io.flowshop.model.Calendar;
import io.flowshop.model.Diagnostic;
import io.flowshop.model.Job;
import io.flowshop.model.Machine;
import io.flowshop.model.Option;
import io.flowshop.model.Resource;
import io.flowshop.model.Setup;
import io.flowshop.model.Shift;
import io.flowshop.model.Shop;
import io.flowshop.model.Staffing;
import io.flowshop.model.Stage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The things that a request may hold only so many of. Readers count them too, so as to stop before building them. */
public enum Count {
    JOBS("jobs", "jobs", Limits.MAX_JOBS),
    STAGES("stages", "stages", Limits.MAX_STAGES),
    MACHINES("machines", "stages", Limits.MAX_MACHINES),
    RESOURCES("resources", "resources", Limits.MAX_RESOURCES),
    OPTIONS("options", "jobs", Limits.MAX_OPTIONS),
    DEMANDS("demands", "jobs", Limits.MAX_DEMANDS),
    PORTIONS("portions beyond each option's first", "jobs", Limits.MAX_FURTHER_PORTIONS),
    FIXED_OPERATIONS("fixed operations", "jobs", Limits.MAX_OPTIONS),
    WINDOWS("unavailable windows", "", Limits.MAX_WINDOWS),
    SETUP_PAIRS("setup pairs", "stages", Limits.MAX_SETUP_PAIRS),
    CALENDARS("calendars", "calendars", Limits.MAX_CALENDARS),
    SHIFTS("shifts", "calendars", Limits.MAX_SHIFTS),
    DAYS("days of shifts and closed dates", "calendars", Limits.MAX_DAYS),
    WEEKLY_SHIFTS("shifts a week, over all machines and crews", "calendars", Limits.MAX_WEEKLY_SHIFTS),
    CREWS("staffing entries", "resources", Limits.MAX_CREWS),
    ARCS("ids in 'after'", "jobs", Limits.MAX_ARCS),
    LABELS("labels", "jobs", Limits.MAX_LABELS),
    PLANNED_OPERATIONS("planned operations", "jobs", Limits.MAX_OPTIONS),
    PROGRESS("entries of progress", "jobs", Limits.MAX_OPTIONS),
    PINS("pins", "jobs", Limits.MAX_OPTIONS),
    TIE_BREAKERS("objectives in 'thenBy'", "thenBy", Limits.MAX_TIE_BREAKERS);

    private final String things;
    private final String path;
    private final int limit;

    Count(String things, String path, int limit) {
        this.things = things;
        this.path = path;
        this.limit = limit;
    }

    public int limit() {
        return limit;
    }

    /** The error for a request that has at least this many. */
    public Diagnostic exceeded(long count) {
        return Code.LIMIT_EXCEEDED.at(
                path,
                "The request has at least " + number(count) + " " + things + "; the limit is " + number(limit)
                        + ". Split it into smaller requests.");
    }

    /** How many a request has of each. */
    @SuppressWarnings("EnumOrdinal") // An index into an array of the same enum's length.
    public static final class Census {
        private static final List<Count> COUNTS = List.of(values());

        private final long[] totals = new long[COUNTS.size()];

        /** Tie-breakers are no part of a shop: only readers count them. */
        static Census of(Shop shop) {
            var census = new Census();
            var weeklyShifts = new HashMap<@Nullable String, Long>();
            for (Calendar calendar : shop.calendars()) {
                weeklyShifts.put(calendar.name(), census.add(calendar));
            }
            var setupCrews = new HashMap<String, Integer>();
            for (Stage stage : shop.stages()) {
                census.add(STAGES, 1);
                census.add(stage.setup());
                for (Machine machine : stage.machines()) {
                    census.add(MACHINES, 1);
                    census.add(WINDOWS, machine.unavailable().size());
                    census.add(WEEKLY_SHIFTS, weeklyShifts.getOrDefault(machine.calendar(), 0L));
                    census.add(machine.setup());
                    Setup setup = machine.setup() == null ? stage.setup() : machine.setup();
                    if (setup != null && setup.demands() != null) {
                        setupCrews.put(machine.name(), setup.demands().size());
                    }
                }
            }
            for (Resource resource : shop.resources()) {
                census.add(RESOURCES, 1);
                census.add(WINDOWS, resource.unavailable().size());
                for (Staffing crew : resource.staffing()) {
                    census.add(CREWS, 1);
                    census.add(WEEKLY_SHIFTS, weeklyShifts.getOrDefault(crew.calendar(), 0L));
                }
            }
            for (Job job : shop.jobs()) {
                census.add(job, setupCrews);
            }
            return census;
        }

        /** Returns whether the total is still within its limit. */
        public boolean add(Count count, long more) {
            totals[count.ordinal()] += more;
            return totals[count.ordinal()] <= count.limit();
        }

        /** Returns its shifts a week. */
        private long add(Calendar calendar) {
            add(CALENDARS, 1);
            add(DAYS, calendar.closed().size());
            long weekly = 0;
            for (Shift shift : calendar.shifts()) {
                add(SHIFTS, 1);
                add(DAYS, (long) shift.weekdays().size() + shift.dates().size());
                weekly += shift.weekdays().size();
            }
            return weekly;
        }

        private void add(@Nullable Setup setup) {
            if (setup != null) {
                Map<String, Long> crew = setup.demands();
                add(SETUP_PAIRS, setup.pairs().size());
                add(DEMANDS, crew == null ? 0 : crew.size());
            }
        }

        /** A setup holds its demands anew before each operation, so they count for each option on its machine. */
        private void add(Job job, Map<String, Integer> setupCrews) {
            add(JOBS, 1);
            add(OPTIONS, job.options().size());
            add(FIXED_OPERATIONS, job.fixed().size());
            add(ARCS, job.after().size());
            add(LABELS, job.labels().size());
            add(PLANNED_OPERATIONS, job.planned().size());
            add(PROGRESS, job.progress().size());
            add(PINS, job.pinned().size());
            for (Option option : job.options()) {
                // One that is out of range gets an error of its own.
                add(
                        PORTIONS,
                        option.portions() < 1 || option.portions() > Limits.MAX_PORTIONS ? 0 : option.portions() - 1);
                add(DEMANDS, (long) option.demands().size() + setupCrews.getOrDefault(option.machine(), 0));
            }
        }

        /** An error for each total that is past its limit. */
        public List<Diagnostic> exceeded() {
            var errors = new ArrayList<Diagnostic>();
            for (Count count : COUNTS) {
                if (totals[count.ordinal()] > count.limit()) {
                    errors.add(count.exceeded(totals[count.ordinal()]));
                }
            }
            return errors;
        }
    }
}
