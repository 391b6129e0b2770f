package io.flowshop.advise;

import io.flowshop.analysis.Utilisation;
import io.flowshop.calendar.Level.Segment;
import io.flowshop.calendar.StepFunction;
import io.flowshop.model.Resource;
import io.flowshop.model.Shop;
import io.flowshop.model.Staffing;
import io.flowshop.model.Suggestion;
import io.flowshop.model.Withdrawal;
import io.flowshop.text.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** One more unit of a resource, on each of its calendars in turn; or a second tool. */
final class ExtraCrew {
    private ExtraCrew() {}

    /** The busiest resource first. */
    static List<Measure> measures(Shop shop, Utilisation busy) {
        return shop.resources().stream()
                .sorted(Comparator.comparingDouble(resource -> -busy.resources().getOrDefault(resource.name(), 0.0)))
                .flatMap(resource -> measures(shop, resource))
                .toList();
    }

    private static Stream<Measure> measures(Shop shop, Resource resource) {
        if (resource.mounting() != null) {
            return SecondTool.of(shop, resource).stream();
        }
        if (resource.staffing().isEmpty()) {
            return Stream.of(measure(shop, resource, "", List.of()));
        }
        return resource.staffing().stream().map(Staffing::calendar).distinct().map(calendar -> {
            var staffing = new ArrayList<>(resource.staffing());
            Staffing crew = staffing.stream()
                    .filter(each -> each.calendar().equals(calendar))
                    .findFirst()
                    .orElseThrow();
            staffing.set(staffing.indexOf(crew), new Staffing(calendar, crew.units() + 1));
            return measure(shop, resource, " on the shifts " + Wording.quote(calendar), staffing);
        });
    }

    private static Measure measure(Shop shop, Resource resource, String when, List<Staffing> staffing) {
        return new Measure(
                Suggestion.Kind.CREW, resource.name(), "One more of " + Wording.quote(resource.name()) + when, () -> {
                    var resources = new ArrayList<>(shop.resources());
                    resources.set(
                            resources.indexOf(resource),
                            resource.withCapacity(resource.capacity() + 1)
                                    .withUnavailable(awayWithTheRest(resource))
                                    .withStaffing(staffing));
                    return shop.withResources(resources);
                });
    }

    /** When the whole crew is away, as at night, its new member is away too. */
    private static List<Withdrawal> awayWithTheRest(Resource resource) {
        var windows = new ArrayList<>(resource.unavailable());
        var away = new StepFunction(windows.stream()
                .map(each -> new Segment(each.start(), each.end(), each.units()))
                .toList());
        for (Segment segment : away.segments(0, Long.MAX_VALUE)) {
            if (segment.units() > 0 && segment.units() == resource.capacity()) {
                windows.add(new Withdrawal(segment.start(), segment.end(), 1));
            }
        }
        return windows;
    }
}
