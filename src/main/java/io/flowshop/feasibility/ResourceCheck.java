package io.flowshop.feasibility;

import io.flowshop.calendar.Level.Segment;
import io.flowshop.model.Resource;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Work;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** At no time is more of a resource in use than is present, unless running work alone holds it. */
final class ResourceCheck {
    private static final int HOLDERS_NAMED = 6;

    private static final class Pool {
        final Resource resource;
        long used;
        long usedByNewWork;
        long absent;

        Pool(Resource resource) {
            this.resource = resource;
        }

        long available() {
            return resource.capacity() - absent;
        }
    }

    /** Units that a visit uses or, without one, that are absent. */
    private record Claim(
            Pool pool,
            long start,
            long end,
            long units,
            @Nullable Visit visit) {
        Visit holder() {
            return Objects.requireNonNull(visit);
        }

        void count(int sign) {
            if (visit == null) {
                pool.absent += sign * units;
            } else {
                pool.used += sign * units;
                pool.usedByNewWork += visit.isRunning() ? 0 : sign * units;
            }
        }
    }

    private final Violations violations;
    private final Plant plant;
    private final Map<String, Pool> pools = new LinkedHashMap<>();
    private final PriorityQueue<Claim> open = new PriorityQueue<>((a, b) -> Long.compare(a.end(), b.end()));

    ResourceCheck(Plant plant, Violations violations) {
        this.plant = plant;
        this.violations = violations;
    }

    /** Takes the visits that have a length, by start. A resource can only run short where a claim begins. */
    void check(List<Visit> timeline) {
        var uses = new ArrayList<Claim>();
        long until = 0;
        for (Visit visit : timeline) {
            for (Work.Span span : visit.work().spans()) {
                span.demands().forEach((resource, units) -> {
                    if (units > 0) {
                        Pool pool = pools.computeIfAbsent(resource, name -> new Pool(plant.resource(name)));
                        uses.add(new Claim(pool, span.start(), span.end(), units, visit));
                    }
                });
                until = Math.max(until, span.end());
            }
        }
        var claims = new ArrayList<Claim>();
        for (Pool pool : pools.values()) {
            long from = Math.max(0, timeline.get(0).start());
            for (Segment present : plant.present(pool.resource.name()).segments(from, until)) {
                long absent = pool.resource.capacity() - present.units();
                if (absent > 0) {
                    claims.add(new Claim(pool, present.start(), present.end(), absent, null));
                }
            }
        }
        claims.addAll(uses);
        claims.sort((one, other) -> Long.compare(one.start(), other.start()));
        claims.forEach(this::begin);
    }

    private void begin(Claim claim) {
        while (!open.isEmpty() && open.element().end() <= claim.start()) {
            open.remove().count(-1);
        }
        open.add(claim);
        claim.count(1);
        Pool pool = claim.pool();
        if (pool.usedByNewWork > 0 && pool.used > pool.available() && !violations.isFull()) {
            report(pool, claim.start());
        }
    }

    private void report(Pool pool, long time) {
        List<Claim> holders = open.stream()
                .filter(claim -> claim.pool().equals(pool) && claim.visit() != null)
                .sorted(Comparator.comparingLong((Claim claim) -> claim.holder().start())
                        .thenComparingInt(claim -> claim.holder().index()))
                .toList();
        String named = holders.stream()
                .skip(Math.max(0, holders.size() - HOLDERS_NAMED))
                .map(claim -> Violations.name(claim.holder().operation()) + " holds " + claim.units())
                .collect(Collectors.joining(", ", "", holders.size() > HOLDERS_NAMED ? ", among others" : ""));
        String available = pool.available() + (pool.absent > 0 ? " of its " + pool.resource.capacity() : "");
        Visit last = holders.get(holders.size() - 1).holder();
        violations.add(Violation.OVER_CAPACITY, last, pool.resource.name(), available, time, pool.used, named);
    }
}
