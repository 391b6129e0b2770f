package io.flowshop.tables.sheet;

import io.flowshop.model.Diagnostic;
import io.flowshop.text.Wording;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Folds the messages of one cause into the first, which then lists the rows of the others. */
public final class Folding {
    private static final int ROWS_LISTED = 5;
    private static final Pattern PLACE = Pattern.compile("(.*), row (\\d+)(, column .*|)");

    /** What two messages of one cause differ in. */
    private static final Pattern PARTICULARS = Pattern.compile("(?<!Did you mean )(?<!\\w)'[^']*'|[\\d.]+");

    private static final class Group {
        private final Diagnostic first;
        private final String text;
        private final List<String> someRows = new ArrayList<>();
        private int more;

        Group(Diagnostic first, String text) {
            this.first = first;
            this.text = text;
        }

        void recursIn(String path, String row, String cell) {
            String entry = row + (cell.equals(text) ? "" : " (" + Wording.quote(cell) + ")");
            if (someRows.size() == ROWS_LISTED || path.equals(first.path()) || someRows.contains(entry)) {
                more++;
            } else {
                someRows.add(entry);
            }
        }

        Diagnostic folded() {
            var others = new ArrayList<String>();
            if (!someRows.isEmpty()) {
                others.add((someRows.size() == 1 ? "row " : "rows ") + String.join(", ", someRows));
            }
            if (more > 0) {
                others.add(Wording.number(more) + " more");
            }
            String same = others.isEmpty() ? "" : " The same goes for " + String.join(" and ", others) + ".";
            return new Diagnostic(first.code(), first.path(), first.message() + same);
        }
    }

    private final Map<Object, Group> causes = new LinkedHashMap<>();

    /** Those that point at no row stay as they are. */
    public static List<Diagnostic> of(List<Diagnostic> findings) {
        var folding = new Folding();
        findings.forEach(finding -> folding.add(finding, ""));
        return folding.folded();
    }

    /** Takes a finding, and the text of the cell that it is about. */
    void add(Diagnostic finding, String cell) {
        Matcher place = PLACE.matcher(finding.path());
        String cause = PARTICULARS.matcher(finding.message()).replaceAll("");
        Object key = place.matches() ? List.of(finding.code(), place.group(1), place.group(3), cause) : causes.size();
        Group known = causes.putIfAbsent(key, new Group(finding, cell));
        if (known != null) {
            known.recursIn(finding.path(), place.group(2), cell);
        }
    }

    int size() {
        return causes.size();
    }

    List<Diagnostic> folded() {
        return causes.values().stream().map(Group::folded).toList();
    }
}
