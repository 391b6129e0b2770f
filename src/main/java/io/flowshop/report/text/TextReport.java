package io.flowshop.report.text;

import io.flowshop.analysis.PlanChanges;
import io.flowshop.model.Diagnostic;
import io.flowshop.model.Job;
import io.flowshop.model.Operation;
import io.flowshop.model.Quote;
import io.flowshop.model.Result;
import io.flowshop.model.Schedule;
import io.flowshop.model.Status;
import io.flowshop.report.Answer;
import io.flowshop.report.CauseText;
import io.flowshop.report.ChangeText;
import io.flowshop.report.Figure;
import io.flowshop.report.Notices;
import io.flowshop.report.OrderLine;
import io.flowshop.report.Overview;
import io.flowshop.report.Quantities;
import io.flowshop.report.Report;
import io.flowshop.report.WorkStates;
import io.flowshop.report.chart.Bar;
import io.flowshop.report.chart.Timeline;
import io.flowshop.text.Printable;
import io.flowshop.text.Screen;
import io.flowshop.text.Wording;
import java.io.PrintWriter;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes each answer for a planner at a terminal: the headlines, a Gantt chart, the orders, warnings and errors. */
public final class TextReport implements Report {
    private static final int LABEL_WIDTH = 13;

    /** A longer list would scroll the headlines away. */
    private static final int MOST_LISTED = 50;

    private final PrintWriter out;
    private final Screen screen;
    private final @Nullable ZoneId zone;
    private boolean started;

    /** Without a zone, clock times are in the request's. */
    public TextReport(PrintWriter out, Screen screen, @Nullable ZoneId zone) {
        this.out = out;
        this.screen = screen;
        this.zone = zone;
    }

    @Override
    public void add(Answer answer) {
        Result result = answer.result();
        if (started) {
            out.println();
        }
        started = true;
        paragraph("", Overview.name(result), Ink.BOLD);
        Schedule schedule = result.schedule();
        Ink ink = schedule == null || result.status() == Status.BREACHED ? Ink.ALARM : Ink.NONE;
        fact("Status", result.status() + ": " + Overview.verdict(result), ink);
        notices(answer);
        if (schedule != null) {
            schedule(answer.inFull(), new Quantities(answer, zone));
        }
        diagnostics("Errors", result.errors());
        diagnostics("Warnings", Notices.otherWarnings(result));
    }

    private void notices(Answer answer) {
        for (Figure notice : Notices.of(answer, new Quantities(answer, zone))) {
            fact(notice.label(), notice.value(), notice.alarming() ? Ink.ALARM : Ink.NONE);
            if (notice.alarming() && !notice.note().isEmpty()) {
                fact("", notice.note(), Ink.FAINT);
            }
        }
    }

    /** Writes the dates of an answer to the question {@code QUOTE}, and who would pay for each. */
    public void addQuotes(Answer answer) {
        var quantities = new Quantities(answer, zone);
        String enquiries = answer.jobs().stream()
                .filter(Job::enquiry)
                .map(job -> job.id() + (job.labels().isEmpty() ? "" : " (" + values(job.labels()) + ")"))
                .collect(Collectors.joining(", "));
        paragraph("", "When " + enquiries + " can be finished", Ink.BOLD);
        notices(answer);
        for (Quote quote : answer.result().quotes()) {
            String end = quantities.time(quote.end());
            String harmed = quote.harmed().isEmpty()
                    ? "no order suffers"
                    : Wording.count(quote.harmed().size(), "order") + " would suffer";
            switch (quote.kind()) {
                case GAPS -> fact("In the gaps", end + " (no planned work moves)");
                case HARMLESS -> fact("Harmless", end + " (work may move, but no order becomes late or later)");
                case FIRST -> fact("First", end + " (ahead of all but pins and deadlines; " + harmed + ")");
            }
        }
        Map<String, String> labels =
                answer.jobs().stream().collect(Collectors.toMap(Job::id, job -> values(job.labels())));
        for (Quote quote : answer.result().quotes()) {
            list("Who would suffer for " + quantities.time(quote.end()), quote.harmed(), Quote.Harm::job, harm -> {
                String delay = quantities.length(harm.by()) + " more past its due date  ";
                return List.of((delay + labels.getOrDefault(harm.job(), "")).strip());
            });
        }
    }

    private void schedule(Answer answer, Quantities quantities) {
        Timeline timeline = Timeline.of(answer);
        fact("Work", Overview.scope(answer.result(), timeline.machines().size()));
        String present = quantities.time(timeline.present());
        quantities
                .clock()
                .ifPresent(clock -> fact(timeline.now() == null ? "Starts" : "Now", present + " " + clock.zoneName()));
        for (Figure figure : Overview.figures(answer, quantities)) {
            String note = figure.note().isEmpty() ? "" : " (" + figure.note() + ")";
            fact(figure.label(), figure.value() + note, figure.alarming() ? Ink.ALARM : Ink.NONE);
        }
        Overview.hints(answer).forEach(hint -> fact("Hint", hint));
        if (!timeline.isEmpty()) {
            out.println();
            new Gantt(timeline, screen).lines(quantities).forEach(out::println);
        }
        loads(timeline, quantities);
        answer.changes().ifPresent(changes -> changes(changes, quantities));
        orders(OrderLine.of(answer), quantities);
    }

    /** The chart seldom has room for all the orders of a load. */
    private void loads(Timeline timeline, Quantities quantities) {
        List<Bar> loads = timeline.bars()
                .filter(bar -> bar.load() != null && bar.isDrawn())
                .sorted(Comparator.comparingLong(Bar::start))
                .toList();
        list("Loads", loads, Bar::machine, bar -> {
            Bar.Load load = Objects.requireNonNull(bar.load());
            String when = bar.state() == WorkStates.WorkState.RUNNING
                    ? "runs until " + quantities.time(bar.end())
                    : "starts " + quantities.time(bar.start());
            String orders = load.operations().stream().map(Operation::job).collect(Collectors.joining(", "));
            return List.of(when + ", filled to " + load.size() + " of " + load.capacity() + ": " + orders);
        });
    }

    private void orders(List<OrderLine> orders, Quantities quantities) {
        List<OrderLine> late =
                orders.stream().filter(order -> order.lateBy() > 0).toList();
        list("Late orders", late, OrderLine::job, order -> {
            String delay = quantities.length(order.lateBy()) + " late: " + dates(order, quantities);
            return List.of(delay, order.labelText(), CauseText.of(order.causes(), quantities));
        });
        List<OrderLine> onTime = orders.stream()
                .filter(order -> order.lateBy() == 0)
                .filter(order -> order.due() != null || !order.labels().isEmpty())
                .toList();
        list(
                "Orders on time",
                onTime,
                OrderLine::job,
                order -> List.of((dates(order, quantities) + "  " + values(order.labels())).strip()));
    }

    private static String values(Map<String, String> labels) {
        return String.join(", ", labels.values());
    }

    private void changes(PlanChanges changes, Quantities quantities) {
        list("Moved", changes.moved(), move -> move.operation().job(), move -> {
            String was = quantities.time(move.planned().start());
            return List.of(
                    ChangeText.of(move),
                    "starts " + quantities.time(move.operation().start()) + ", was " + was);
        });
        list("Orders that end later", changes.delayed(), order -> order.job().id(), order -> {
            String outcome = ChangeText.of(order);
            return List.of(quantities.length(order.delay()) + " later" + (outcome.isEmpty() ? "" : ", " + outcome)
                    + ": ends " + quantities.time(order.end()));
        });
    }

    private static String dates(OrderLine order, Quantities quantities) {
        String due = order.due() == null ? "" : "due " + quantities.time(order.due()) + ", ";
        return due + "ends " + quantities.time(order.end());
    }

    /** Writes each item's paragraphs beside its order's id, or its machine's name. */
    private <T> void list(
            String title, List<T> items, Function<T, String> order, Function<T, List<String>> paragraphs) {
        heading(title, items);
        List<T> listed = items.subList(0, Math.min(MOST_LISTED, items.size()));
        int width = TextWidth.column(listed.stream().map(order), screen.width() / 3);
        for (T item : listed) {
            String id = Printable.of(order.apply(item));
            for (String text : paragraphs.apply(item)) {
                if (!text.isEmpty()) {
                    paragraph("  " + TextWidth.fit(id, width) + "  ", text, Ink.NONE);
                    id = "";
                }
            }
        }
        if (listed.size() < items.size()) {
            String more = Wording.number(items.size() - listed.size());
            paragraph("  ", "and " + more + " more; --format html lists them all", Ink.FAINT);
        }
    }

    private void diagnostics(String title, List<Diagnostic> diagnostics) {
        heading(title, diagnostics);
        for (Diagnostic diagnostic : diagnostics) {
            paragraph("  ", Notices.source(diagnostic), Ink.NONE);
            paragraph("    ", diagnostic.message(), Ink.NONE);
        }
    }

    private void heading(String title, List<?> items) {
        if (!items.isEmpty()) {
            out.println();
            out.println(Ink.BOLD.on(screen, title));
        }
    }

    private void fact(String label, String text) {
        fact(label, text, Ink.NONE);
    }

    private void fact(String label, String text, Ink ink) {
        paragraph("  " + TextWidth.pad(label, LABEL_WIDTH), text, ink);
    }

    /** Wraps text beside a lead, which the later lines replace with spaces. */
    private void paragraph(String lead, String text, Ink ink) {
        String margin = lead;
        for (String line : TextWidth.wrap(Printable.of(text), screen.width() - TextWidth.of(lead))) {
            out.println(margin + ink.on(screen, line));
            margin = " ".repeat(TextWidth.of(lead));
        }
    }
}
