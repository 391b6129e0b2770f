package io.flowshop.tables.routing;

import static io.flowshop.text.Wording.quote;

import io.flowshop.model.Job;
import io.flowshop.model.Machine;
import io.flowshop.model.Option;
import io.flowshop.model.Setup;
import io.flowshop.model.Shop;
import io.flowshop.model.Stage;
import io.flowshop.plant.SetupRule;
import io.flowshop.tables.context.Catalogue;
import io.flowshop.tables.context.StageDraft;
import io.flowshop.tables.sheet.TableCell;
import io.flowshop.tables.values.BadValue;
import io.flowshop.tables.values.Vocabulary;
import io.flowshop.text.Wording;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The families that a plant's changeovers and a table's jobs name. A slip in either would quietly give the standard setup. */
final class Families {
    /** Shorter names, and names that differ only in digits, are close to each other by design. */
    private static final int SHORTEST_SUSPECT = 4;

    private static final int MOST_COMPARED = 200;

    private final Vocabulary spellings;
    private final Set<String> ofChangeovers = new LinkedHashSet<>();
    private final Map<String, TableCell> firstUses = new LinkedHashMap<>();

    Families(Shop plant, Catalogue catalogue) {
        StageDraft.setups(plant)
                .flatMap(setup -> setup.pairs().stream())
                .forEach(pair -> Collections.addAll(ofChangeovers, pair.from(), pair.to()));
        catalogue.changeovers().families().forEach(ofChangeovers::add);
        Stream<Stream<String>> named = Stream.of(
                ofChangeovers.stream(),
                StageDraft.machines(plant).map(Machine::initialFamily),
                plant.jobs().stream().map(Job::family),
                catalogue.options().map(Option::family));
        spellings = Vocabulary.of(named.flatMap(each -> each).filter(Objects::nonNull));
    }

    /** The one spelling of a job's family. */
    String read(TableCell cell) throws BadValue {
        String family = spellings.learn(cell.name());
        firstUses.putIfAbsent(family, cell);
        return family;
    }

    void warnOfSlips() {
        List<String> unused = ofChangeovers.stream()
                .filter(family -> !firstUses.containsKey(family))
                .limit(MOST_COMPARED)
                .toList();
        List<String> all = ofChangeovers.stream().limit(MOST_COMPARED).toList();
        firstUses.entrySet().stream().limit(MOST_COMPARED).forEach(use -> {
            String family = use.getKey();
            boolean known = ofChangeovers.contains(family);
            mistakenFor(family, known ? unused : all).ifPresent(other -> {
                String finding = known
                        ? "A changeover names the family " + quote(other) + ", which no job has."
                        : "No changeover names the family " + quote(family) + ", so it is set up like any other.";
                String remedy = " If " + quote(family) + " and " + quote(other) + " are the same, spell them alike.";
                use.getValue().assume("family " + family, finding + remedy);
            });
        });
    }

    /** A job without a family gets the standard setup, and so does the one after it, whatever the changeovers say. */
    static void warnOfMissing(Shop shop, Function<String, TableCell> cellOfJob) {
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
        var ids = new LinkedHashSet<String>();
        for (Job job : shop.jobs()) {
            for (Option option : job.options()) {
                if (SetupRule.family(job, option) == null
                        && option.duration() > 0
                        && choosy.contains(option.machine())) {
                    machines.add(option.machine());
                    ids.add(job.id());
                }
            }
        }
        if (!ids.isEmpty()) {
            String orders = Wording.quoteSome(ids);
            String message = (ids.size() == 1 ? "Order " + orders + " has" : "Orders " + orders + " have")
                    + " no family, but the changeovers of " + Wording.quoteSome(machines)
                    + " depend on it. Before and after such an order, only the standard setup is planned. Fill in the family.";
            cellOfJob.apply(ids.iterator().next()).caution("no family", message);
        }
    }

    private static Optional<String> mistakenFor(String family, List<String> candidates) {
        String letters = family.replaceAll("\\d", "");
        List<String> others = candidates.stream()
                .filter(other -> !other.replaceAll("\\d", "").equals(letters))
                .toList();
        return Wording.likelyMeant(family, others)
                .or(() -> others.stream()
                        .filter(other -> differByASwap(family, other))
                        .findFirst())
                .filter(other -> Math.max(family.length(), other.length()) >= SHORTEST_SUSPECT);
    }

    private static boolean differByASwap(String one, String other) {
        int at = Arrays.mismatch(one.toCharArray(), other.toCharArray());
        return at >= 0
                && at + 1 < one.length()
                && other.equals(one.substring(0, at) + one.charAt(at + 1) + one.charAt(at) + one.substring(at + 2));
    }
}
