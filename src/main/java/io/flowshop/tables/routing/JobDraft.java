package io.flowshop.tables.routing;

import io.flowshop.model.Job;
import io.flowshop.model.Option;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Row;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A job while its rows are read. */
final class JobDraft {
    /** The cells that an option comes from. */
    record Source(Row row, int durationColumn, Map<String, Integer> demandColumns) {}

    private final Row firstRow;
    private final List<Option> options = new ArrayList<>();
    private final List<Source> sources = new ArrayList<>();
    private final Map<Heading, Row> settledIn = new EnumMap<>(Heading.class);
    private Job job;

    JobDraft(String id, Row firstRow) {
        this.job = Job.of(id);
        this.firstRow = firstRow;
    }

    String id() {
        return job.id();
    }

    /**
     * Gives the job its release, due date or family, which any of its rows may state.
     *
     * @return the earlier row that says otherwise, if one does
     */
    @Nullable
    Row settle(Heading heading, Row row, UnaryOperator<Job> change) {
        Job changed = change.apply(job);
        Row earlier = settledIn.putIfAbsent(heading, row);
        if (earlier == null) {
            job = changed;
        }
        return changed.equals(job) ? null : earlier;
    }

    void add(Option option, Source source) {
        options.add(option);
        sources.add(source);
    }

    List<Option> options() {
        return options;
    }

    Row sourceOf(Heading heading) {
        return settledIn.getOrDefault(heading, firstRow);
    }

    Source sourceOfOption(int option) {
        return sources.get(option);
    }

    Job finish() {
        return job.withOptions(options);
    }
}
