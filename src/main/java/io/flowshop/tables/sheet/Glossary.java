package io.flowshop.tables.sheet;

import io.flowshop.text.Wording;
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
        int heading = table.column(Heading.HEADING);
        int means = table.require(Heading.MEANS, "The sheet needs 'heading' and 'means'.");
        var meanings = new HashMap<String, String>();
        for (Row row : table.rows()) {
            String name = remarks.optional(row, heading, Cell::name);
            String meaning = row.cell(means).saysNone() ? null : remarks.optional(row, means, Cell::name);
            String earlier = name == null || meaning == null ? null : meanings.putIfAbsent(key(name), meaning);
            if (earlier != null && !key(earlier).equals(key(row.cell(means).text()))) {
                remarks.error(
                        row,
                        means,
                        "A row above says that the heading means " + Wording.quote(earlier) + ". Keep one.");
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
        return meanings.isEmpty()
                ? Optional.empty()
                : Optional.ofNullable(meanings.get(key(name)))
                        .or(() -> Optional.ofNullable(
                                meanings.get(key(BRACKETS.matcher(name).replaceFirst("")))));
    }

    /** The name itself, if it has no entry. */
    public String meaning(String name) {
        return find(name).orElse(name);
    }
}
