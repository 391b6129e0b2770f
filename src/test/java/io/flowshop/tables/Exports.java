package io.flowshop.tables;

import static org.junit.jupiter.api.Assertions.assertThrows;

import io.flowshop.model.Diagnostic;
import io.flowshop.model.Shop;
import io.flowshop.report.Cautions;
import io.flowshop.tables.files.TableFile;
import io.flowshop.tables.sheet.Glossary;
import io.flowshop.tables.sheet.TableChoices;
import io.flowshop.tables.sheet.TableException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.ZoneId;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads exports for the tests: a workbook if the text starts with a sheet's name in brackets. A tilde ends a line. */
final class Exports {
    private Exports() {}

    /** Takes the headings as {@code Auftrag=order, Dauer=duration}, or null. */
    static TableRequest read(String text, String headings) throws IOException, TableException {
        Map<String, String> meanings = Stream.ofNullable(headings)
                .flatMap(all -> Stream.of(all.split(", ")))
                .map(pair -> pair.split("="))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
        var choices = new TableChoices(
                null, null, null, null, Glossary.of(meanings), Map.of(), null, null, ZoneId.of("UTC"), true);
        return TableRequest.of(file(text), choices, request -> request.withRequestId("export"));
    }

    static TableRequest read(String text) throws IOException, TableException {
        return read(text, null);
    }

    static TableFile file(String text) throws IOException, TableException {
        String lines = text.replace('~', '\n');
        byte[] bytes = text.startsWith("[") ? Workbooks.of(lines).bytes() : lines.getBytes(StandardCharsets.UTF_8);
        return TableFile.read("export", new ByteArrayInputStream(bytes), null);
    }

    /** All options, as {@code 10 Saw 30, 20 Mill 5}: step, machine and minutes. */
    static String options(TableRequest read) {
        Shop shop = read.request().shop();
        return shop.jobs().stream()
                .flatMap(job -> job.options().stream())
                .map(option -> (option.step() == null ? "" : option.step() + " ") + option.machine() + " "
                        + BigDecimal.valueOf(option.duration()
                                        * shop.timeUnit().duration().toSeconds()
                                        / 60.0)
                                .stripTrailingZeros()
                                .toPlainString())
                .collect(Collectors.joining(", "));
    }

    /** The warnings that go to the top of a report. */
    static String cautions(TableRequest read) {
        return String.join(
                "\n",
                read.warnings().stream()
                        .filter(Cautions::isOne)
                        .map(Diagnostic::message)
                        .toList());
    }

    static String refusal(String text, String headings) {
        return assertThrows(TableException.class, () -> read(text, headings)).getMessage();
    }
}
