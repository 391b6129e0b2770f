package io.flowshop.tables.sheet;

import io.flowshop.tables.values.Names;
import io.flowshop.tables.values.TimeMeasure;
import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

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

    public static boolean isNote(Column column) {
        return NOTE.matcher(column.key()).matches();
    }

    public static boolean listsComponents(Column column) {
        String words = Names.phrase(column.meaning());
        return COMPONENT.matcher(words).find() && !words.matches(".*(time|hours|zeit).*");
    }

    public static boolean mayChangeThePlan(Column column) {
        String words = Names.phrase(column.meaning());
        if (!UnitColumns.advice(column).isEmpty()) {
            return true;
        }
        if (isNote(column) || listsComponents(column) || MONEY.matcher(words).find()) {
            return false;
        }
        Heading like = likeness(column);
        if (column.cells().limit(1).anyMatch(Cell::looksLikeDate)) {
            return OF_DATES.matcher(words).find()
                    || ((like == Heading.DUE || like == Heading.RELEASE)
                            && !column.table().has(like));
        }
        return column.cells().anyMatch(cell -> cell.looksNumeric() || cell.fault() != null)
                && (OF_NUMBERS.matcher(words).find()
                        || (TimeMeasure.in(column.title()).isPresent()
                                && !NO_LENGTH.matcher(words).matches())
                        || OF_TIMES.contains(like)
                        || (like == Heading.STEP && words.contains("seq")));
    }

    /** How to have such a column read, starting with a space; empty if there is no telling. */
    public static String advice(Column column) {
        String ofUnits = UnitColumns.advice(column);
        Heading like = likeness(column);
        if (!ofUnits.isEmpty() || like == null || column.isExplained() || !mayChangeThePlan(column)) {
            return ofUnits;
        }
        String give = ", give " + column.option(like.word()) + ".";
        boolean isAnother =
                column.table().has(like) || Names.phrase(column.meaning()).matches(".*(max|longest|compl|done|next).*");
        return switch (like) {
            case SETUP -> " To add it to each operation" + give;
            case MINUTES_PER_PIECE, PIECES_PER_HOUR -> " If the pieces take this time on top of the duration" + give;
            case QUANTITY, WAIT, DUE, RELEASE, STEP -> isAnother ? "" : " If that is what it means" + give;
            default -> "";
        };
    }

    private static @Nullable Heading likeness(Column column) {
        return OF_TIMES.stream().filter(column::is).findFirst().orElse(Suggestions.resembled(column));
    }
}
