package io.flowshop.report.html;

import io.flowshop.model.Result;
import io.flowshop.report.Answer;
import io.flowshop.report.Figure;
import io.flowshop.report.Notices;
import io.flowshop.report.OrderLine;
import io.flowshop.report.Overview;
import io.flowshop.report.Quantities;
import io.flowshop.report.chart.Timeline;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** One answer's part of a page. All but the chart and the machines' lists reads without the script. */
public final class AnswerSection {
    private static final Html WORK_LISTS = Html.of("<div class='work-lists'><h2>Work for each machine</h2></div>");

    private AnswerSection() {}

    /** Without a zone, clock times are in the request's. */
    public static Html of(Answer answer, @Nullable ZoneId zone, String anchor) {
        Result result = answer.result();
        Html notes = Html.of(
                "{}\n{}",
                Lists.diagnostics("Errors", result.errors()),
                Lists.diagnostics("Warnings", Notices.otherWarnings(result)));
        return Html.of(
                "<article id='{}'><header><h1>{}</h1><p>{} {}</p></header>\n{}{}</article>",
                anchor,
                Overview.name(result),
                Headline.badge(result.status()),
                Overview.verdict(result),
                Html.each(Notices.of(answer, new Quantities(answer, zone)), AnswerSection::notice),
                result.schedule() == null ? notes : schedule(answer.inFull(), new Quantities(answer, zone), notes));
    }

    private static Html schedule(Answer answer, Quantities quantities, Html notes) {
        Timeline timeline = Timeline.of(answer);
        String start = quantities
                .clock()
                .map(clock -> (timeline.now() == null ? " From " : " Now is ") + quantities.time(timeline.present())
                        + "; clock times are in " + clock.zoneName() + ".")
                .orElse("");
        return Html.of(
                "<p class='scope'>{}.{}</p><dl class='figures'>{}</dl><div class='advice'>{}</div>\n{}\n{}\n{}\n{}\n{}",
                Overview.scope(answer.result(), timeline.machines().size()),
                start,
                Html.each(Overview.figures(answer, quantities), AnswerSection::figure),
                Html.each(Overview.hints(answer), hint -> Html.of("<p>{}</p>", hint)),
                timeline.isEmpty() ? Html.NONE : chart(new ChartData(answer, timeline, quantities, timeline.now())),
                notes,
                answer.changes()
                        .map(changes -> Lists.changes(changes, quantities))
                        .orElse(Html.NONE),
                Lists.orders(OrderLine.of(answer), quantities),
                timeline.isEmpty() ? Html.NONE : WORK_LISTS);
    }

    private static Html notice(Figure notice) {
        return Html.of(
                "<p class='{}'><strong>{}</strong> {} <code>{}</code></p>",
                notice.alarming() ? "caution" : "assumed",
                notice.label(),
                notice.value(),
                notice.alarming() ? notice.note() : "");
    }

    private static Html figure(Figure figure) {
        return Html.of(
                "<div class='{}'><dt>{}</dt><dd class='value'>{}</dd><dd>{}</dd></div>",
                figure.alarming() ? "alarm" : "",
                figure.label(),
                figure.value(),
                figure.note());
    }

    private static Html chart(ChartData data) {
        Html json = Html.trusted(data.json());
        return Html.of(
                "<section class='chart'>{}<script type='application/json'>{}</script></section>", Assets.CHART, json);
    }
}
