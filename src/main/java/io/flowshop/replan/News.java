package io.flowshop.replan;

import io.flowshop.model.Job;
import io.flowshop.model.Pin;
import io.flowshop.model.Progress;
import io.flowshop.model.Shop;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Route;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a table says of the floor.
 *
 * @param progress the oldest first
 * @param notStarted operations that are said not to have begun, whatever the plan had
 * @param pins empty where a pin is taken away
 */
public record News(List<Entry> progress, Set<At> notStarted, Map<At, Optional<Pin>> pins) {
    public static final News NONE = new News(List.of(), Set.of(), Map.of());

    /** An operation, by its index on its job's route. */
    public record At(String job, int index) {
        At next() {
            return new At(job, index + 1);
        }

        At previous() {
            return new At(job, index - 1);
        }

        /** Whether it is at or after the index that these give for its job. */
        boolean isFrom(Map<String, Integer> firsts) {
            return index >= firsts.getOrDefault(job, Integer.MAX_VALUE);
        }
    }

    /** Progress that the floor reported, or that was assumed from a plan. */
    public record Entry(At at, Progress progress, boolean assumed) {}

    /** The progress that a shop's jobs hold. */
    static List<Entry> progressIn(Plant plant) {
        return plant.routes().stream()
                .flatMap(route -> route.job().progress().stream()
                        .map(each -> new Entry(new At(route.id(), indexOf(route, each)), each, false)))
                .filter(entry -> entry.at().index() != Route.NONE)
                .toList();
    }

    private static int indexOf(Route route, Progress progress) {
        return route.indexOf(Objects.requireNonNullElse(progress.machine(), ""), progress.step());
    }

    /** The latest time that is reported, and at least 0. */
    public long latestTime() {
        return progress.stream()
                .flatMap(entry ->
                        Stream.of(entry.progress().start(), entry.progress().end()))
                .filter(Objects::nonNull)
                .reduce(0L, Math::max);
    }

    /** The shop with this progress after its own, and these pins in place of those that it has for the same operations. */
    public Shop addedTo(Shop shop) {
        if (progress.isEmpty() && pins.isEmpty()) {
            return shop;
        }
        Map<String, List<Progress>> byJob = progress.stream()
                .collect(Collectors.groupingBy(
                        entry -> entry.at().job(), Collectors.mapping(Entry::progress, Collectors.toList())));
        var jobs = new ArrayList<Job>();
        for (Route route : Plant.of(shop).routes()) {
            List<Progress> all = Changes.joined(route.job().progress(), byJob.getOrDefault(route.id(), List.of()));
            jobs.add(route.job().withProgress(all).withPinned(pinsOf(route)));
        }
        return shop.withJobs(jobs);
    }

    /** The plant with this progress in place of its own. */
    static Plant withOnly(List<Entry> progress, Plant plant) {
        return Plant.of(new News(progress, Set.of(), Map.of()).inPlaceOfProgress(plant.shop()));
    }

    Shop inPlaceOfProgress(Shop shop) {
        return addedTo(shop.withJobs(
                shop.jobs().stream().map(job -> job.withProgress(List.of())).toList()));
    }

    private List<Pin> pinsOf(Route route) {
        String job = route.id();
        Stream<Pin> kept = route.job().pinned().stream()
                .filter(pin -> !pins.containsKey(new At(job, route.indexOf(pin.machine(), pin.step()))));
        Stream<Pin> added = IntStream.range(0, route.size())
                .boxed()
                .flatMap(index -> pins.getOrDefault(new At(job, index), Optional.empty()).stream());
        return Stream.concat(kept, added).toList();
    }
}
