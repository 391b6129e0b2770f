package io.flowshop.tables.routing;

import io.flowshop.model.Job;
import io.flowshop.model.Machine;
import io.flowshop.model.Option;
import io.flowshop.model.Setup;
import io.flowshop.model.Shop;
import io.flowshop.model.Stage;
import io.flowshop.plant.SetupRule;
import io.flowshop.report.Cautions;
import io.flowshop.tables.context.Catalogue;
import io.flowshop.tables.context.StageDraft;
import io.flowshop.tables.context.TableSettings;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.sheet.Remarks;
import io.flowshop.tables.sheet.Row;
import io.flowshop.tables.values.Vocabulary;
import io.flowshop.text.Wording;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The families that a plant's changeovers and a table's jobs name. A slip in either would quietly give the standard setup. */
final class Families {
    /** Shorter names, and names that differ only in digits, are close to each other by design. */
    private static final int SHORTEST_SUSPECT = 4;

    private static final int MOST_COMPARED = 200;

    private final Vocabulary spellings = new Vocabulary();
    private final Set<String> ofChangeovers = new LinkedHashSet<>();
    private final Map<String, Row> firstUses = new LinkedHashMap<>();

    Families(TableSettings settings) {
        Shop plant = settings.shop();
        StageDraft.setups(plant).flatMap(setup -> setup.pairs().stream()).forEach(pair -> {
            ofChangeovers.add(pair.from());
            ofChangeovers.add(pair.to());
        });
        settings.changeovers().families().forEach(ofChangeovers::add);
        Catalogue catalogue = settings.catalogue();
        ofChangeovers.forEach(spellings::add);
        StageDraft.machines(plant)
                .map(Machine::initialFamily)
                .filter(Objects::nonNull)
                .forEach(spellings::add);
        plant.jobs().stream().map(Job::family).filter(Objects::nonNull).forEach(spellings::add);
        if (catalogue != null) {
            catalogue.routings().values().stream()
                    .flatMap(List::stream)
                    .map(line -> line.option().family())
                    .filter(Objects::nonNull)
                    .forEach(spellings::add);
        }
    }

    /** The family's one spelling. */
    String usedIn(Row row, String typed) {
        String family = spellings.learn(typed);
        firstUses.putIfAbsent(family, row);
        return family;
    }

    void warnOfSlips(Remarks remarks, int column) {
        List<String> unused = ofChangeovers.stream()
                .filter(family -> !firstUses.containsKey(family))
                .limit(MOST_COMPARED)
                .toList();
        List<String> all = ofChangeovers.stream().limit(MOST_COMPARED).toList();
        firstUses.entrySet().stream().limit(MOST_COMPARED).forEach(use -> {
            String family = use.getKey();
            boolean known = ofChangeovers.contains(family);
            List<String> others = (known ? unused : all)
                    .stream()
                            .filter(other -> !lettersOf(other).equals(lettersOf(family)))
                            .toList();
            Wording.likelyMeant(family, others)
                    .or(() -> others.stream()
                            .filter(other -> differByASwap(family, other))
                            .findFirst())
                    .filter(other -> Math.max(family.length(), other.length()) >= SHORTEST_SUSPECT)
                    .ifPresent(other -> remarks.assume(
                            "family " + family,
                            use.getValue(),
                            column,
                            () -> (known
                                            ? "A changeover names the family " + Wording.quote(other)
                                                    + ", which no job has."
                                            : "No changeover names the family " + Wording.quote(family)
                                                    + ", so it is set up like any other.")
                                    + " If " + Wording.quote(family) + " and " + Wording.quote(other)
                                    + " are the same, spell them alike."));
        });
    }

    /** A job without a family gets the standard setup, and so does the one after it, whatever the changeovers say. */
    static void warnOfMissing(Shop shop, List<JobDraft> drafts, Remarks remarks, int column) {
        var choosy = new HashSet<String>();
        for (Stage stage : shop.stages()) {
            for (Machine machine : stage.machines()) {
                Setup setup = machine.setup() != null ? machine.setup() : stage.setup();
                if (setup != null && !setup.pairs().isEmpty()) {
                    choosy.add(machine.name());
                }
            }
        }
        var machines = new LinkedHashSet<String>();
        var rows = new LinkedHashMap<String, Row>();
        for (int index = 0; index < drafts.size(); index++) {
            Job job = shop.jobs().get(index);
            for (Option option : job.options()) {
                if (SetupRule.family(job, option) == null
                        && option.duration() > 0
                        && choosy.contains(option.machine())) {
                    machines.add(option.machine());
                    rows.put(job.id(), drafts.get(index).sourceOf(Heading.FAMILY));
                }
            }
        }
        if (!rows.isEmpty()) {
            remarks.assume(
                    "no family",
                    rows.values().iterator().next(),
                    column,
                    () -> Cautions.of(
                            (rows.size() == 1 ? "Order " : "Orders ") + Wording.quoteSome(rows.keySet())
                                    + (rows.size() == 1 ? " has" : " have") + " no family, but the changeovers of "
                                    + Wording.quoteSome(machines)
                                    + " depend on it. Before and after such an order, only the standard setup is planned. Fill in the family."));
        }
    }

    private static boolean differByASwap(String one, String other) {
        int at = Arrays.mismatch(one.toCharArray(), other.toCharArray());
        return at >= 0
                && at + 1 < one.length()
                && other.equals(one.substring(0, at) + one.charAt(at + 1) + one.charAt(at) + one.substring(at + 2));
    }

    private static String lettersOf(String family) {
        return family.replaceAll("\\d", "");
    }
}
