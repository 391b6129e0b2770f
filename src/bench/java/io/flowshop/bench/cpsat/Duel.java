package io.flowshop.bench.cpsat;

import io.flowshop.bench.cpsat.Trace.Figures;
import io.flowshop.model.Request;
import java.util.stream.Stream;

/** What both solvers made of one request. */
record Duel(Request request, Trace auto, Trace cpSat) {
    /** The objective's value. */
    long value(Figures figures) {
        return figures.of(request.objective());
    }

    /** The best value that either found at any time. */
    long best() {
        return Stream.of(auto, cpSat)
                .flatMap(trace -> trace.bySeconds().values().stream())
                .mapToLong(this::value)
                .min()
                .orElseThrow();
    }

    /** Negative if AUTO is ahead, tie-break included. Any schedule is ahead of none. */
    int compare(double autoSeconds, double cpSatSeconds) {
        Figures ours = auto.at(autoSeconds).orElseThrow();
        return cpSat.at(cpSatSeconds)
                .map(theirs -> Integer.signum(Figures.order(request.objective()).compare(ours, theirs)))
                .orElse(-1);
    }
}
