package io.flowshop.tables.dispatch;

import static io.flowshop.tables.writing.Layout.ifAny;

import io.flowshop.model.Pin;
import io.flowshop.replan.News;
import io.flowshop.tables.writing.Layout;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Lays out progress and pins as {@link FloorRows} reads them, with these spellings of names and times. */
public record FloorTables(
        UnaryOperator<String> job,
        UnaryOperator<String> machine,
        UnaryOperator<String> variant,
        Function<Long, ?> time) {
    static final String SOURCE = "source";
    static final String ASSUMED = "assumed";

    /** The heading of the remaining time may name its unit. */
    public Layout<News.Entry> progress(News news, String remaining) {
        return new Layout<>(news.progress())
                .column("order", entry -> job.apply(entry.at().job()))
                .column("step", entry -> entry.progress().step())
                .column("machine", entry -> ifAny(entry.progress().machine(), machine))
                .column("status", entry -> entry.progress().state().name().toLowerCase(Locale.ROOT))
                .column("actual start", entry -> ifAny(entry.progress().start(), time))
                .column("actual end", entry -> ifAny(entry.progress().end(), time))
                .column(remaining, entry -> entry.progress().remaining())
                .column(SOURCE, entry -> entry.assumed() ? ASSUMED : "reported")
                .column("variant", entry -> ifAny(entry.progress().variant(), variant));
    }

    public Layout<Map.Entry<String, Pin>> pins(News news) {
        List<Map.Entry<String, Pin>> pins = new ArrayList<>();
        news.pins().forEach((at, given) -> given.ifPresent(pin -> pins.add(Map.entry(at.job(), pin))));
        return new Layout<>(pins)
                .column("order", pin -> job.apply(pin.getKey()))
                .column("step", pin -> pin.getValue().step())
                .column("machine", pin -> machine.apply(pin.getValue().machine()))
                .column("start", pin -> ifAny(pin.getValue().start(), time));
    }
}
