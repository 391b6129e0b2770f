package io.flowshop.plant;

import io.flowshop.calendar.Level;
import io.flowshop.model.Job;
import io.flowshop.model.Operation;
import io.flowshop.model.Option;
import io.flowshop.model.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;

/**
 * When an operation works, and what it holds meanwhile.
 *
 * @param spans in order; none for an operation of no length
 */
public record Work(long start, List<Span> spans) {
    /** A part of a setup or a run, without a pause. */
    public record Span(long start, long end, boolean isSetup, Map<String, Long> demands) {}

    public long end() {
        return spans.isEmpty() ? start : spans.get(spans.size() - 1).end();
    }

    /** The setup by itself. */
    public Work setup() {
        return new Work(start, spans.stream().filter(Span::isSetup).toList());
    }

    public long setupEnd() {
        return setup().end();
    }

    public long runStart() {
        for (Span span : spans) {
            if (!span.isSetup()) {
                return span.start();
            }
        }
        return end();
    }

    /** The first instant at which the job must be ready. */
    public long needsJobAt(Station station) {
        return station.setups().isAhead() ? runStart() : start;
    }

    public List<Window> pauses() {
        if (spans.isEmpty() || (spans.size() == 1 && spans.get(0).start() == start)) {
            return List.of();
        }
        var pauses = new ArrayList<Window>();
        long stopped = start;
        for (Span span : spans) {
            if (stopped < span.start()) {
                pauses.add(new Window(stopped, span.start()));
            }
            stopped = span.end();
        }
        return pauses;
    }

    /** As an operation of a schedule, which leaves its machine when it ends. */
    public Operation asOperation(Job job, Station station, Option option, long setup) {
        return new Operation(
                job.id(),
                station.stage().name(),
                station.name(),
                start,
                end(),
                setup,
                option.demands(),
                option.step(),
                pauses(),
                option.variant(),
                null);
    }

    /** The first instant at which it would work while its machine is not open. */
    public OptionalLong firstClosed(Level open) {
        for (Span span : spans) {
            long closed = open.firstBelow(1, Math.max(0, span.start()), span.end());
            if (closed < span.end()) {
                return OptionalLong.of(closed);
            }
        }
        return OptionalLong.empty();
    }
}
