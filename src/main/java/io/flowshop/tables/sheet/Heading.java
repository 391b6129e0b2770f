package io.flowshop.tables.sheet;

import io.flowshop.model.TimeUnit;
import io.flowshop.tables.values.Lengths;
import io.flowshop.tables.values.Names;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The columns that mean something to Flowshop, each with the other names that planners give it. */
public enum Heading {
    JOB("job id", "jobid", "job name", "job no", "job number", "order", "order id", "order no", "order number"),
    STAGE("stage name"),
    MACHINE("machine name", "machine id"),
    DURATION("processing time"),
    RELEASE("release date", "release time"),
    DUE("due date", "duedate", "due time"),
    FAMILY("product family"),
    START("start time"),
    END("end time"),
    SETUP("setup time"),
    REQUEST("request id", "requestid");

    private static final Pattern UNIT = Pattern.compile("(.+?) ?(?:[(\\[](\\p{Alpha}+)\\.?[)\\]]| (\\p{Alpha}+))");
    private static final int LONGEST = 200;

    private final String aliases;

    Heading(String... aliases) {
        this.aliases = "|" + String.join("|", aliases) + "|";
    }

    /** How the documentation spells it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** 2 for its own name, 1 for another, and 0 for any other text. */
    int fit(String key) {
        return key.equals(word()) ? 2 : aliases.contains("|" + key + "|") ? 1 : 0;
    }

    /** The heading's text without its letter case, punctuation and unit of time. */
    public static String key(String text) {
        String words = words(text);
        Matcher parts = UNIT.matcher(words);
        return unit(text).isPresent() && parts.matches() ? parts.group(1) : words;
    }

    /** The unit in a heading such as {@code duration (min)}. */
    public static Optional<TimeUnit> unit(String text) {
        Matcher parts = UNIT.matcher(words(text));
        return text.length() <= LONGEST && parts.matches()
                ? Lengths.unit(Objects.requireNonNullElse(parts.group(2), parts.group(3)))
                : Optional.empty();
    }

    private static String words(String text) {
        String key = Names.key(text.replace('_', ' '));
        return key.endsWith(":") ? key.substring(0, key.length() - 1) : key;
    }
}
