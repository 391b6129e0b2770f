package io.flowshop.tables.routing;

import static io.flowshop.text.Wording.quote;

import io.flowshop.model.Job;
import io.flowshop.model.Option;
import io.flowshop.model.Progress;
import io.flowshop.plant.SetupRule;
import io.flowshop.tables.context.ChangeoverRules;
import io.flowshop.tables.context.Handling;
import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.sheet.Column;
import io.flowshop.tables.sheet.TableCell;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.tables.values.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A job while its rows are read. */
final class JobDraft {
    private static final int NOT_BEGUN = -1;

    /** The cell that first names it. */
    private final TableCell first;

    private final List<Option> options = new ArrayList<>();
    private final List<Handling> sources = new ArrayList<>();
    private final Map<Column, TableCell> settledIn = new HashMap<>();
    private final Set<String> after = new LinkedHashSet<>();
    private final Map<String, Set<String>> labels = new HashMap<>();
    private Job job;
    private int nextStep = NOT_BEGUN;

    JobDraft(Job blank, TableCell first) {
        this.job = blank;
        this.first = first;
    }

    String id() {
        return job.id();
    }

    /** Gives the job its due date, or another value of its own, which any of its rows may state. */
    <T> void settle(TableCell cell, TableCell.Reading<T> reading, BiFunction<Job, T, Job> setter)
            throws TableException {
        T value = cell.optional(reading);
        if (value == null) {
            return;
        }
        Job changed = setter.apply(job, value);
        TableCell earlier = settledIn.putIfAbsent(cell.column(), cell);
        if (earlier == null) {
            job = changed;
        } else if (!changed.equals(job)) {
            cell.error("Job " + quote(id()) + " has " + cell.quoted() + " here and " + earlier.quoted() + " in row "
                    + earlier.row().number() + ". A job has one: make them agree, or fill in only one.");
        }
    }

    void comesAfter(TableCell cell, TableCell.Reading<List<String>> reading) throws TableException {
        List<String> ids = cell.optional(reading);
        if (ids != null) {
            after.addAll(ids);
            settledIn.putIfAbsent(cell.column(), cell);
        }
    }

    /** The steps before the one in the cell are done. */
    void goesOnAt(TableCell cell) throws TableException {
        Integer step = cell.optional(Cell::step);
        if (step != null) {
            nextStep = Math.max(nextStep, step);
            settledIn.putIfAbsent(cell.column(), cell);
        }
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

    void add(Option option, Handling source) {
        options.add(option);
        sources.add(source);
    }

    List<Option> options() {
        return options;
    }

    /** Its cell that counts in a column, or else that of its first row. */
    TableCell source(Column column) {
        return settledIn.getOrDefault(column, first.beside(column));
    }

    Handling sourceOfOption(int option) {
        return sources.get(option);
    }

    void caution(String topic, String rest) {
        first.wholeRow().caution(topic, "Order " + quote(id()) + rest);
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

    /** With the family that it has on a machine whose changeovers go by attribute, or match any value. */
    private Option withFamily(Option option, ChangeoverRules rules, String named) {
        String own = SetupRule.family(job, option);
        String product = named.isEmpty() ? Objects.requireNonNullElse(own, ChangeoverRules.NO_VALUE) : named;
        if (rules.lacks(option.machine(), product)) {
            caution(
                    "product " + Names.key(product),
                    " is for " + quote(product) + ", which the sheet Products lacks. On " + quote(option.machine())
                            + ", it is taken to differ from all others in every attribute. Add the product there.");
        }
        String family = rules.family(option.machine(), product, own);
        return Objects.equals(family, own) ? option : option.withFamily(family);
    }

    Job finish(ChangeoverRules rules, Column products) {
        var texts = new HashMap<String, String>();
        labels.forEach((name, each) -> texts.put(name, String.join(", ", each)));
        List<Progress> progress = steps().filter(step -> step < nextStep).max(Integer::compare).stream()
                .map(step -> Progress.of(Progress.State.DONE, step, null))
                .toList();
        String product = first.beside(products).unguarded();
        var all = new ArrayList<>(withoutLoneVariants());
        all.replaceAll(option -> withFamily(option, rules, product));
        return job.withOptions(all)
                .withProgress(progress)
                .withAfter(List.copyOf(after))
                .withLabels(texts);
    }
}
