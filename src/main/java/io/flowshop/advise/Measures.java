package io.flowshop.advise;

import io.flowshop.analysis.Figures;
import io.flowshop.analysis.Utilisation;
import io.flowshop.model.Operation;
import io.flowshop.model.Shop;
import java.util.List;
import java.util.stream.IntStream;

/** The measures that a plant allows. Each costs a search, so a large plant gets only the likeliest of each kind. */
final class Measures {
    private static final int MOST_OF_A_KIND = 12;

    /** Each kind's, the likeliest first. */
    private final List<List<Measure>> byKind;

    Measures(Shop shop, List<Operation> plan) {
        Utilisation busy = Utilisation.of(shop, plan);
        byKind = List.of(
                ExtraResource.measures(shop, busy),
                ExtraMachine.measures(shop, busy),
                ExtraShift.measures(shop, Figures.of(shop, plan).makespan()),
                HalvedChangeovers.measures(shop, plan));
    }

    /** One of each kind in turn, so that none is left out if time runs short. */
    List<Measure> promising() {
        return IntStream.range(0, MOST_OF_A_KIND)
                .boxed()
                .flatMap(rank ->
                        byKind.stream().flatMap(kind -> kind.stream().skip(rank).limit(1)))
                .toList();
    }

    int count() {
        return byKind.stream().mapToInt(List::size).sum();
    }
}
