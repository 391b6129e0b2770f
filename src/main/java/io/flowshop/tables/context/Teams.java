package io.flowshop.tables.context;

import io.flowshop.model.Resource;
import io.flowshop.model.Shop;
import io.flowshop.tables.sheet.Heading;
import io.flowshop.tables.values.BadValue;
import io.flowshop.tables.values.Vocabulary;
import io.flowshop.text.Wording;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads the cells that say whom or what some work needs. A team is the units of each resource. */
public final class Teams {
    private static final Pattern COUNT_FIRST = Pattern.compile("(?<count>\\d{1,9}) (?:[x\\u00d7] )?(?<crew>.+)");
    private static final Pattern COUNT_LAST = Pattern.compile("(?<crew>.+?) ?[:=] ?(?<count>\\d{1,9})");
    private static final Pattern OR = Pattern.compile("(?i) or ");
    private static final int MOST_ALTERNATIVES = 30;

    private final Map<String, Long> capacities = new HashMap<>();
    private final Vocabulary names = new Vocabulary();

    public Teams(Shop plant) {
        for (Resource resource : plant.resources()) {
            capacities.put(resource.name(), resource.capacity());
            names.add(resource.name());
        }
    }

    boolean knows(String name) {
        return names.has(name);
    }

    /** As {@code 2 Fitters + Crane}. */
    static String name(Map<String, Long> team) {
        return team.entrySet().stream()
                .map(each -> (each.getValue() == 1 ? "" : each.getValue() + " ") + each.getKey())
                .collect(Collectors.joining(" + "));
    }

    /** Reads {@code Setters}, {@code 2 Setters} or {@code Setters: 2, Crane}. The heading is that of crews or of tools. */
    public Map<String, Long> one(String text, Heading kind) throws BadValue {
        String where = "to the sheet " + (kind == Heading.TOOL ? "Tools" : "Crews");
        var team = new TreeMap<String, Long>();
        for (String part : names.split(text)) {
            Matcher parts = COUNT_FIRST.matcher(part);
            boolean counted = !names.has(part)
                    && (parts.matches() || parts.usePattern(COUNT_LAST).matches());
            String name = names.require(counted ? parts.group("crew") : part, "a " + kind.word(), where);
            team.merge(name, counted ? Long.parseLong(parts.group("count")) : 1, Long::sum);
        }
        return team;
    }

    /** Reads one team, or several with {@code or} between them. */
    List<Map<String, Long>> either(String text, Heading kind) throws BadValue {
        String[] alternatives = names.has(text) ? new String[] {text} : OR.split(text, -1);
        if (alternatives.length > MOST_ALTERNATIVES) {
            throw new BadValue(
                    "has more than " + MOST_ALTERNATIVES + " alternatives. Make a crew of those who are alike.");
        }
        var teams = new LinkedHashSet<Map<String, Long>>();
        for (String alternative : alternatives) {
            Map<String, Long> team = one(alternative, kind);
            if (team.size() > 1 && alternative.matches(alternatives.length > 1 ? "(?s).*[,;/|].*" : "[^,;+]*[/|].*")) {
                throw new BadValue(
                        "could mean all of these or any. Write each alternative in full, like 'Turners + Crane or Millers + Crane'.");
            }
            for (Map.Entry<String, Long> need : team.entrySet()) {
                long capacity = capacities.getOrDefault(need.getKey(), 0L);
                if (need.getValue() > capacity) {
                    throw new BadValue("needs more of " + Wording.quote(need.getKey()) + " than the " + capacity
                            + " that the plant has. Lower the number, or raise that.");
                }
            }
            teams.add(team);
        }
        return List.copyOf(teams);
    }
}
