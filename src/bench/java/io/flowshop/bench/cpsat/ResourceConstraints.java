package io.flowshop.bench.cpsat;

import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import io.flowshop.bench.cpsat.Mode.Hold;
import io.flowshop.calendar.Level.Segment;
import io.flowshop.model.Resource;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * The units present, and a redundant bound on the resource's energy.
 *
 * <p>A paused interval holds nothing. So time is split by who can work in it, and each such set of holders gets a
 * cumulative constraint that binds in its own times only. Without pauses there is just one.
 */
final class ResourceConstraints {
    /** Past this, CP-SAT would refuse the energy constraint for fear of overflow. */
    private static final double LARGEST_SUM = 1e17;

    private final ShopModel shop;
    private final Resource resource;
    private final List<Hold> holds;

    ResourceConstraints(ShopModel shop, Resource resource, List<Hold> all) {
        this.shop = shop;
        this.resource = resource;
        holds = all.stream().filter(hold -> units(hold.demands()) > 0).toList();
    }

    void add() {
        Map<List<OpenTime>, List<Segment>> times = timesByWorkers();
        // No more is ever held, paused or not, than one full demand on each machine.
        long ample = resource.capacity() * (times.size() == 1 ? 1 : shop.stations.size());
        times.forEach((working, segments) -> addCumulative(working, segments, ample));
        addEnergy();
    }

    private Map<List<OpenTime>, List<Segment>> timesByWorkers() {
        List<OpenTime> kinds = holds.stream()
                .map(Hold::whileWorking)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        var present = new TreeMap<Long, Long>();
        shop.presence(resource).forEach(segment -> present.put(segment.start(), segment.units()));
        kinds.stream().flatMap(kind -> kind.closed.stream()).forEach(gap -> {
            present.put(gap.start(), present.floorEntry(gap.start()).getValue());
            present.put(gap.end(), present.floorEntry(gap.end()).getValue());
        });
        var times = new LinkedHashMap<List<OpenTime>, List<Segment>>();
        present.headMap(shop.horizon)
                .forEach((start, units) -> times.computeIfAbsent(
                                kinds.stream()
                                        .filter(kind -> kind.isOpenAt(start))
                                        .toList(),
                                unused -> new ArrayList<>())
                        .add(new Segment(
                                start, Objects.requireNonNullElse(present.higherKey(start), shop.horizon), units)));
        return times;
    }

    private void addCumulative(List<OpenTime> working, List<Segment> segments, long ample) {
        CumulativeConstraint use = shop.model.addCumulative(ample);
        holds.stream()
                .filter(hold -> hold.whileWorking() == null || working.contains(hold.whileWorking()))
                .forEach(hold -> use.addDemand(hold.interval(), units(hold.demands())));
        for (Segment present : segments) {
            if (present.units() < ample) {
                use.addDemand(
                        shop.model.newFixedInterval(present.start(), present.end() - present.start(), ""),
                        ample - present.units());
            }
        }
    }

    private void addEnergy() {
        if ((double) resource.capacity() * shop.horizon * shop.stations.size() < LARGEST_SUM) {
            LinearExprBuilder energy = LinearExpr.newBuilder();
            shop.modes()
                    .filter(Mode::takesTime)
                    .forEach(mode -> energy.addTerm(mode.chosen, units(mode.demands) * mode.option.duration()));
            shop.model.addLessOrEqual(energy, LinearExpr.term(shop.makespan, resource.capacity()));
        }
    }

    private long units(Map<String, Long> demands) {
        return demands.getOrDefault(resource.name(), 0L);
    }
}
