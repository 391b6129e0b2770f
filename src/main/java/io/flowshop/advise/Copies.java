package io.flowshop.advise;

import io.flowshop.model.Option;
import io.flowshop.model.Shop;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** What the measures have in common that change a shop's equipment, or copy some of it. */
final class Copies {
    private Copies() {}

    static <T> List<T> replaced(List<T> items, T old, T changed) {
        var copy = new ArrayList<>(items);
        copy.set(copy.indexOf(old), changed);
        return copy;
    }

    static <T> List<T> plus(List<T> items, Stream<T> more) {
        return Stream.concat(items.stream(), more).toList();
    }

    /** The shop with a changed copy of each option that passes a test, beside the original. */
    static Shop withOptions(Shop shop, Predicate<Option> isCopied, UnaryOperator<Option> change) {
        return shop.withJobs(shop.jobs().stream()
                .map(job -> job.withOptions(plus(
                        job.options(), job.options().stream().filter(isCopied).map(change))))
                .toList());
    }

    static String unusedName(Set<String> taken) {
        String name = "new";
        while (taken.contains(name)) {
            name += "+";
        }
        return name;
    }

    /** Without calendars, such windows stand for nights and weekends too. With them, they are breakdowns and services. */
    static <T> List<T> sharedDowntime(List<T> unavailable, Shop shop) {
        return shop.calendars().isEmpty() ? unavailable : List.of();
    }
}
