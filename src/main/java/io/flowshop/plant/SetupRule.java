package io.flowshop.plant;

import io.flowshop.model.Changeover;
import io.flowshop.model.Job;
import io.flowshop.model.Option;
import io.flowshop.model.Setup;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A machine's setups, read straight from the contract's wording. */
public final class SetupRule {
    private static final Setup NONE = Setup.of(0, 0);

    private final Setup setup;
    private final Map<String, Long> mountings;
    private final boolean given;
    private final long longest;

    /** By the family that follows, and then by the one before. */
    private final Map<String, Map<String, Long>> pairs = new HashMap<>();

    /** A stage's machines share their rule, and ask the same. */
    private final Map<@Nullable String, Long> longestByFamily = new HashMap<>();

    private SetupRule(@Nullable Setup given, Map<String, Long> mountings) {
        this.mountings = mountings;
        this.given = given != null;
        setup = Objects.requireNonNullElse(given, NONE);
        long most = Math.max(setup.standard(), setup.sameFamily());
        for (Changeover pair : setup.pairs()) {
            most = Math.max(most, pair.duration());
        }
        longest = most;
    }

    /** Takes the mounting time of each of the shop's tools. */
    public static SetupRule of(@Nullable Setup setup, Map<String, Long> mountings) {
        return new SetupRule(setup, mountings);
    }

    /** The family that an option sets its machine up for. */
    public static @Nullable String family(Job job, Option option) {
        return option.family() == null ? job.family() : option.family();
    }

    /** Whether the shop gives any, even of 0. */
    public boolean isGiven() {
        return given;
    }

    public boolean isAhead() {
        return setup.ahead();
    }

    /** What a setup holds, before a run with these demands. The run's tools are always among it. */
    public Map<String, Long> demands(Map<String, Long> ofRun) {
        Map<String, Long> crew = setup.demands();
        if (crew == null || tools(ofRun).isEmpty()) {
            return Objects.requireNonNullElse(crew, ofRun);
        }
        var withTools = new TreeMap<>(crew);
        tools(ofRun).forEach(tool -> withTools.put(tool, 1L));
        return withTools;
    }

    /** The tools among these demands. */
    public List<String> tools(Map<String, Long> demands) {
        if (mountings.isEmpty()) {
            return List.of();
        }
        var tools = new ArrayList<String>(1);
        demands.forEach((resource, units) -> {
            if (units > 0 && mountings.containsKey(resource)) {
                tools.add(resource);
            }
        });
        return tools;
    }

    /** The least setup before a run with these demands, if the tools that pass a test come from another machine. */
    public long mounting(Map<String, Long> demands, Predicate<String> isElsewhere) {
        long most = 0;
        for (String tool : tools(demands)) {
            most = isElsewhere.test(tool) ? Math.max(most, mountings.getOrDefault(tool, 0L)) : most;
        }
        return most;
    }

    /** The setup of a job of family {@code after}, on a machine whose last job was of family {@code before}. */
    public long between(@Nullable String before, @Nullable String after) {
        if (before == null || after == null) {
            return setup.standard();
        }
        Long listed = pairsInto(after).get(before);
        if (listed != null) {
            return listed;
        }
        return before.equals(after) ? setup.sameFamily() : setup.standard();
    }

    public long longest() {
        return longest;
    }

    /** The longest setup before a run with these demands, wherever its tools are. */
    public long longestBefore(Map<String, Long> demands) {
        return Math.max(longest, mounting(demands, tool -> true));
    }

    /** The longest setup for a family. The families are all those of the shop, and so the same in every call. */
    public long longestInto(@Nullable String family, Set<@Nullable String> families) {
        return longestByFamily.computeIfAbsent(family, unused -> findLongestInto(family, families));
    }

    private long findLongestInto(@Nullable String family, Set<@Nullable String> families) {
        long most = Math.max(setup.standard(), between(family, family));
        if (family != null) {
            for (var pair : pairsInto(family).entrySet()) {
                most = families.contains(pair.getKey()) ? Math.max(most, pair.getValue()) : most;
            }
        }
        return most;
    }

    private Map<String, Long> pairsInto(String family) {
        if (pairs.isEmpty()) {
            for (Changeover pair : setup.pairs()) {
                pairs.computeIfAbsent(pair.to(), unused -> new HashMap<>()).putIfAbsent(pair.from(), pair.duration());
            }
        }
        return pairs.getOrDefault(family, Map.of());
    }
}
