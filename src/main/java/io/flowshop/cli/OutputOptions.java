package io.flowshop.cli;

import io.flowshop.report.Report;
import io.flowshop.report.html.HtmlReport;
import io.flowshop.report.text.TextReport;
import io.flowshop.wire.Json;
import java.io.PrintWriter;
import java.time.ZoneId;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How results are written. */
final class OutputOptions {
    enum Format {
        TEXT,
        JSON,
        HTML
    }

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "text, json (one result a line) or html (one page). Default: text.")
    private Format format = Format.TEXT;

    @Mixin
    private ZoneOption zone;

    ZoneId zone() {
        return zone.get();
    }

    Output open(Terminal terminal) {
        PrintWriter out = terminal.out();
        Report report = switch (format) {
            case TEXT -> new TextReport(out, terminal.screen().get(), zone());
            case JSON -> answer -> out.append(Json.write(answer.result())).append('\n');
            case HTML -> new HtmlReport(out, zone());
        };
        return new Output(report, terminal, format != Format.TEXT);
    }
}
