package io.flowshop.advise;

import io.flowshop.model.Job;
import io.flowshop.model.Option;
import io.flowshop.model.Resource;
import io.flowshop.model.Shop;
import io.flowshop.model.Suggestion;
import io.flowshop.text.Wording;
import java.util.ArrayList;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** A copy of a tool. Each option that needs the tool gains a variant that takes the copy. */
final class SecondTool {
    private SecondTool() {}

    /** Empty if no option needs it. */
    static Optional<Measure> of(Shop shop, Resource tool) {
        return Optional.of(new Measure(
                        Suggestion.Kind.TOOL,
                        tool.name(),
                        "A second tool like " + Wording.quote(tool.name()),
                        () -> withCopy(shop, tool)))
                .filter(unused -> shop.jobs().stream()
                        .anyMatch(job -> job.options().stream().anyMatch(option -> needs(option, tool))));
    }

    private static Shop withCopy(Shop shop, Resource tool) {
        String name = ExtraMachine.unusedName(
                shop.resources().stream().map(Resource::name).collect(Collectors.toSet()));
        var resources = new ArrayList<>(shop.resources());
        resources.add(tool.withName(name).withUnavailable(ExtraMachine.sharedByACopy(tool.unavailable(), shop)));
        var jobs = new ArrayList<Job>();
        for (Job job : shop.jobs()) {
            var options = new ArrayList<>(job.options());
            job.options().stream()
                    .filter(option -> needs(option, tool))
                    .forEach(option -> options.add(option.demanding(
                                    name, option.demands().getOrDefault(tool.name(), 0L))
                            .demanding(tool.name(), 0)
                            .withVariant(Objects.requireNonNullElse(option.variant(), "") + " with the second tool")));
            jobs.add(job.withOptions(options));
        }
        return shop.withResources(resources).withJobs(jobs);
    }

    private static boolean needs(Option option, Resource tool) {
        return option.demands().getOrDefault(tool.name(), 0L) > 0;
    }
}
