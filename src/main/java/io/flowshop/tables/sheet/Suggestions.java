package io.flowshop.tables.sheet;

import io.flowshop.tables.values.Names;
import io.flowshop.tables.values.TimeMeasure;
import io.flowshop.text.Wording;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Guesses which column is meant for a heading that a table lacks. A guess is only ever advice, and is never read. */
public final class Suggestions {
    /** Parts of words that exports use, in several languages. A column goes to the first heading that it resembles. */
    private static final List<Map.Entry<Heading, Pattern>> STEMS = List.of(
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

    private static Map.Entry<Heading, Pattern> stems(Heading heading, String stems) {
        return Map.entry(heading, Pattern.compile(stems));
    }

    /** As it is typed in a shell. */
    public static String option(String name, String meaning) {
        String pair = Wording.pathStep(name) + "=" + meaning;
        return "--heading '" + pair.replace("'", "'\\''") + "'";
    }

    /** The heading that a column resembles, if it has no known one. */
    public static Optional<Heading> resembled(Table table, int column) {
        if (!isFree(table, column)) {
            return Optional.empty();
        }
        String words = String.join(" ", Names.words(table.title(column)));
        boolean numeric = holdsNumbers(table, column);
        if (numeric
                && TimeMeasure.in(table.title(column))
                        .filter(measure -> measure.kind() == TimeMeasure.Kind.RATE)
                        .isPresent()) {
            return Optional.of(Heading.PIECES_PER_HOUR);
        }
        if (numeric
                && TimeMeasure.in(table.title(column))
                        .filter(measure -> measure.countsPieces() && measure.unit() != null)
                        .isPresent()) {
            return Optional.of(Heading.MINUTES_PER_PIECE);
        }
        return STEMS.stream()
                .filter(stems ->
                        stems.getValue().matcher(words).find() && (numeric || !NUMERIC.contains(stems.getKey())))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** The options that would give the table this heading, and the others that it seems to have. Starts with a space, or is empty. */
    public static String forMissing(Table table, Heading needed) {
        var columns = new EnumMap<Heading, Integer>(Heading.class);
        var others = new ArrayList<Integer>();
        for (int column = 0; column < Math.min(table.header().width(), MOST_COMPARED); column++) {
            boolean isSlip = isFree(table, column)
                    && Wording.likelyMeant(table.key(column), needed.names()).isPresent();
            Heading heading = isSlip ? needed : resembled(table, column).orElse(null);
            if (heading == null && isFree(table, column)) {
                others.add(column);
            } else if (heading != null && !table.has(heading)) {
                columns.merge(heading, column, (one, other) -> likelier(table, heading, one, other));
            }
        }
        if (needed == Heading.MACHINE && !table.has(Heading.JOB) && !table.has(Heading.PRODUCT)) {
            Optional.ofNullable(columns.remove(Heading.QUANTITY))
                    .ifPresent(column -> columns.put(Heading.COUNT, column));
        }
        if (needed != Heading.DURATION
                || !(columns.containsKey(Heading.MINUTES_PER_PIECE) || columns.containsKey(Heading.PIECES_PER_HOUR))) {
            boolean numeric = NUMERIC.contains(needed) || needed == Heading.STEP;
            Heading wanted = needed == Heading.STAGE && columns.containsKey(Heading.STEP) ? Heading.STEP : needed;
            others.stream()
                    .filter(column -> needed == Heading.JOB || holdsNumbers(table, column) == numeric)
                    .reduce((first, later) -> NUMERIC.contains(needed) ? later : first)
                    .ifPresent(column -> columns.putIfAbsent(wanted, column));
        }
        return columns.isEmpty()
                ? ""
                : " If that is what the headings mean, give "
                        + columns.entrySet().stream()
                                .sorted(Map.Entry.comparingByValue())
                                .map(each -> option(
                                        table.title(each.getValue()),
                                        each.getKey() == Heading.JOB
                                                ? "order"
                                                : each.getKey().word()))
                                .collect(Collectors.joining(" "))
                        + ".";
    }

    /** A step's number rather than its name, and otherwise the heading that says less besides. */
    private static int likelier(Table table, Heading heading, int one, int other) {
        if (heading == Heading.STEP && holdsNumbers(table, one) != holdsNumbers(table, other)) {
            return holdsNumbers(table, one) ? one : other;
        }
        return Names.words(table.title(other)).size()
                        < Names.words(table.title(one)).size()
                ? other
                : one;
    }

    private static boolean isFree(Table table, int column) {
        String key = table.key(column);
        return !key.isEmpty()
                && !Suspects.isNote(table, column)
                && !table.header().cell(column).looksNumeric()
                && STEMS.stream().allMatch(stems -> stems.getKey().fit(key) == Heading.Fit.NONE)
                && Heading.OPERATION.fit(key) == Heading.Fit.NONE;
    }

    private static boolean holdsNumbers(Table table, int column) {
        return table.cells(column)
                .findFirst()
                .filter(cell -> cell.looksNumeric() && !cell.looksLikeDate())
                .isPresent();
    }
}
