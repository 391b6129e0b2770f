package io.flowshop.deadletters;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where a dead letter stands in its topic. It is written {@code PARTITION:OFFSET}. */
public record Place(int partition, long offset) {
    private static final Pattern FORM = Pattern.compile("(\\d{1,9}):(\\d{1,18})");

    public static Optional<Place> parse(String text) {
        return Optional.of(FORM.matcher(text.strip()))
                .filter(Matcher::matches)
                .map(parts -> new Place(Integer.parseInt(parts.group(1)), Long.parseLong(parts.group(2))));
    }

    @Override
    public String toString() {
        return partition + ":" + offset;
    }
}
