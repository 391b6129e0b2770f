package io.flowshop.bench.cpsat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Quality against time, as SVG. Time is on a logarithmic scale. */
final class Chart {
    record Point(double seconds, double percent) {}

    record Curve(String name, List<Point> points) {}

    private static final int LEFT = 70;
    private static final int RIGHT = 500;
    private static final int TOP = 50;
    private static final int BOTTOM = 290;
    private static final int[] ROUND_DIGITS = {1, 2, 5};

    private final String title;
    private final Curve ours;
    private final Curve theirs;
    private final DoubleSummaryStatistics seconds;
    private final double step;
    private final int steps;

    Chart(String title, Curve ours, Curve theirs) {
        this.title = title;
        this.ours = ours;
        this.theirs = theirs;
        List<Point> points =
                Stream.concat(ours.points().stream(), theirs.points().stream()).toList();
        seconds = points.stream().mapToDouble(Point::seconds).summaryStatistics();
        double highest = points.stream().mapToDouble(Point::percent).reduce(0.1, Math::max);
        step = roundNumbers().filter(round -> 6 * round >= highest).findFirst().orElseThrow();
        steps = (int) Math.ceil(highest / step);
    }

    /** 0.01, 0.02, 0.05, 0.1 and so on. */
    private static Stream<Double> roundNumbers() {
        return IntStream.range(0, 60).mapToObj(i -> ROUND_DIGITS[i % 3] * Math.pow(10, Math.floorDiv(i, 3) - 2));
    }

    String svg() {
        var svg = new StringBuilder("""
                <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 660 330" width="660" font-family="sans-serif" font-size="13">
                <title>%s</title>
                <rect width="660" height="330" fill="white"/>
                """.formatted(title));
        svg.append(text(LEFT, 28, "font-size=\"15\" font-weight=\"bold\"", title));
        for (int i = 0; i <= steps; i++) {
            long y = y(i * step);
            svg.append("<path d=\"M" + LEFT + " " + y + "H" + RIGHT + "\" stroke=\"#ddd\"/>\n");
            svg.append(text(LEFT - 8, y + 4, "text-anchor=\"end\"", plain(i * step) + "%"));
        }
        roundNumbers()
                .filter(time -> time > 0.999 * seconds.getMin() && time < 1.001 * seconds.getMax())
                .forEach(time -> svg.append(text(x(time), BOTTOM + 22, "text-anchor=\"middle\"", plain(time) + " s")));
        return svg + curve(theirs, "#d55e00", TOP + 4) + curve(ours, "#0072b2", TOP + 26) + "</svg>\n";
    }

    private String curve(Curve curve, String colour, int legendY) {
        List<String> points = curve.points().stream()
                .map(point -> x(point.seconds()) + "," + y(point.percent()))
                .toList();
        String dots = points.stream().map(point -> "M" + point + "h0").collect(Collectors.joining());
        String pen = "fill=\"none\" stroke-linecap=\"round\" stroke=\"" + colour + "\"";
        return "<polyline points=\"" + String.join(" ", points) + "\" stroke-width=\"2\" " + pen + "/>\n"
                + "<path d=\"" + dots + "\" stroke-width=\"5\" " + pen + "/>\n"
                + text(RIGHT + 16, legendY, "font-weight=\"bold\" fill=\"" + colour + "\"", curve.name());
    }

    private long x(double time) {
        double span = Math.log(seconds.getMax() / seconds.getMin());
        return LEFT + Math.round((RIGHT - LEFT) * (span == 0 ? 0.5 : Math.log(time / seconds.getMin()) / span));
    }

    private long y(double percent) {
        return BOTTOM - Math.round((BOTTOM - TOP) * percent / (step * steps));
    }

    private static String text(long x, long y, String attributes, String content) {
        return "<text x=\"" + x + "\" y=\"" + y + "\" " + attributes + ">" + content + "</text>\n";
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number)
                .round(new MathContext(3))
                .stripTrailingZeros()
                .toPlainString();
    }
}
