package io.flowshop.tables.values;

import io.flowshop.model.TimeUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a time's number counts, as a heading, a number format or a column of units says it.
 *
 * @param unit null if none is named, as in {@code time per piece}
 * @param pieces how many a time per piece is for
 * @param otherWords those of the text that are not about the unit
 */
public record TimeMeasure(Kind kind, @Nullable TimeUnit unit, int pieces, List<String> otherWords) {
    public enum Kind {
        LENGTH,
        PER_PIECE,
        /** Pieces in a unit of time. */
        RATE,
        /** Or weeks. Neither has a fixed length in a factory. */
        DAYS,
        /** The cell of a column of units is empty. */
        UNSAID
    }

    public static final TimeMeasure UNSAID = new TimeMeasure(Kind.UNSAID, null, 1, List.of());

    private static final int LONGEST = 200;
    private static final Pattern PER = Pattern.compile("per|pro|je|par|por");
    private static final Pattern PIECE = Pattern.compile(
            "pieces?|pcs?|pce|units?|parts?|items?|each|ea|st|stk|stuck|stueck|piezas?|pz|pezz[oi]|unites?|unidad(es)?|stuks?|szt");
    private static final Pattern DAY =
            Pattern.compile("d|days?|wks?|weeks?|(arbeits)?tagen?|tag|wochen?|jours?|dias?|giorn[oi]|dagen|dni");
    private static final Pattern HOURS =
            Pattern.compile("std|.*stunden?|heures?|horas?|ore|uur|uren|godz(iny)?|hod|hur|小时");
    private static final Pattern MINUTES = Pattern.compile("mn|minut(en|os|i|y)|分|分钟");
    private static final Pattern SECONDS = Pattern.compile("sek|sekunden?|second(es|i)|seg|segundos|秒");

    /** Among other words, these mean something else more often than not, as in {@code Std time}. */
    private static final Pattern SHORT = Pattern.compile(".|std|ore|tag");

    private static final Pattern OF_A_RUN = Pattern.compile(
            "run|time|runtime|duration|cycle|machine|process(ing)?|op|operation|production|std|standard|planned|rate|speed|output");

    public static TimeMeasure of(Kind kind, TimeUnit unit) {
        return new TimeMeasure(kind, unit, 1, List.of());
    }

    /** Of a text that says nothing else, such as {@code hrs} or {@code min/pc}. */
    public static Optional<TimeMeasure> of(String text) {
        return in(text).filter(measure -> measure.otherWords.isEmpty());
    }

    /** Of a heading such as {@code run_hours_per_unit}, {@code Dauer (Std)} or {@code Pcs/h}. */
    public static Optional<TimeMeasure> in(String text) {
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        var words = new ArrayList<>(
                Names.words(text.replace("/", " per ").replace("(", " in ").replace("[", " in ")));
        int per = IntStream.range(0, words.size() - 1)
                .filter(at -> PER.matcher(words.get(at)).matches())
                .findFirst()
                .orElse(-1);
        int named = placeOfUnit(words, per);
        String word = named < 0 ? "" : words.set(named, "");
        Kind kind = per >= 0 && named == per + 1 ? Kind.RATE : Kind.LENGTH;
        int pieces = 1;
        boolean namesPieces = words.stream().skip(per + 1L).anyMatch(PIECE.asMatchPredicate());
        if (per >= 0 && words.get(per + 1).matches(namesPieces ? "[1-9]\\d{0,5}" : "10{1,3}")) {
            pieces = Integer.parseInt(words.set(per + 1, ""));
            kind = Kind.PER_PIECE;
        } else if (per >= 0 && PIECE.matcher(words.get(per + 1)).matches()) {
            kind = Kind.PER_PIECE;
        }
        if (kind != Kind.LENGTH) {
            words.remove(per);
            words.removeIf(PIECE.asMatchPredicate());
        }
        words.removeAll(List.of("", "in"));
        return named < 0 && kind == Kind.LENGTH
                ? Optional.empty()
                : Optional.of(new TimeMeasure(
                        DAY.matcher(word).matches() ? Kind.DAYS : kind, unit(word), pieces, List.copyOf(words)));
    }

    /** The last word that names one, so that {@code Min time (h)} counts hours. */
    private static int placeOfUnit(List<String> words, int per) {
        for (int at = words.size() - 1; at >= 0; at--) {
            String word = words.get(at);
            boolean standsOut = words.size() == 1
                    || (per >= 0 && Math.abs(at - per) == 1)
                    || (at == words.size() - 1
                            && (word.length() == 1 || words.get(at - 1).equals("in")));
            if ((unit(word) != null || DAY.matcher(word).matches())
                    && (standsOut || !SHORT.matcher(word).matches())) {
                return at;
            }
        }
        return -1;
    }

    private static @Nullable TimeUnit unit(String word) {
        if (HOURS.matcher(word).matches()) {
            return TimeUnit.HOURS;
        }
        if (MINUTES.matcher(word).matches()) {
            return TimeUnit.MINUTES;
        }
        return SECONDS.matcher(word).matches()
                ? TimeUnit.SECONDS
                : Lengths.unit(word).orElse(null);
    }

    /** Whether the text says that it is the time of a run, and nothing else: not that of a setup, or a cost. */
    public boolean isOfARun() {
        return otherWords.stream().allMatch(OF_A_RUN.asMatchPredicate())
                && (unit != null || otherWords.contains("time") || kind == Kind.DAYS);
    }

    public boolean countsPieces() {
        return kind == Kind.PER_PIECE || kind == Kind.RATE;
    }

    /** The unit of a plain length of time, which this must be. */
    public TimeUnit unitOfLength() throws BadValue {
        return switch (kind) {
            case LENGTH -> Objects.requireNonNull(unit);
            case DAYS ->
                throw new BadValue(
                        "counts days or weeks, which could be shifts or all their hours. Write it in hours, such as 24 h.");
            case UNSAID -> throw new BadValue("has no unit in the column of units. Fill that in.");
            case PER_PIECE, RATE ->
                throw new BadValue("depends on the number of pieces, which this time cannot. Write the whole time.");
        };
    }
}
