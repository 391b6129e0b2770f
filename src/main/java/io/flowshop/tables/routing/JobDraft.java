package io.flowshop.tables.routing;

import io.flowshop.model.Job;
import io.flowshop.model.Option;
import io.flowshop.model.Progress;
import io.flowshop.tables.context.OptionCells;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Row;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A job while its rows are read. */
final class JobDraft {

    private static final int NOT_BEGUN = -1;

    private final Row firstRow;
    private final List<Option> options = new ArrayList<>();
    private final List<OptionCells> sources = new ArrayList<>();
    private final Map<Heading, Row> settledIn = new EnumMap<>(Heading.class);
    private final Set<String> after = new LinkedHashSet<>();
    private final Map<String, Set<String>> labels = new HashMap<>();
    private Job job;
    private int nextStep = NOT_BEGUN;

    JobDraft(Job blank, Row firstRow) {
        this.job = blank;
        this.firstRow = firstRow;
    }

    String id() {
        return job.id();
    }

    /**
     * Gives the job its due date, or another value of its own, which any of its rows may state.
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

    void comesAfter(List<String> ids, Row row) {
        after.addAll(ids);
        settledIn.putIfAbsent(Heading.AFTER, row);
    }

    /** The steps before this one are done. */
    void goesOnAt(int step, Row row) {
        nextStep = Math.max(nextStep, step);
        settledIn.putIfAbsent(Heading.NEXT_STEP, row);
    }

    void isDone() {
        nextStep = Integer.MAX_VALUE;
    }

    boolean hasItsNextStep() {
        return nextStep <= 0 || nextStep == Integer.MAX_VALUE || steps().anyMatch(step -> step == nextStep);
    }

    private Stream<Integer> steps() {
        return options.stream().map(Option::step).filter(Objects::nonNull);
    }

    /** Where the job's rows differ, the label lists them all. */
    void label(String name, String text) {
        labels.computeIfAbsent(name, unused -> new LinkedHashSet<>()).add(text);
    }

    void add(Option option, OptionCells source) {
        options.add(option);
        sources.add(source);
    }

    List<Option> options() {
        return options;
    }

    Row sourceOf(Heading heading) {
        return settledIn.getOrDefault(heading, firstRow);
    }

    OptionCells sourceOfOption(int option) {
        return sources.get(option);
    }

    /** A variant needs its name only where a step has a machine more than once. */
    private List<Option> withoutLoneVariants() {
        if (options.stream().allMatch(option -> option.variant() == null)) {
            return options;
        }
        Function<Option, String> visit = option -> option.step() + " " + option.machine();
        Map<String, Long> counts = options.stream().collect(Collectors.groupingBy(visit, Collectors.counting()));
        return options.stream()
                .map(option -> counts.getOrDefault(visit.apply(option), 0L) > 1 ? option : option.withVariant(null))
                .toList();
    }

    Job finish() {
        var texts = new HashMap<String, String>();
        labels.forEach((name, each) -> texts.put(name, String.join(", ", each)));
        List<Progress> progress = steps().filter(step -> step < nextStep).max(Integer::compare).stream()
                .map(step -> Progress.of(Progress.State.DONE, step, null))
                .toList();
        return job.withOptions(withoutLoneVariants())
                .withProgress(progress)
                .withAfter(List.copyOf(after))
                .withLabels(texts);
    }
}
