package io.flowshop.tables.sheet;

import io.flowshop.tables.values.Names;
import io.flowshop.tables.values.TimeMeasure;
import io.flowshop.text.Wording;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Guesses which column is meant for a heading that a table lacks. A guess is only ever advice, and is never read. */
public final class Suggestions {
    private record Stems(Heading heading, Pattern pattern) {}

    /** Parts of words that exports use, in several languages. A column goes to the first heading that it resembles. */
    private static final List<Stems> STEMS = List.of(
            stems(Heading.SETUP, "set ?up|rust|ruest|reglage|prepara|attrezz|omstel"),
            stems(Heading.WAIT, "wait|warte|liege|attente|espera|attesa|wacht"),
            stems(Heading.MINUTES_PER_PIECE, "(unit|piece) time|cycle|takt|prod standard|stue?ckzeit|zyklus|ciclo"),
            stems(Heading.QUANTITY, "quant|qty|qte|menge|stue?ckzahl|anzahl|cantidad|aantal|ilosc|数量"),
            stems(
                    Heading.DUE,
                    "\\bdue|deadline|deliver|termin|liefer|fallig|echeance|livraison|entrega|consegna|lever|納期|交期"),
            stems(Heading.RELEASE, "release|earliest|freigabe|fruhest"),
            stems(
                    Heading.DURATION,
                    "dur[ae]|dauer|time\\b|hours|hrs|minut|zeit\\b|stunden|temp[so]|tiempo|tijd|duur|czas|時間|时间|工时"),
            stems(
                    Heading.MACHINE,
                    "mach|masch|maqui|macch|masz|resou?rc|ressou|recurso|work ?c|\\bwc|cent(er|re|ro)|platz|poste|puesto|equip|anlage|station|werkplek|\\bline\\b|設備|设备|機械"),
            stems(
                    Heading.STEP,
                    "step|seq|oper|opr|vorgang|arbeitsgang|avo|schritt|folge|etape|phase|fase|paso|bewerking|工程|工序"),
            stems(Heading.PRODUCT, "produ[ck]t[os]?\\b|item|part|arti[ck]|material|teil|prodott|pieza|refer|品|产品"),
            stems(
                    Heading.JOB,
                    "order|job|\\b[wmpo][of]\\b|auftr|ordre|orde[nm]|ordin|commande|pedido|zlecen|batch|\\blot|指図|注文|订单"),
            stems(Heading.FAMILY, "famil"),
            stems(Heading.STAGE, "stage|stufe|bereich|department|abteilung|atelier"),
            stems(Heading.SHIFTS, "shift|schicht|turno|equipe|ploeg"),
            stems(Heading.DAYS, "days|tage|jours|dias|giorni|dagen"),
            stems(Heading.DATE, "dat[eua]|fecha"),
            stems(Heading.FROM, "^(von|de|desde|dal?|van|debut|beginn)$"),
            stems(Heading.TO, "^(bis|nach|a|hasta|al|tot|fin|ende)$"));

    private static final Set<Heading> NUMERIC = EnumSet.of(
            Heading.SETUP, Heading.WAIT, Heading.MINUTES_PER_PIECE, Heading.QUANTITY, Heading.DURATION, Heading.PEOPLE);

    private static final int MOST_COMPARED = 200;

    private Suggestions() {}

    private static Stems stems(Heading heading, String stems) {
        return new Stems(heading, Pattern.compile(stems));
    }

    /** As it is typed in a shell. */
    public static String option(String name, String meaning) {
        String pair = Wording.pathStep(name) + "=" + meaning;
        return "--heading '" + pair.replace("'", "'\\''") + "'";
    }

    /** The heading that a column resembles, if it has no known one. */
    public static @Nullable Heading resembled(Column column) {
        if (!isFree(column)) {
            return null;
        }
        boolean numeric = holdsNumbers(column);
        TimeMeasure measure = TimeMeasure.in(column.title()).orElse(TimeMeasure.UNSAID);
        if (numeric && measure.countsPieces() && measure.unit() != null) {
            return measure.kind() == TimeMeasure.Kind.RATE ? Heading.PIECES_PER_HOUR : Heading.MINUTES_PER_PIECE;
        }
        String words = Names.phrase(column.title());
        return STEMS.stream()
                .filter(stems -> stems.pattern.matcher(words).find() && (numeric || !NUMERIC.contains(stems.heading)))
                .map(Stems::heading)
                .findFirst()
                .orElse(null);
    }

    /** The options that would give the table this heading, and the others that it seems to have. Starts with a space, or is empty. */
    public static String forMissing(Table table, Heading needed) {
        var columns = new EnumMap<Heading, Column>(Heading.class);
        var others = new ArrayList<Column>();
        table.columns().limit(MOST_COMPARED).filter(Suggestions::isFree).forEach(column -> {
            Heading heading =
                    Wording.likelyMeant(column.key(), needed.names()).isPresent() ? needed : resembled(column);
            if (heading == null) {
                others.add(column);
            } else if (!table.has(heading)) {
                columns.merge(heading, column, (one, other) -> likelier(heading, one, other));
            }
        });
        if (needed == Heading.MACHINE && !table.has(Heading.JOB, Heading.PRODUCT)) {
            Optional.ofNullable(columns.remove(Heading.QUANTITY))
                    .ifPresent(column -> columns.put(Heading.COUNT, column));
        }
        if (needed != Heading.DURATION
                || !(columns.containsKey(Heading.MINUTES_PER_PIECE) || columns.containsKey(Heading.PIECES_PER_HOUR))) {
            boolean numeric = NUMERIC.contains(needed) || needed == Heading.STEP;
            Heading wanted = needed == Heading.STAGE && columns.containsKey(Heading.STEP) ? Heading.STEP : needed;
            others.stream()
                    .filter(column -> needed == Heading.JOB || holdsNumbers(column) == numeric)
                    .reduce((first, later) -> NUMERIC.contains(needed) ? later : first)
                    .ifPresent(column -> columns.putIfAbsent(wanted, column));
        }
        var options = new TreeMap<Integer, String>();
        columns.forEach((heading, column) ->
                options.put(column.index(), column.option(heading == Heading.JOB ? "order" : heading.word())));
        return columns.isEmpty()
                ? ""
                : " If that is what the headings mean, give " + String.join(" ", options.values()) + ".";
    }

    /** A step's number rather than its name, and otherwise the heading that says less besides. */
    private static Column likelier(Heading heading, Column one, Column other) {
        if (heading == Heading.STEP && holdsNumbers(one) != holdsNumbers(other)) {
            return holdsNumbers(one) ? one : other;
        }
        return Names.words(other.title()).size() < Names.words(one.title()).size() ? other : one;
    }

    private static boolean isFree(Column column) {
        return !column.key().isEmpty()
                && !Suspects.isNote(column)
                && !column.table().header().cell(column).looksNumeric()
                && STEMS.stream().noneMatch(stems -> column.is(stems.heading))
                && !column.is(Heading.OPERATION);
    }

    private static boolean holdsNumbers(Column column) {
        return column.cells().limit(1).anyMatch(cell -> cell.looksNumeric() && !cell.looksLikeDate());
    }
}
