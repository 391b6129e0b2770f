package io.flowshop.report.html;

import io.flowshop.analysis.PlanChanges;
import io.flowshop.analysis.PlanChanges.Delayed;
import io.flowshop.analysis.PlanChanges.Moved;
import io.flowshop.model.Diagnostic;
import io.flowshop.report.CauseText;
import io.flowshop.report.ChangeText;
import io.flowshop.report.OrderLine;
import io.flowshop.report.Quantities;
import io.flowshop.text.Wording;
import java.util.List;

/** The tables under a chart. */
final class Lists {
    /** More kinds of label than this share one column. */
    private static final int MOST_LABEL_COLUMNS = 5;

    private Lists() {}

    static Html orders(List<OrderLine> orders, Quantities quantities) {
        var table = new HtmlTable<OrderLine>().name("Order", order -> routeButton(order.job()));
        List<String> labels = orders.stream()
                .flatMap(order -> order.labels().keySet().stream())
                .distinct()
                .sorted()
                .toList();
        if (labels.size() > MOST_LABEL_COLUMNS) {
            table.text("Labels", OrderLine::labelText);
        } else {
            labels.forEach(name -> table.name(name, order -> order.labels().getOrDefault(name, "")));
        }
        table.word("Due", order -> order.due() == null ? "" : quantities.time(order.due()))
                .word("Ends", order -> quantities.time(order.end()))
                .number("Late by", order -> order.lateBy() == 0 ? "" : alarming(quantities.length(order.lateBy())))
                .text("Where the time went", order -> CauseText.of(order.causes(), quantities));
        return titled("Orders", table, orders);
    }

    static Html changes(PlanChanges changes, Quantities quantities) {
        var moved = new HtmlTable<Moved>()
                .name("Order", move -> routeButton(move.operation().job()))
                .text("Change", ChangeText::of)
                .word("Was to start", move -> quantities.time(move.planned().start()))
                .word("Starts", move -> quantities.time(move.operation().start()));
        var delayed = new HtmlTable<Delayed>()
                .name("Order", order -> routeButton(order.job().id()))
                .word("Was to end", order -> quantities.time(order.plannedEnd()))
                .word("Ends", order -> quantities.time(order.end()))
                .number("Later by", order -> quantities.length(order.delay()))
                .word(
                        "Due date",
                        order -> order.hasBecomeLate() ? alarming(ChangeText.of(order)) : ChangeText.of(order));
        return Html.of(
                "{}\n{}",
                titled("Moved", moved, changes.moved()),
                titled("Orders that end later", delayed, changes.delayed()));
    }

    static Html diagnostics(String title, List<Diagnostic> diagnostics) {
        var table = new HtmlTable<Diagnostic>()
                .text("Message", Diagnostic::message)
                .text("Where", diagnostic -> Html.of("<code>{}</code>", diagnostic.path()))
                .word("Code", diagnostic -> Html.of("<code>{}</code>", diagnostic.code()));
        return titled(title, table, diagnostics);
    }

    private static Html alarming(String text) {
        return Html.of("<span class='is-late'>{}</span>", text);
    }

    private static Html routeButton(String job) {
        return Html.of("<button class='job' title='Show its route'>{}</button>", job);
    }

    private static <T> Html titled(String title, HtmlTable<T> table, List<T> rows) {
        return rows.isEmpty()
                ? Html.NONE
                : Html.of("<h2>{} ({})</h2>{}", title, Wording.number(rows.size()), table.of(rows));
    }
}
