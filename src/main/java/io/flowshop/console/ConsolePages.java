package io.flowshop.console;

import io.flowshop.console.RecentResults.Row;
import io.flowshop.model.TimeUnit;
import io.flowshop.report.Answer;
import io.flowshop.report.Overview;
import io.flowshop.report.html.AnswerSection;
import io.flowshop.report.html.Headline;
import io.flowshop.report.html.Html;
import io.flowshop.report.html.HtmlTable;
import io.flowshop.report.html.Page;
import io.flowshop.text.ClockTimes;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The console's pages. Their links are relative, so that they work behind a proxy that adds a prefix. */
final class ConsolePages {
    /** Printed lists repeat what is {@code stale}. */
    private static final Html UNCHECKED = Html.of(
            "<p class='notice'><strong class='stale'>This plan may be superseded.</strong> Too many results have come since to tell.</p>");

    private ConsolePages() {}

    static Html list(List<Row> rows, Optional<String> problem, ListQuery query, @Nullable ZoneId zone) {
        List<Row> shown = rows.stream().filter(query::admits).toList();
        Html none = rows.isEmpty()
                ? Html.of("<p>No results yet. Send a request with <code>flowshop submit</code>.</p>")
                : Html.of("<p>No result passes the filter.</p>");
        Html body = Html.of(
                "<h1>Recent results</h1><p class='scope'>Up to {}, the newest first. {} <a href='{}'>{}</a></p>{}<div class='results'>{}{}</div>",
                RecentResults.CAPACITY,
                query.paused() ? "Updates are paused." : "The list updates itself.",
                query.toggled(),
                query.paused() ? "Resume" : "Pause",
                filter(query),
                problem.map(ConsolePages::notice).orElse(Html.NONE),
                shown.isEmpty() ? none : table(zone).of(shown));
        return Page.of("Recent results", body);
    }

    /** @param row empty if it could not be told whether the result is superseded */
    static Html answer(Answer answer, Optional<Row> row, @Nullable ZoneId zone) {
        Html caveat = answer.request() == null && answer.result().schedule() != null
                ? notice(
                        "The request cannot be read from Kafka any more, or does not fit this result. So the page lacks "
                                + "calendars, downtime, fixed work, families, labels, capacities and idle machines.")
                : Html.NONE;
        Html body = Html.of(
                "<p class='links'><a href='../../'>← Recent results</a></p>{}{}{}",
                row.map(known -> known.superseded() ? supersededNotice(known) : Html.NONE)
                        .orElse(UNCHECKED),
                caveat,
                AnswerSection.of(answer, zone, "result"));
        return Page.of(Overview.name(answer.result()), body);
    }

    static Html message(String title, String text) {
        return Page.of(title, Html.of("<h1>{}</h1><p>{}</p>", title, text));
    }

    private static HtmlTable<Row> table(@Nullable ZoneId zone) {
        var clock = new ClockTimes(Instant.EPOCH, TimeUnit.SECONDS, zone == null ? ZoneId.systemDefault() : zone);
        return Headline.<Row>table(
                        row -> row.entry().headline(), row -> row.entry().path())
                .name("Key", row -> {
                    String key = row.entry().revision().key();
                    return key.equals(row.entry().headline().name()) ? "" : key;
                })
                .word(
                        "Answered (" + clock.zoneName() + ")",
                        row -> clock.format(row.entry().time().getEpochSecond()))
                .word(
                        "Plan",
                        row -> row.superseded() ? Html.of("<span class='badge superseded'>superseded</span>") : "");
    }

    /** The script renews the results of a page whose filter is {@code live}. */
    private static Html filter(ListQuery query) {
        return Html.of(
                """
                <form class='filter {}'>
                <input type='search' name='q' value='{}' placeholder='Request, key or status' aria-label='Filter'>
                <label><input type='checkbox' name='current' {}> Hide superseded plans</label>
                {}<button>Apply</button>
                </form>""",
                query.paused() ? "" : "live",
                query.text(),
                query.currentOnly() ? "checked" : "",
                query.paused() ? Html.of("<input type='hidden' name='paused'>") : Html.NONE);
    }

    private static Html supersededNotice(Row row) {
        RecentResults.Entry newer = row.replacement();
        return Html.of(
                "<p class='notice'><strong class='stale'>This plan is superseded.</strong> A newer request has come under its key. {}</p>",
                newer == null ? Html.NONE : Html.of("<a href='../../{}'>Open the current plan</a>", newer.path()));
    }

    private static Html notice(String text) {
        return Html.of("<p class='notice'>{}</p>", text);
    }
}
