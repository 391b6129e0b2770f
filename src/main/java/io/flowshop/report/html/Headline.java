package io.flowshop.report.html;

import io.flowshop.model.Bottleneck;
import io.flowshop.model.Result;
import io.flowshop.model.Schedule;
import io.flowshop.model.Status;
import io.flowshop.report.Answer;
import io.flowshop.report.Notices;
import io.flowshop.report.Overview;
import io.flowshop.report.Proof;
import io.flowshop.report.Quantities;
import io.flowshop.text.Wording;
import java.time.ZoneId;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a list of results says of each: a few short texts, however large the result is. */
public record Headline(String name, Status status, String end, String lateOrders, String quality, String remark) {
    private static final int LONGEST_TEXT = 200;

    /** Without a zone, clock times are in the request's. */
    public static Headline of(Answer answer, @Nullable ZoneId zone) {
        Result result = answer.result();
        String name = shortened(Overview.name(result));
        Schedule schedule = result.schedule();
        if (schedule == null) {
            String error =
                    result.errors().isEmpty() ? "" : result.errors().get(0).message();
            return new Headline(name, result.status(), "", "", "", shortened(error));
        }
        var quantities = new Quantities(answer, zone);
        long makespan = schedule.makespan();
        String end = quantities.clock().isPresent() ? quantities.time(makespan) : quantities.length(makespan);
        String late = Wording.number(schedule.lateJobs().size());
        Bottleneck bottleneck = Proof.bottleneck(schedule);
        String remark = Notices.firstBreach(answer, quantities).orElse(bottleneck == null ? "" : bottleneck.name());
        return new Headline(name, result.status(), end, late, Proof.of(answer).verdict(), shortened(remark));
    }

    /** The columns of a list whose rows each have a headline and a link. */
    public static <T> HtmlTable<T> table(Function<T, Headline> headline, Function<T, String> link) {
        Function<T, String> name = headline.andThen(Headline::name);
        return new HtmlTable<T>()
                .text("Request", row -> Html.of("<a href='{}'>{}</a>", link.apply(row), name.apply(row)))
                .word("Status", headline.andThen(line -> badge(line.status())))
                .word("Ends", headline.andThen(Headline::end))
                .number("Late orders", headline.andThen(Headline::lateOrders))
                .word("Quality", headline.andThen(Headline::quality))
                .text("Breach, bottleneck or first error", headline.andThen(Headline::remark));
    }

    static Html badge(Status status) {
        return Html.of("<span class='badge {}'>{}</span>", status.name().toLowerCase(Locale.ROOT), status);
    }

    /** A text cut to the length that a list keeps. */
    public static String shortened(String text) {
        return text.codePointCount(0, text.length()) <= LONGEST_TEXT
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST_TEXT)) + "…";
    }
}
