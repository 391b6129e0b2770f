package io.flowshop.tables.context;

import io.flowshop.model.Changeover;
import io.flowshop.model.Job;
import io.flowshop.model.Machine;
import io.flowshop.model.Option;
import io.flowshop.model.Setup;
import io.flowshop.model.Shop;
import io.flowshop.model.Stage;
import io.flowshop.plant.SetupRule;
import io.flowshop.tables.sheet.TableException;
import io.flowshop.tables.values.Names;
import io.flowshop.text.Wording;
import io.flowshop.validation.Limits;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The changeovers that a request cannot hold as they are written: those by attribute, and those from or to any value. They become
 * pairs for just the families that are ordered. On a machine with attributes, a family is a product's values: {@code cherry / large}.
 *
 * @param byMachine machines that share their rows share the rule
 * @param products the values of each, by its {@link Names#key} and then by attribute
 */
public record ChangeoverRules(Map<String, Rule> byMachine, Map<String, Map<String, String>> products) {
    public static final ChangeoverRules NONE = new ChangeoverRules(Map.of(), Map.of());

    /** In place of a value, it matches every other. */
    public static final String ANY = "";

    /** In place of an attribute: the order's family, or else its product. */
    public static final String FAMILY = "";

    /** The value of an empty cell, and the family of an order without one. */
    public static final String NO_VALUE = "none";

    private static final String BETWEEN = " / ";

    /** The times of one machine or stage, by attribute, From and To. */
    public record Rule(Map<String, Map<String, Map<String, Long>>> times, String place) {
        /** By To, the times from a value of an attribute, to be added to. */
        public Map<String, Long> from(String attribute, String value) {
            return times.computeIfAbsent(attribute, unused -> new LinkedHashMap<>())
                    .computeIfAbsent(value, unused -> new LinkedHashMap<>());
        }

        /** From a machine that is set up for nothing. */
        public long standard() {
            return times.values().stream()
                    .mapToLong(each -> each.getOrDefault(ANY, Map.of()).getOrDefault(ANY, 0L))
                    .sum();
        }

        private boolean hasAttributes() {
            return !times.keySet().equals(Set.of(FAMILY));
        }

        /** A family that lists no values differs from every other in all of them. */
        private List<String> values(String family) {
            List<String> values = List.of(family.split(BETWEEN, -1));
            return values.size() == times.size() ? values : Collections.nCopies(times.size(), family);
        }

        private long between(List<String> from, List<String> to) {
            long sum = 0;
            int index = 0;
            for (Map<String, Map<String, Long>> attribute : times.values()) {
                sum += between(attribute, from.get(index), to.get(index));
                index++;
            }
            return sum;
        }

        private static long between(Map<String, Map<String, Long>> times, String from, String to) {
            Map<String, Long> own = times.getOrDefault(from, Map.of());
            Map<String, Long> any = times.getOrDefault(ANY, Map.of());
            return own.getOrDefault(
                    to, from.equals(to) ? 0 : own.getOrDefault(ANY, any.getOrDefault(to, any.getOrDefault(ANY, 0L))));
        }

        /** The families to which a change from this one may take other than the standard time. */
        private Collection<String> targets(String from, Set<String> families) {
            Map<String, Map<String, Long>> first = times.values().iterator().next();
            Map<String, Long> own = first.getOrDefault(from, Map.of());
            return times.size() > 1 || own.containsKey(ANY)
                    ? families
                    : Stream.concat(own.keySet().stream(), first.getOrDefault(ANY, Map.of()).keySet().stream())
                            .distinct()
                            .toList();
        }
    }

    /** Spells a value so that a family's name can be taken apart again. */
    public static String value(String typed) {
        return typed.replaceAll(" ?/ ?", "/");
    }

    /** Those that rows without an attribute name. */
    public Stream<String> families() {
        return byMachine.values().stream()
                .distinct()
                .flatMap(rule -> rule.times.getOrDefault(FAMILY, Map.of()).entrySet().stream())
                .flatMap(from -> Stream.concat(Stream.of(from.getKey()), from.getValue().keySet().stream()))
                .filter(family -> !family.equals(ANY));
    }

    /** Whether the machine's changeovers go by attributes, and the sheet Products has none for this product. */
    public boolean lacks(String machine, String product) {
        Rule rule = byMachine.get(machine);
        return rule != null && rule.hasAttributes() && !products.containsKey(Names.key(product));
    }

    /** The family that an order has on a machine. */
    public @Nullable String family(String machine, String product, @Nullable String family) {
        Rule rule = byMachine.get(machine);
        if (rule == null || !rule.hasAttributes()) {
            return rule == null || family != null ? family : NO_VALUE;
        }
        Map<String, String> values = products.getOrDefault(Names.key(product), Map.of());
        return rule.times.keySet().stream()
                .map(attribute ->
                        attribute.equals(FAMILY) && family != null ? family : values.getOrDefault(attribute, product))
                .map(each -> rule.times.size() > 1 ? value(each) : each)
                .collect(Collectors.joining(BETWEEN));
    }

    /** The shop with the pairs that its jobs need. */
    public Shop appliedTo(Shop shop) throws TableException {
        if (byMachine.isEmpty()) {
            return shop;
        }
        var pairs = new Pairs(shop.jobs());
        var stages = new ArrayList<Stage>();
        for (Stage stage : shop.stages()) {
            var machines = new ArrayList<Machine>();
            for (Machine machine : stage.machines()) {
                machines.add(machine.withSetup(pairs.addedTo(machine.setup(), List.of(machine))));
            }
            List<Machine> sharing =
                    machines.stream().filter(machine -> machine.setup() == null).toList();
            stages.add(new Stage(stage.name(), machines, pairs.addedTo(stage.setup(), sharing)));
        }
        return shop.withStages(stages);
    }

    /** Makes the pairs of one shop, and stops as soon as there would be too many. */
    private final class Pairs {
        private final Map<String, Set<String>> familiesByMachine = new HashMap<>();
        private long count;

        Pairs(List<Job> jobs) {
            for (Job job : jobs) {
                for (Option option : job.options()) {
                    String family = SetupRule.family(job, option);
                    if (family != null && byMachine.containsKey(option.machine())) {
                        familiesByMachine
                                .computeIfAbsent(option.machine(), unused -> new HashSet<>())
                                .add(family);
                    }
                }
            }
        }

        @Nullable
        Setup addedTo(@Nullable Setup setup, List<Machine> machines) throws TableException {
            Rule rule =
                    machines.isEmpty() ? null : byMachine.get(machines.get(0).name());
            if (setup == null || rule == null) {
                return setup;
            }
            var values = new TreeMap<String, List<String>>();
            for (Machine machine : machines) {
                Set<String> ordered = familiesByMachine.getOrDefault(machine.name(), Set.of());
                Stream.concat(Stream.ofNullable(machine.initialFamily()), ordered.stream())
                        .forEach(family -> values.computeIfAbsent(family, rule::values));
            }
            var pairs = new ArrayList<Changeover>();
            for (Map.Entry<String, List<String>> from : values.entrySet()) {
                Collection<String> targets = rule.targets(from.getKey(), values.keySet());
                count += targets.size();
                if (count > Limits.MAX_SETUP_PAIRS) {
                    String message = "The orders here have " + Wording.number(values.size())
                            + " families or sets of attributes, and the plant's changeovers make more than %s pairs."
                            + " Give like machines one stage's rows, use fewer attributes, or plan fewer products at a time.";
                    throw TableException.beyond(Limits.MAX_SETUP_PAIRS, rule.place, message);
                }
                for (String to : targets) {
                    List<String> after = values.get(to);
                    long time = after == null ? -1 : rule.between(from.getValue(), after);
                    if (after != null && time != (to.equals(from.getKey()) ? 0 : setup.standard())) {
                        pairs.add(new Changeover(from.getKey(), to, time));
                    }
                }
            }
            return setup.withPairs(pairs);
        }
    }
}
