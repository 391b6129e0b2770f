package io.flowshop.tables.sheet;

import io.flowshop.tables.values.Names;
import io.flowshop.tables.values.TimeMeasure;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells the unread columns that may change times or quantities from those that are only for people. */
public final class Suspects {
    private static final Pattern NOTE =
            Pattern.compile("(note|comment|remark)s?|label|ignored?|description|reason|name|meaning|holiday");
    private static final Pattern COMPONENT = Pattern.compile(
            "compon|kompon|composant|materi|matiere|ingredi|\\b(bom|comp|raw|rm|child)\\b|^input$|consum|bauteil|rohstoff|zutat");
    private static final Pattern MONEY =
            Pattern.compile("cost|price|wage|hourly|\\b(eur|usd|gbp)\\b|kosten|preis|prix|precio");
    private static final Pattern OF_NUMBERS = Pattern.compile(
            "time|hours|speed|effic|effiz|utili[sz]|yield|scrap|capac|kapaz|overlap|transfer|changeover|remaining|complete|progress|cavit|multipl|(lot|batch) ?size|next (step|op)|zeit|grad\\b|ausschuss|losgro|rendement|"
                    + "\\b(rate|oee|count|pieces|pcs|units|lead|queue|move|lag|delay|factor|load|done|run|cooling|drying|curing|teardown)\\b");
    private static final Pattern NO_LENGTH = Pattern.compile(".|day|week|wk|tag|woche");
    private static final Pattern OF_DATES = Pattern.compile("deadline|not before|actual|\\bpin");
    private static final Set<Heading> OF_TIMES = EnumSet.of(
            Heading.SETUP,
            Heading.WAIT,
            Heading.MINUTES_PER_PIECE,
            Heading.PIECES_PER_HOUR,
            Heading.QUANTITY,
            Heading.DURATION);

    private Suspects() {}

    public static boolean isNote(Table table, int column) {
        return NOTE.matcher(table.key(column)).matches();
    }

    public static boolean listsComponents(Table table, int column) {
        String words = words(table, column);
        return COMPONENT.matcher(words).find() && !words.matches(".*(time|hours|zeit).*");
    }

    public static boolean mayChangeThePlan(Table table, int column) {
        String words = words(table, column);
        if (!UnitColumns.advice(table, column).isEmpty()) {
            return true;
        }
        if (isNote(table, column)
                || listsComponents(table, column)
                || MONEY.matcher(words).find()) {
            return false;
        }
        Optional<Heading> like = likeness(table, column);
        if (table.cells(column).findFirst().filter(Cell::looksLikeDate).isPresent()) {
            return OF_DATES.matcher(words).find()
                    || like.filter(heading ->
                                    (heading == Heading.DUE || heading == Heading.RELEASE) && !table.has(heading))
                            .isPresent();
        }
        return table.cells(column).anyMatch(cell -> cell.looksNumeric() || cell.fault() != null)
                && (OF_NUMBERS.matcher(words).find()
                        || (TimeMeasure.in(table.title(column)).isPresent()
                                && !NO_LENGTH.matcher(words).matches())
                        || like.filter(heading -> OF_TIMES.contains(heading)
                                        || (heading == Heading.STEP && words.contains("seq")))
                                .isPresent());
    }

    /** How to have such a column read, starting with a space; empty if there is no telling. */
    public static String advice(Table table, int column) {
        String ofUnits = UnitColumns.advice(table, column);
        Heading like = likeness(table, column).orElse(null);
        if (!ofUnits.isEmpty() || like == null || table.isExplained(column) || !mayChangeThePlan(table, column)) {
            return ofUnits;
        }
        String give = ", give " + Suggestions.option(table.title(column), like.word()) + ".";
        return switch (like) {
            case SETUP -> " To add it to each operation" + give;
            case MINUTES_PER_PIECE, PIECES_PER_HOUR -> " If the pieces take this time on top of the duration" + give;
            case QUANTITY, WAIT, DUE, RELEASE, STEP ->
                table.has(like) || words(table, column).matches(".*(max|longest|compl|done|next).*")
                        ? ""
                        : " If that is what it means" + give;
            default -> "";
        };
    }

    private static Optional<Heading> likeness(Table table, int column) {
        return OF_TIMES.stream()
                .filter(heading -> heading.fit(table.key(column)) != Heading.Fit.NONE)
                .findFirst()
                .or(() -> Suggestions.resembled(table, column));
    }

    private static String words(Table table, int column) {
        return String.join(" ", Names.words(table.meaning(column)));
    }
}
