package io.flowshop.cli.io;

import io.flowshop.report.Report;
import io.flowshop.report.html.HtmlReport;
import io.flowshop.report.text.TextReport;
import io.flowshop.tables.dispatch.DispatchList;
import io.flowshop.text.Screen;
import io.flowshop.wire.Json;
import java.io.PrintWriter;
import java.time.ZoneId;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The ways to write results as text. */
public enum ResultFormat {
    TEXT,
    JSON,
    CSV,
    HTML;

    /** The zone is null for each request's own. */
    public Report report(PrintWriter out, Supplier<Screen> screen, @Nullable ZoneId zone) {
        return switch (this) {
            case TEXT -> new TextReport(out, screen.get(), zone);
            case JSON -> answer -> out.append(Json.write(answer.result())).append('\n');
            case CSV -> new DispatchList(out, zone);
            case HTML -> new HtmlReport(out, zone);
        };
    }
}
