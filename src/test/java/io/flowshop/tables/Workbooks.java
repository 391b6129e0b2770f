package io.flowshop.tables;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes small workbooks cell by cell, to pin down stored forms that no one program produces. */
public final class Workbooks {
    /** The styles that {@link #number} takes. */
    public enum Style {
        GENERAL(0, null),
        DAY(14, null),
        DAY_AND_TIME(22, null),
        ELAPSED(46, null),
        PADDED(164, "000"),
        WITH_WORD(165, "0 &quot;or so&quot;;[Red]0"),
        GERMAN_DAY(166, "[$-407]dd\\.mm\\.yyyy\\ hh:mm"),
        HOURS(167, "0.0&quot; h&quot;"),
        GERMAN_HOURS(168, "#,##0.00\\ \\S\\t\\d\\.;[Red]0"),
        DAYS(169, "0 &quot;days&quot;;[Red]0");

        private final int id;
        private final String code;

        Style(int id, String code) {
            this.id = id;
            this.code = code;
        }
    }

    private static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private static final String RELATION = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String PACKAGE = "http://schemas.openxmlformats.org/package/2006/";
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    private final Map<String, String> parts = new LinkedHashMap<>();
    private final StringBuilder sheets = new StringBuilder();
    private final StringBuilder relations = new StringBuilder();
    private String merges = "";
    private boolean from1904;
    private boolean uncalculated;

    public static String text(String text) {
        return " t=\"inlineStr\"><is><t xml:space=\"preserve\">" + text + "</t></is>";
    }

    public static String number(String number, Style style) {
        return " s=\"" + List.of(Style.values()).indexOf(style) + "\"><v>" + number + "</v>";
    }

    /** Cells as a user would type them, apart from those in the stored form already, which start with a space or >. */
    public static List<String> row(String... cells) {
        return Arrays.stream(cells)
                .map(cell -> cell.contains(">")
                        ? cell
                        : cell.isEmpty()
                                ? ">"
                                : cell.matches("[1-9][\\d.]*") ? number(cell, Style.GENERAL) : text(cell))
                .toList();
    }

    /** Merges a range, such as A2:A3, on the sheets that follow. */
    public Workbooks merging(String range) {
        merges = "<mergeCells><mergeCell ref=\"" + range + "\"/></mergeCells>";
        return this;
    }

    /** Each sheet starts with its name in brackets, and has semicolons between its cells. */
    public static Workbooks of(String sheets) {
        var workbook = new Workbooks();
        for (String sheet : sheets.substring(1).split("\n\\[", -1)) {
            List<List<String>> rows =
                    sheet.lines().skip(1).map(line -> row(line.split(";", -1))).toList();
            workbook.sheet(sheet.substring(0, sheet.indexOf(']')), rows);
        }
        return workbook;
    }

    /** As a program writes it that cannot calculate formulas. */
    public Workbooks uncalculated() {
        uncalculated = true;
        return this;
    }

    public Workbooks from1904() {
        from1904 = true;
        return this;
    }

    public Workbooks sheet(String name, List<List<String>> rows) {
        return sheet(name, "visible", rows);
    }

    public Workbooks sheet(String name, String state, List<List<String>> rows) {
        int number = parts.size() + 1;
        var xml = new StringBuilder("<worksheet xmlns=\"" + MAIN + "\"><sheetData>");
        for (int row = 1; row <= rows.size(); row++) {
            xml.append("<row r=\"" + row + "\">");
            for (int column = 0; column < rows.get(row - 1).size(); column++) {
                xml.append("<c r=\"" + (char) ('A' + column) + row + "\""
                        + rows.get(row - 1).get(column) + "</c>");
            }
            xml.append("</row>");
        }
        parts.put("xl/worksheets/sheet" + number + ".xml", xml + "</sheetData>" + merges + "</worksheet>");
        sheets.append("<sheet name=\"%s\" sheetId=\"%s\" state=\"%s\" r:id=\"s%2$s\"/>".formatted(name, number, state));
        relations.append(relation("s" + number, "worksheet", "worksheets/sheet" + number + ".xml"));
        return this;
    }

    public byte[] bytes() {
        return bytes(0);
    }

    /** With a part of that many zero bytes. */
    public byte[] bytes(int paddingMiB) {
        var all = new LinkedHashMap<>(parts);
        all.put(
                "[Content_Types].xml",
                "<Types xmlns=\"" + PACKAGE + "content-types\">"
                        + "<Override PartName=\"/xl/workbook.xml\" ContentType=\"" + TYPE + "sheet.main+xml\"/>"
                        + "<Override PartName=\"/xl/styles.xml\" ContentType=\"" + TYPE + "styles+xml\"/></Types>");
        all.put(
                "xl/workbook.xml",
                "<workbook xmlns=\"%s\" xmlns:r=\"%s\"><workbookPr date1904=\"%s\"/><sheets>%s</sheets><calcPr fullCalcOnLoad=\"%s\"/></workbook>"
                        .formatted(MAIN, RELATION, from1904 ? 1 : 0, sheets, uncalculated ? 1 : 0));
        all.put(
                "xl/_rels/workbook.xml.rels",
                "<Relationships xmlns=\"" + PACKAGE + "relationships\">" + relations
                        + relation("styles", "styles", "styles.xml") + "</Relationships>");
        all.put("xl/styles.xml", styles());
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("padding"));
            byte[] mebibyte = new byte[1 << 20];
            for (int i = 0; i < paddingMiB; i++) {
                zip.write(mebibyte);
            }
            for (var part : all.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static String relation(String id, String type, String target) {
        return "<Relationship Id=\"%s\" Type=\"%s/%s\" Target=\"%s\"/>".formatted(id, RELATION, type, target);
    }

    private static String styles() {
        var formats = new StringBuilder();
        var cells = new StringBuilder();
        for (Style style : Style.values()) {
            formats.append(
                    style.code == null
                            ? ""
                            : "<numFmt numFmtId=\"" + style.id + "\" formatCode=\"" + style.code + "\"/>");
            cells.append("<xf numFmtId=\"" + style.id + "\"/>");
        }
        return "<styleSheet xmlns=\"" + MAIN + "\"><numFmts>" + formats + "</numFmts><cellXfs>" + cells
                + "</cellXfs></styleSheet>";
    }
}
