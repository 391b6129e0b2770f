package io.flowshop.plant;

import io.flowshop.calendar.Level;
import io.flowshop.model.Operation;
import io.flowshop.model.Option;
import io.flowshop.model.Window;
import io.flowshop.plant.Work.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Lays an operation out in time, by the contract's rules for pauses. */
final class WorkingTime {
    private final Plant plant;
    private final Station station;
    private final List<Span> spans = new ArrayList<>(2);
    private boolean pausable;
    private boolean hasBegun;
    private long time;

    private WorkingTime(Plant plant, Station station, long start) {
        this.plant = plant;
        this.station = station;
        pausable = station.isPausable();
        time = start;
    }

    static Work of(Plant plant, Station station, Option option, long start, long setup) {
        if (setup == 0 && option.duration() > 0 && !station.isPausable()) {
            return new Work(start, List.of(new Span(start, start + option.duration(), false, option.demands())));
        }
        var layout = new WorkingTime(plant, station, start);
        layout.add(setup, true, station.setups().demands(option.demands()));
        layout.add(option.duration(), false, option.demands());
        return new Work(start, layout.spans);
    }

    static Work rest(Plant plant, Station station, Option option) {
        var layout = new WorkingTime(plant, station, plant.now());
        layout.hasBegun = true;
        layout.add(option.duration(), false, option.demands());
        return new Work(plant.now(), layout.spans);
    }

    static List<Span> spans(Plant plant, Operation operation) {
        if (operation.setup() == 0
                && operation.end() > operation.start()
                && operation.pauses().isEmpty()) {
            return List.of(new Span(operation.start(), operation.end(), false, operation.demands()));
        }
        Station station = plant.findStation(operation.machine());
        Map<String, Long> crew =
                station == null ? operation.demands() : station.setups().demands(operation.demands());
        var spans = new ArrayList<Span>(2);
        List<Window> pauses = operation.pauses();
        long setupLeft = operation.setup();
        for (int i = 0; i <= pauses.size(); i++) {
            long start = i == 0 ? operation.start() : pauses.get(i - 1).end();
            long end = i == pauses.size() ? operation.end() : pauses.get(i).start();
            long setup = Math.min(setupLeft, end - start);
            if (setup > 0) {
                spans.add(new Span(start, start + setup, true, crew));
            }
            if (start + setup < end) {
                spans.add(new Span(start + setup, end, false, operation.demands()));
            }
            setupLeft -= setup;
        }
        return spans;
    }

    private void add(long length, boolean isSetup, Map<String, Long> demands) {
        long left = length;
        // A time that has overflowed is out of the calendars' range too.
        pausable = pausable && time >= plant.earliestTime() && time < plant.latestTime();
        if (pausable && left > 0) {
            var workable = new Workable(plant, station, demands);
            pausable = hasBegun || !spans.isEmpty() || workable.at(time) > 0;
            while (pausable && left > 0 && time < plant.latestTime()) {
                long until = workable.steadyUntil(time);
                if (until == Long.MAX_VALUE) {
                    break;
                } else if (workable.at(time) == 0) {
                    time = until;
                } else {
                    left -= work(Math.min(left, until - time), isSetup, demands);
                }
            }
        }
        if (left > 0) {
            work(left, isSetup, demands);
        }
    }

    private long work(long length, boolean isSetup, Map<String, Long> demands) {
        int last = spans.size() - 1;
        boolean continues =
                last >= 0 && spans.get(last).end() == time && spans.get(last).isSetup() == isSetup;
        long start = continues ? spans.remove(last).start() : time;
        time += length;
        spans.add(new Span(start, time, isSetup, demands));
        return length;
    }

    /** 1 while a machine is open and each of some demands is present, other work aside; otherwise 0. */
    static final class Workable implements Level {
        private record Need(Level supply, long units) {}

        private final List<Need> needs = new ArrayList<>();

        Workable(Plant plant, Station station, Map<String, Long> demands) {
            needs.add(new Need(plant.open(station), 1));
            demands.forEach((resource, units) -> needs.add(new Need(plant.present(resource), units)));
        }

        @Override
        public long at(long time) {
            for (Need need : needs) {
                if (need.supply().at(time) < need.units()) {
                    return 0;
                }
            }
            return 1;
        }

        @Override
        public long steadyUntil(long time) {
            long until = Long.MAX_VALUE;
            for (Need need : needs) {
                until = Math.min(until, need.supply().steadyUntil(time));
            }
            return until;
        }
    }
}
