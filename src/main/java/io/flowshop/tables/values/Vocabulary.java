package io.flowshop.tables.values;

import io.flowshop.text.Wording;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Known names, found by any spelling that {@link Names#key} takes for the same. */
public final class Vocabulary {
    private static final Pattern BETWEEN = Pattern.compile("[,;\\n]| [+&] ");

    /** Names may have these in them, so each divides a cell only into names that are known. */
    private static final List<Pattern> MAYBE_BETWEEN =
            List.of(Pattern.compile("(?i)[,;\\n/+&|]| and "), Pattern.compile("[,;\\s]"));

    /** Keeps a table in which every row is wrong from taking quadratic time. */
    private static final int MOST_COMPARED = 200;

    private final Set<String> names = new LinkedHashSet<>();
    private final Map<String, String> byKey = new HashMap<>();

    public static Vocabulary of(Stream<String> names) {
        var vocabulary = new Vocabulary();
        names.forEach(vocabulary::add);
        return vocabulary;
    }

    public void add(String name) {
        names.add(name);
        byKey.putIfAbsent(Names.key(name), name);
    }

    /** The known spelling. An exact match wins, so known names that differ only in case stay apart. */
    public @Nullable String find(String typed) {
        return names.contains(typed) ? typed : byKey.get(Names.key(typed));
    }

    public boolean has(String typed) {
        return find(typed) != null;
    }

    /** The known spelling of a name that must be known. {@code what} is, for example, "a machine of the shop". */
    public String require(String typed, String what, String where) throws BadValue {
        String name = find(typed);
        if (name == null) {
            String near = Wording.didYouMean(
                    typed, names.stream().limit(MOST_COMPARED).toList());
            String remedy = names.isEmpty() ? " Add it " : " Use one of " + Wording.quoteSome(names) + ", or add it ";
            throw new BadValue("is not " + what + "." + near + remedy + where + ".");
        }
        return name;
    }

    /** The names in a cell that holds one or several. A known name may itself have a comma in it. */
    public List<String> split(String typed) {
        if (has(typed)) {
            return List.of(typed);
        }
        return Stream.concat(Stream.of(BETWEEN), MAYBE_BETWEEN.stream())
                .map(between -> parts(typed, between))
                .filter(parts -> parts.stream().allMatch(this::has))
                .findFirst()
                .orElseGet(() -> parts(typed, BETWEEN));
    }

    private static List<String> parts(String typed, Pattern between) {
        List<String> parts = between.splitAsStream(typed)
                .map(Names::clean)
                .filter(name -> !name.isEmpty())
                .toList();
        return parts.isEmpty() ? List.of(typed) : parts;
    }

    /** The known spellings of the one or more names in a cell, each once. */
    public List<String> requireEach(String typed, String what, String where) throws BadValue {
        var found = new LinkedHashSet<String>();
        for (String part : split(typed)) {
            found.add(require(part, what, where));
        }
        return List.copyOf(found);
    }

    /** The known spelling, which is this one if the name is new. */
    public String learn(String typed) {
        String known = find(typed);
        if (known == null) {
            add(typed);
        }
        return known == null ? typed : known;
    }

    public List<String> names() {
        return List.copyOf(names);
    }
}
