package io.flowshop.advise;

import static io.flowshop.text.Wording.quote;

import io.flowshop.analysis.Utilisation;
import io.flowshop.calendar.Availability;
import io.flowshop.model.Option;
import io.flowshop.model.Resource;
import io.flowshop.model.Shop;
import io.flowshop.model.Staffing;
import io.flowshop.model.Suggestion.Kind;
import io.flowshop.model.Withdrawal;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** One more unit of a resource, on each of its calendars in turn; or a second tool. */
record ExtraResource(Shop shop, Resource resource) {
    /** The busiest resource first. */
    static List<Measure> measures(Shop shop, Utilisation busy) {
        return shop.resources().stream()
                .sorted(Comparator.comparingDouble(resource -> -busy.resources().getOrDefault(resource.name(), 0.0)))
                .flatMap(resource -> new ExtraResource(shop, resource).measures(busy))
                .toList();
    }

    private Stream<Measure> measures(Utilisation busy) {
        String name = resource.name();
        if (resource.mounting() != null) {
            String copy = Copies.unusedName(busy.resources().keySet());
            var second = new Measure(Kind.TOOL, name, "A second tool like " + quote(name), () -> withTool(copy));
            boolean isNeeded =
                    shop.jobs().stream().flatMap(job -> job.options().stream()).anyMatch(option -> demand(option) > 0);
            return isNeeded ? Stream.of(second) : Stream.empty();
        }
        if (resource.staffing().isEmpty()) {
            return Stream.of(crew("", List.of()));
        }
        var calendars = new HashSet<String>();
        return resource.staffing().stream()
                .filter(crew -> calendars.add(crew.calendar()))
                .map(crew -> crew(
                        " on the shifts " + quote(crew.calendar()),
                        Copies.replaced(resource.staffing(), crew, new Staffing(crew.calendar(), crew.units() + 1))));
    }

    private Measure crew(String when, List<Staffing> staffing) {
        return new Measure(Kind.CREW, resource.name(), "One more of " + quote(resource.name()) + when, () -> {
            // When the whole crew is away, as at night, its new member is away too.
            Stream<Withdrawal> away = Availability.withdrawn(resource).segments(0, Long.MAX_VALUE).stream()
                    .filter(part -> part.units() > 0 && part.units() == resource.capacity())
                    .map(part -> new Withdrawal(part.start(), part.end(), 1));
            Resource larger = resource.withCapacity(resource.capacity() + 1)
                    .withUnavailable(Copies.plus(resource.unavailable(), away))
                    .withStaffing(staffing);
            return shop.withResources(Copies.replaced(shop.resources(), resource, larger));
        });
    }

    /** Each option that needs the tool gains a variant that takes the copy. */
    private Shop withTool(String name) {
        Resource copy = resource.withName(name).withUnavailable(Copies.sharedDowntime(resource.unavailable(), shop));
        UnaryOperator<Option> takingCopy = option -> option.demanding(name, demand(option))
                .demanding(resource.name(), 0)
                .withVariant(Objects.requireNonNullElse(option.variant(), "") + " with the second tool");
        return Copies.withOptions(shop, option -> demand(option) > 0, takingCopy)
                .withResources(Copies.plus(shop.resources(), Stream.of(copy)));
    }

    private long demand(Option option) {
        return option.demands().getOrDefault(resource.name(), 0L);
    }
}
