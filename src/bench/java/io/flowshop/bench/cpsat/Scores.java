package io.flowshop.bench.cpsat;

import io.flowshop.model.Objective;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sums up a set of duels. Means leave out the shops for which CP-SAT had no schedule yet. */
record Scores(List<Duel> duels, List<Double> autoSeconds, double cpSatSeconds) {
    private static final int CURVE_POINTS = 40;

    List<String> summary() {
        var lines = new ArrayList<String>();
        lines.add("  AUTO  CP-SAT  AUTO above CP-SAT  better  equal  worse  (CP-SAT had no schedule)");
        autoSeconds.stream()
                .filter(seconds -> seconds < cpSatSeconds)
                .forEach(seconds -> lines.add(line(seconds, seconds)));
        autoSeconds.forEach(seconds -> lines.add(line(seconds, cpSatSeconds)));
        return lines;
    }

    private String line(double ours, double theirs) {
        List<Duel> answered = answeredBy(theirs);
        String above = answered.isEmpty()
                ? "-"
                : String.format(
                        Locale.ROOT,
                        "%+.2f%%",
                        percentAbove(answered, valueAt(Duel::auto, ours), valueAt(Duel::cpSat, theirs)));
        int[] outcomes = new int[3];
        duels.forEach(duel -> outcomes[1 + duel.compare(ours, theirs)]++);
        return String.format(
                Locale.ROOT,
                "%4.1f s  %4.1f s  %17s  %6d  %5d  %5d  (%d)",
                ours,
                theirs,
                above,
                outcomes[0],
                outcomes[1],
                outcomes[2],
                duels.size() - answered.size());
    }

    private List<Duel> answeredBy(double seconds) {
        return duels.stream()
                .filter(duel -> duel.cpSat().at(seconds).isPresent())
                .toList();
    }

    private static ToLongFunction<Duel> valueAt(Function<Duel, Trace> solver, double seconds) {
        return duel -> duel.value(solver.apply(duel).at(seconds).orElseThrow());
    }

    /** The mean of the percentages; but for tardiness, which may be 0, the percentage of the sums. */
    private double percentAbove(List<Duel> shops, ToLongFunction<Duel> value, ToLongFunction<Duel> base) {
        if (isTardiness()) {
            return percent(
                    shops.stream().mapToLong(value).sum(),
                    shops.stream().mapToLong(base).sum());
        }
        return shops.stream()
                .mapToDouble(duel -> percent(value.applyAsLong(duel), base.applyAsLong(duel)))
                .average()
                .orElse(0);
    }

    private static double percent(long value, long base) {
        return 100.0 * (value - base) / Math.max(1, base);
    }

    private boolean isTardiness() {
        return duels.stream().anyMatch(duel -> duel.request().objective() == Objective.TOTAL_TARDINESS);
    }

    List<String> csv() {
        var lines = new ArrayList<>(List.of("requestId,solver,seconds,makespan,totalTardiness"));
        for (Duel duel : duels) {
            autoSeconds.forEach(seconds -> lines.add(row(duel, "AUTO", duel.auto(), seconds)));
            Stream.concat(autoSeconds.stream().filter(seconds -> seconds < cpSatSeconds), Stream.of(cpSatSeconds))
                    .forEach(seconds -> lines.add(row(duel, "CP-SAT", duel.cpSat(), seconds)));
        }
        return lines;
    }

    private static String row(Duel duel, String solver, Trace trace, double seconds) {
        return '"' + duel.request().requestId().replace("\"", "\"\"") + "\"," + solver + "," + seconds + ","
                + trace.at(seconds)
                        .map(figures -> figures.makespan() + "," + figures.tardiness())
                        .orElse(",");
    }

    /** CP-SAT's curve begins once it has a schedule for each shop that it answers at all. */
    Chart chart(int threads) {
        List<Duel> shops = answeredBy(cpSatSeconds).isEmpty() ? duels : answeredBy(cpSatSeconds);
        double from = Math.min(autoSeconds.get(0), cpSatSeconds);
        List<Double> cpSatTimes = IntStream.rangeClosed(0, CURVE_POINTS)
                .mapToObj(i -> cpSatSeconds * Math.pow(from / cpSatSeconds, 1 - (double) i / CURVE_POINTS))
                .filter(seconds -> answeredBy(seconds).size() == shops.size())
                .toList();
        return new Chart(
                (isTardiness() ? "Total tardiness" : "Makespan") + " above the best found by either, " + shops.size()
                        + " shops",
                curve("AUTO, " + threads + (threads == 1 ? " thread" : " threads"), shops, Duel::auto, autoSeconds),
                curve("CP-SAT, " + CpSat.WORKERS + " workers", shops, Duel::cpSat, cpSatTimes));
    }

    private Chart.Curve curve(String name, List<Duel> shops, Function<Duel, Trace> solver, List<Double> times) {
        return new Chart.Curve(
                name,
                times.stream()
                        .map(seconds ->
                                new Chart.Point(seconds, percentAbove(shops, valueAt(solver, seconds), Duel::best)))
                        .toList());
    }
}
