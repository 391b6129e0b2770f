package io.flowshop.report;

import io.flowshop.model.Cause;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says in a sentence where a late order's time went. */
public final class CauseText {
    private static final int MOST_CAUSES = 4;

    /** A cause below this share of the whole is not worth a planner's reading. */
    private static final double LEAST_SHARE = 0.03;

    private record Phrase(String verb, String words) {}

    private CauseText() {}

    /**
     * For example {@code Waited 6 h for Press A and 2 h for operators; took 3 h of work.} Empty if there are no causes.
     *
     * @param causes the largest first
     */
    public static String of(List<Cause> causes, Quantities quantities) {
        long total = causes.stream().mapToLong(Cause::time).sum();
        var byVerb = new LinkedHashMap<String, List<String>>();
        for (Cause cause : largest(causes)) {
            if (byVerb.isEmpty() || cause.kind() == Cause.Kind.DOWN || cause.time() >= LEAST_SHARE * total) {
                Phrase phrase = phrase(cause);
                byVerb.computeIfAbsent(phrase.verb(), unused -> new ArrayList<>())
                        .add(quantities.inWords(cause.time()) + " " + phrase.words());
            }
        }
        String text = byVerb.entrySet().stream()
                .map(clause -> clause.getKey() + " " + listed(clause.getValue()))
                .collect(Collectors.joining("; "));
        return text.isEmpty() ? "" : Character.toUpperCase(text.charAt(0)) + text.substring(1) + ".";
    }

    /** Nights at several machines are one cause to a planner, and apart they would crowd out the queues. A breakdown is always named. */
    private static List<Cause> largest(List<Cause> causes) {
        Cause closed = causes.stream()
                .filter(cause -> cause.kind() == Cause.Kind.CLOSED)
                .reduce((one, other) -> new Cause(Cause.Kind.CLOSED, null, one.time() + other.time()))
                .orElse(null);
        return Stream.concat(
                        causes.stream().filter(cause -> cause.kind() != Cause.Kind.CLOSED), Stream.ofNullable(closed))
                .sorted(Comparator.comparing((Cause cause) -> cause.kind() != Cause.Kind.DOWN)
                        .thenComparing(Cause::time, Comparator.reverseOrder()))
                .limit(MOST_CAUSES)
                .sorted(Comparator.comparingLong(Cause::time).reversed())
                .toList();
    }

    private static Phrase phrase(Cause cause) {
        String name = cause.name();
        return switch (cause.kind()) {
            case MACHINE, RESOURCE -> new Phrase("waited", "for " + name);
            case JOB -> new Phrase("waited", "for order " + name);
            case CLOSED ->
                new Phrase("lost", name == null ? "while machines were closed" : "while " + name + " was closed");
            case DOWN -> new Phrase("lost", "to the breakdown of " + name);
            case PINNED -> new Phrase("waited", "for the time to which it is pinned");
            case HELD -> new Phrase("waited", "for order " + name + " to free a machine");
            case LOAD -> new Phrase("waited", "for the rest of its load in " + name);
            case PUT_OFF -> new Phrase("was put off", "so as not to wait too long for " + name);
            case PAST -> new Phrase("spent", "before this plan began");
            case IDLE -> new Phrase("spent", "with nothing holding it up");
            case WORK -> new Phrase("took", "of work");
            case SETUP -> new Phrase("took", "of setups");
            case WAIT -> new Phrase("took", "of rest between steps");
        };
    }

    private static String listed(List<String> items) {
        int last = items.size() - 1;
        return last == 0 ? items.get(0) : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }
}
