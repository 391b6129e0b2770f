package io.flowshop.tables.files;

import io.flowshop.tables.sheet.Cell;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What the sheets of a workbook share, as ECMA-376 lays it out: their list, their texts and their number formats. Workbooks are
 * written with fastexcel, but its reader misreads formula cells and ISO dates.
 */
final class Workbook {
    record Tab(String name, boolean visible) {}

    private record Link(String type, String part) {}

    /** The built-in formats that show a date or a time, as far as that is all that matters of them. Some East Asian ones are either, by language, and count as times: a large one is a date anyway. */
    private static final Map<String, List<Integer>> BUILT_IN = Map.of(
            "d", List.of(14, 15, 16, 17, 27, 28, 29, 30, 31, 36, 50, 51, 52, 53, 54, 57, 58, 71, 72, 73, 74, 81),
            "d h", List.of(22, 77),
            "h", List.of(18, 19, 20, 21, 32, 33, 34, 35, 45, 47, 55, 56, 75, 76, 78, 80),
            "[h]", List.of(46, 79));

    private final Archive archive;
    private final Map<String, Tab> tabsByPart = new LinkedHashMap<>();
    private final List<Cell> texts = new ArrayList<>();
    private final List<NumberStyle> styles = new ArrayList<>();
    private LocalDate dayZero = LocalDate.of(1899, 12, 30);

    private boolean awaitsCalculation;

    Workbook(Archive archive) throws IOException {
        this.archive = archive;
        String main = links("", "").values().stream()
                .filter(link -> link.type().endsWith("/officeDocument") && archive.has(link.part()))
                .map(Link::part)
                .findFirst()
                .orElse("xl/workbook.xml");
        int name = main.lastIndexOf('/') + 1;
        Map<String, Link> links = links(main.substring(0, name), main.substring(name));
        readSheets(main, links);
        for (Link link : links.values()) {
            if (link.type().endsWith("/sharedStrings") && archive.has(link.part())) {
                readTexts(link.part());
            } else if (link.type().endsWith("/styles") && archive.has(link.part())) {
                readStyles(link.part());
            }
        }
    }

    Map<String, Tab> tabsByPart() {
        return tabsByPart;
    }

    /** Whether its writer asks for all formulas to be calculated when it is opened, as those do that cannot calculate. */
    boolean awaitsCalculation() {
        return awaitsCalculation;
    }

    Xml open(String part) throws IOException {
        return archive.open(part);
    }

    /** The cell as its user sees it, by the type and the style that it is stored with. */
    Cell cell(String value, String type, int styleIndex) {
        NumberStyle style = styleIndex < styles.size() ? styles.get(styleIndex) : NumberStyle.GENERAL;
        return switch (type) {
            case "s" -> style.showText(texts.get(Integer.parseInt(value)));
            case "e" -> Cell.ofError(value);
            case "b" -> Cell.of(value.equals("0") ? "FALSE" : "TRUE");
            case "", "n" -> style.show(value, dayZero);
            case "d" -> style.showIso(value, dayZero);
            default -> style.showText(Cell.of(value));
        };
    }

    /** What a part refers to, by id. */
    private Map<String, Link> links(String folder, String file) throws IOException {
        var links = new HashMap<String, Link>();
        String list = folder + "_rels/" + file + ".rels";
        if (archive.has(list)) {
            try (Xml xml = archive.open(list)) {
                while (xml.next("Relationship", "")) {
                    String target = xml.attribute("Target");
                    String part = target.startsWith("/") ? target.substring(1) : folder + target;
                    links.put(xml.attribute("Id"), new Link(xml.attribute("Type"), part));
                }
            }
        }
        return links;
    }

    private void readSheets(String main, Map<String, Link> links) throws IOException {
        try (Xml xml = archive.open(main)) {
            while (xml.nextWithin("workbook")) {
                Link link = xml.is("sheet") ? links.get(xml.attribute("id")) : null;
                if (link != null) {
                    boolean visible = Set.of("", "visible").contains(xml.attribute("state"));
                    tabsByPart.put(link.part(), new Tab(xml.attribute("name"), visible));
                } else if (xml.isSet("date1904")) {
                    dayZero = LocalDate.of(1904, 1, 1);
                } else if (xml.isSet("fullCalcOnLoad")) {
                    awaitsCalculation = true;
                }
            }
        }
    }

    private void readTexts(String part) throws IOException {
        try (Xml xml = archive.open(part)) {
            while (xml.next("si", "")) {
                texts.add(Cell.of(xml.richText()));
            }
        }
    }

    private void readStyles(String part) throws IOException {
        var formats = new HashMap<String, NumberStyle>();
        BUILT_IN.forEach((code, ids) -> ids.forEach(id -> formats.put(id.toString(), NumberStyle.of(code))));
        try (Xml xml = archive.open(part)) {
            while (xml.nextWithin("cellXfs") && !xml.is("cellXfs")) {
                if (xml.is("numFmt")) {
                    formats.put(xml.attribute("numFmtId"), NumberStyle.of(xml.attribute("formatCode")));
                }
            }
            while (xml.next("xf", "cellXfs")) {
                styles.add(formats.getOrDefault(xml.attribute("numFmtId"), NumberStyle.GENERAL));
            }
        }
    }
}
