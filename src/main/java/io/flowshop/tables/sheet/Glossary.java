package io.flowshop.tables.sheet;

import static io.flowshop.text.Wording.quote;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** What the user's own names of columns, sheets and settings mean, from {@code --heading} or a sheet Headings. */
public final class Glossary {
    public static final Glossary NONE = new Glossary(Map.of());

    private static final Pattern BRACKETS = Pattern.compile(" ?[(\\[][^(\\[]*$");

    private final Map<String, String> meanings;

    private Glossary(Map<String, String> meanings) {
        this.meanings = meanings;
    }

    /** The first meaning of a name counts. */
    public static Glossary of(Map<String, String> meanings) {
        var byKey = new HashMap<String, String>();
        meanings.forEach((name, meaning) -> byKey.putIfAbsent(key(name), meaning));
        return new Glossary(byKey);
    }

    public static Glossary read(Table table) throws TableException {
        var remarks = new Remarks(table);
        Column heading = table.column(Heading.HEADING);
        Column means = table.require(Heading.MEANS, "The sheet needs 'heading' and 'means'.");
        var meanings = new HashMap<String, String>();
        for (Row row : table.rows()) {
            String name = remarks.at(row, heading).optional(Cell::name);
            TableCell said = remarks.at(row, means);
            String meaning = said.saysNone() ? null : said.optional(Cell::name);
            String earlier = name == null || meaning == null ? null : meanings.putIfAbsent(key(name), meaning);
            if (earlier != null && !key(earlier).equals(key(said.text()))) {
                said.error("A row above says that the heading means " + quote(earlier) + ". Keep one.");
            }
        }
        remarks.throwErrors();
        return new Glossary(meanings);
    }

    /** Equal for the spellings of one name. */
    public static String key(String name) {
        return Heading.words(name);
    }

    /** With the other's meanings for the names that this one lacks. */
    public Glossary or(Glossary other) {
        var both = new HashMap<>(other.meanings);
        both.putAll(meanings);
        return new Glossary(both);
    }

    /** An entry for {@code Dauer} covers {@code Dauer (h)} too. */
    public Optional<String> find(String name) {
        if (meanings.isEmpty()) {
            return Optional.empty();
        }
        String bare = BRACKETS.matcher(name).replaceFirst("");
        return Optional.ofNullable(meanings.getOrDefault(key(name), meanings.get(key(bare))));
    }

    /** The name itself, if it has no entry. */
    public String meaning(String name) {
        return find(name).orElse(name);
    }
}
