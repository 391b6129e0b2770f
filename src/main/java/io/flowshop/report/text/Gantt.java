package io.flowshop.report.text;

import io.flowshop.report.Quantities;
import io.flowshop.report.chart.JobLabels;
import io.flowshop.report.chart.MachineRow;
import io.flowshop.report.chart.ResourceRow;
import io.flowshop.report.chart.Timeline;
import io.flowshop.text.Printable;
import io.flowshop.text.Screen;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A Gantt chart that fits the screen: a line for each machine, tool and resource, ending in how busy it is. */
final class Gantt {
    private static final String INDENT = "  ";
    private static final String LEVELS = " ▁▂▃▄▅▆▇█";
    private static final int SHARE_WIDTH = " 100%".length();

    private final Timeline timeline;
    private final Screen screen;
    private final List<MachineRow> rows;
    private final int nameWidth;
    private final Scale scale;

    Gantt(Timeline timeline, Screen screen) {
        this.timeline = timeline;
        this.screen = screen;
        rows = Stream.concat(timeline.machines().stream(), timeline.tools().stream())
                .toList();
        Stream<String> resources = timeline.resources().stream().map(ResourceRow::resource);
        nameWidth =
                TextWidth.column(Stream.concat(rows.stream().map(MachineRow::machine), resources), screen.width() / 5);
        scale = new Scale(timeline.axis(), screen.width() - margin().length() - SHARE_WIDTH);
    }

    List<String> lines(Quantities quantities) {
        var lines = new ArrayList<String>();
        var painter = new RowPainter(scale, JobLabels.of(timeline, /* oddShare= */ 0));
        String stage = null;
        for (MachineRow machine : rows) {
            if (!machine.stage().equals(stage)) {
                stage = machine.stage();
                lines.add(heading(stage, lines.isEmpty() ? "busy" : ""));
            }
            lines.add(row(machine.machine(), painter.paint(machine).on(screen), machine.busy()));
        }
        if (!timeline.resources().isEmpty()) {
            lines.add(heading("resources in use", ""));
        }
        timeline.resources()
                .forEach(resource -> lines.add(row(resource.resource(), levels(resource), resource.busy())));
        Axis.lines(scale, timeline.now(), quantities).forEach(line -> lines.add(margin() + line));
        List<String> legend = painter.legend();
        if (timeline.now() != null) {
            legend.add(Axis.NOW + " now");
        }
        if (!timeline.axis().folds().isEmpty()) {
            legend.add("closed time is folded away");
        }
        TextWidth.flow(legend, scale.width()).forEach(line -> lines.add(margin() + Ink.FAINT.on(screen, line)));
        return lines;
    }

    private String margin() {
        return INDENT + " ".repeat(nameWidth + 1);
    }

    private String heading(String title, String lastColumn) {
        String fitted = TextWidth.fit(Printable.of(title), screen.width() - SHARE_WIDTH);
        return Ink.BOLD.on(screen, (fitted + " " + lastColumn).stripTrailing());
    }

    private String row(String name, String chart, @Nullable Double busy) {
        return INDENT + TextWidth.fit(Printable.of(name), nameWidth) + " " + chart
                + (busy == null ? "" : String.format(Locale.ROOT, " %3.0f%%", 100 * busy));
    }

    private String levels(ResourceRow resource) {
        var line = new StringBuilder();
        double perLevel = (double) resource.ceiling() / (LEVELS.length() - 1);
        for (int column = 0; column < scale.width(); column++) {
            long from = Math.min(scale.time(column), timeline.axis().end() - 1);
            long until = Math.max(from + 1, scale.time(column + 1));
            // A column with a fold in it spans more time than it stands for.
            long open = Math.min(until - from, (long) Math.ceil(scale.timeIn(1)));
            double mean = resource.use().area(from, until) / (double) Math.max(1, open);
            long level = mean > 0 ? Math.max(1, Math.round(mean / perLevel)) : 0;
            line.append(LEVELS.charAt((int) Math.min(level, LEVELS.length() - 1)));
        }
        return line.toString();
    }
}
