package io.flowshop.tables.dispatch;

import io.flowshop.model.Job;
import io.flowshop.model.Machine;
import io.flowshop.model.Option;
import io.flowshop.model.Shop;
import io.flowshop.tables.context.StageDraft;
import io.flowshop.tables.sheet.Cell;
import io.flowshop.tables.values.BadValue;
import io.flowshop.tables.values.Names;
import io.flowshop.tables.values.TextGuard;
import io.flowshop.tables.values.Vocabulary;
import io.flowshop.text.Printable;
import io.flowshop.text.Wording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Spells a request's names for a dispatch list, and finds them in what a spreadsheet has made of that. */
final class SavedNames {
    private static final Pattern LEADING_ZEROS = Pattern.compile("^0+(?=\\d+$)");
    private static final Pattern NOT_IN_XML = Pattern.compile("[\\uFFFE\\uFFFF]");

    /** All but the ASCII that a reader leaves as it is, and the backslash, with which the escapes begin. */
    private static final Pattern UNSAFE = Pattern.compile("[^ -~]|\\\\|^ | \\z");

    private final Map<String, String> spellings = new HashMap<>();
    private final Vocabulary written = new Vocabulary();
    private final Map<String, String> originals = new HashMap<>();
    private final Map<String, List<String>> withoutZeros = new HashMap<>();

    /** A name that would be read back as nothing, or as another, is spelt with escapes. */
    SavedNames(Stream<String> given) {
        List<String> names = given.distinct().toList();
        Map<String, Long> readers =
                names.stream().collect(Collectors.groupingBy(name -> readBack(plain(name)), Collectors.counting()));
        Predicate<String> isUnclear = read -> read.isEmpty() || readers.getOrDefault(read, 0L) > 1;
        boolean needsEscapes = readers.keySet().stream().anyMatch(isUnclear);
        for (String name : names) {
            String plain = plain(name);
            String read = readBack(plain);
            boolean escapes = needsEscapes && (plain.contains("\\") || (!read.equals(name) && isUnclear.test(read)));
            spellings.put(name, escapes ? escaped(name, UNSAFE) : plain);
            readAs(readBack(of(name)), name);
            if (name.startsWith("0")) {
                String bare = LEADING_ZEROS.matcher(name).replaceFirst("");
                withoutZeros.computeIfAbsent(bare, unused -> new ArrayList<>()).add(name);
            }
        }
        // So it is typed by hand, and so earlier releases wrote it.
        names.forEach(name -> readAs(Printable.of(name), name));
    }

    static Stream<String> machines(Shop shop) {
        return StageDraft.machines(shop).map(Machine::name);
    }

    static Stream<String> variants(List<Job> jobs) {
        return jobs.stream()
                .flatMap(job -> job.options().stream())
                .map(Option::variant)
                .filter(Objects::nonNull);
    }

    /** How one of the names is written. */
    String of(String name) {
        return spellings.getOrDefault(name, name);
    }

    /** The request's name, or else the cell's own text, for the check to report. */
    String in(Cell cell) throws BadValue {
        String typed = cell.name();
        String shown = written.find(typed);
        if (shown != null) {
            return originals.getOrDefault(shown, shown);
        }
        List<String> padded = withoutZeros.getOrDefault(typed, List.of(typed));
        if (padded.size() > 1) {
            throw new BadValue("could be " + Wording.quoteSome(padded)
                    + " without leading zeros. Type it in full, after an apostrophe.");
        }
        return padded.get(0);
    }

    private void readAs(String text, String name) {
        written.add(text);
        originals.putIfAbsent(text, name);
    }

    private static String plain(String name) {
        return escaped(Printable.of(name), NOT_IN_XML);
    }

    /** Empty if it cannot be read as a name. */
    private static String readBack(String spelling) {
        Cell cell = Cell.of(TextGuard.on(spelling));
        return cell.fault() != null || Names.clean(spelling).isEmpty() ? "" : cell.unguarded();
    }

    static String escaped(String name, Pattern characters) {
        return characters
                .matcher(name)
                .replaceAll(found ->
                        found.group().chars().mapToObj("\\\\u%04x"::formatted).collect(Collectors.joining()));
    }
}
