package io.flowshop.report.text;

import io.flowshop.model.Window;
import io.flowshop.report.chart.Bar;
import io.flowshop.report.chart.JobLabels;
import io.flowshop.report.chart.MachineRow;
import io.flowshop.text.Printable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Draws machines' lines, and remembers what it used so that the legend explains only that. */
final class RowPainter {
    private final Scale scale;
    private final JobLabels jobs;
    private final Set<Mark> used = EnumSet.noneOf(Mark.class);
    private final Map<String, Ink> inks = new HashMap<>();
    private boolean labelled;

    RowPainter(Scale scale, JobLabels jobs) {
        this.scale = scale;
        this.jobs = jobs;
    }

    Strip paint(MachineRow row) {
        var strip = new Strip(scale.width());
        row.closed().forEach(closed -> fill(strip, closed, Mark.CLOSED, Ink.FAINT));
        row.downtime().forEach(down -> fill(strip, down, Mark.DOWN, Ink.ALARM));
        row.held().forEach(held -> fill(strip, held.time(), Mark.HELD, Ink.NONE));
        // The operations of a load share one bar, which shows as late if any of them is.
        row.bars().stream().sorted(Comparator.comparing(Bar::late)).forEach(bar -> paint(strip, bar));
        row.bars().forEach(bar -> keepVisible(strip, bar));
        return strip;
    }

    List<String> legend() {
        var legend = new ArrayList<String>();
        if (!used.equals(Set.of(Mark.WORK))) {
            used.forEach(mark -> legend.add(mark.legend()));
        }
        if (labelled && !jobs.prefix().isEmpty()) {
            legend.add("order ids begin with " + Printable.of(jobs.prefix()));
        }
        return legend;
    }

    /** A pause that is wide enough to show splits the run into bars. */
    private void paint(Strip strip, Bar bar) {
        fill(strip, new Window(bar.start(), bar.runStart()), Mark.SETUP, Ink.NONE);
        int from = scale.column(bar.runStart());
        for (Window pause : bar.operation().pauses()) {
            fill(strip, pause, Mark.PAUSE, Ink.NONE);
            if (scale.column(pause.end()) > Math.max(from, scale.column(pause.start()))) {
                paintRun(strip, bar, from, scale.column(pause.start()));
                from = scale.column(pause.end());
            }
        }
        paintRun(strip, bar, from, scale.column(bar.end()));
    }

    private void paintRun(Strip strip, Bar bar, int from, int to) {
        Ink ink = ink(bar);
        fill(strip, from, to, mark(bar, to - from), ink);
        if (to - from < 2) {
            return;
        }
        // A marked bar keeps one column for its mark, and any bar gives up its closing bracket for its label.
        int room = to - from - (mark(bar, to - from) == Mark.WORK ? 1 : 2);
        String label = label(bar, room);
        int needed = TextWidth.of(label);
        strip.write(from, "[", ink);
        if (needed <= room) {
            strip.write(from + 1, label, ink);
            labelled = true;
        }
        if (needed != room && room > 0) {
            strip.write(to - 1, "]", ink);
        }
    }

    /** A load has its orders and how full it is, as far as there is room. */
    private String label(Bar bar, int room) {
        Bar.Load load = bar.load();
        if (load == null) {
            return jobs.label(bar.job());
        }
        List<String> orders =
                load.operations().stream().map(each -> jobs.label(each.job())).toList();
        String full = load.size() + "/" + load.capacity();
        return Stream.of(
                        String.join("+", orders) + " " + full, orders.get(0) + (orders.size() > 1 ? "+… " : " ") + full)
                .filter(label -> TextWidth.of(label) <= room)
                .findFirst()
                .orElse(full);
    }

    /** Work that rounds to no column still shows, if it has a column to itself. */
    private void keepVisible(Strip strip, Bar bar) {
        int column = Math.min(scale.column(bar.start()), scale.width() - 1);
        if (bar.end() > bar.start() && strip.isBlank(column, column + 1)) {
            fill(strip, column, column + 1, mark(bar, 1), ink(bar));
        }
    }

    private Ink ink(Bar bar) {
        return bar.late() ? Ink.LATE : inks.computeIfAbsent(bar.job(), unused -> Ink.ofJob(inks.size()));
    }

    private static Mark mark(Bar bar, int width) {
        Mark plain = width <= 1 ? Mark.SHORT : bar.portions() > 1 ? Mark.PORTIONS : Mark.WORK;
        return switch (bar.state()) {
            case RUNNING -> Mark.RUNNING;
            case PINNED -> Mark.PINNED;
            case FIXED -> Mark.FIXED;
            default -> bar.movedFrom() != null ? Mark.MOVED : bar.late() ? Mark.LATE : plain;
        };
    }

    private void fill(Strip strip, Window time, Mark mark, Ink ink) {
        fill(strip, scale.column(time.start()), scale.column(time.end()), mark, ink);
    }

    private void fill(Strip strip, int from, int to, Mark mark, Ink ink) {
        if (from < to) {
            strip.fill(from, to, mark.glyph(), ink);
            used.add(mark);
        }
    }
}
