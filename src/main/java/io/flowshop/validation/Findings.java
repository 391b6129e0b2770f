package io.flowshop.validation;

import static io.flowshop.text.Wording.number;
import static io.flowshop.text.Wording.quoteSome;

import io.flowshop.model.Diagnostic;
import io.flowshop.model.Job;
import io.flowshop.model.Request;
import io.flowshop.plant.Plant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/**
 * What validation found. A request without errors has a feasible schedule.
 *
 * @param request the one to solve: the given one, less the options that can never run, with doubtful progress put right, and in a process plant with pins for fixed work
 * @param plant of that request's shop, with the routes and calendars that validation has worked out
 */
public record Findings(Request request, Plant plant, List<Diagnostic> errors, List<Diagnostic> warnings) {
    public Findings {
        errors = List.copyOf(errors);
        warnings = List.copyOf(warnings);
    }

    /** Gathers errors up to their limit, and one warning of each kind. Only the text of those that are listed is built. */
    static final class Collector {
        private record Kind(Code code, Code cause) {}

        /** The first warning of a kind, which speaks for the others, and the job of each case. */
        private record Repeated(Diagnostic first, List<String> cases) {
            Diagnostic counted() {
                Set<String> jobs = new LinkedHashSet<>(cases);
                String count = " There are " + number(cases.size()) + " such cases, in "
                        + (jobs.size() == 1 ? "job " : "jobs ") + quoteSome(jobs) + ".";
                return cases.size() == 1 ? first : new Diagnostic(first.code(), first.path(), first.message() + count);
            }
        }

        private final List<Diagnostic> errors = new ArrayList<>();
        private final List<Diagnostic> listed = new ArrayList<>();
        private final Map<Kind, Repeated> warnings = new LinkedHashMap<>();

        void error(Supplier<Diagnostic> error) {
            if (errors.size() < Limits.MAX_ERRORS) {
                errors.add(error.get());
            }
        }

        /** Warnings of one code are counted apart if their causes, and so their remedies, differ. */
        void warning(Code code, Code cause, Job job, Supplier<Diagnostic> warning) {
            warnings.computeIfAbsent(new Kind(code, cause), unused -> new Repeated(warning.get(), new ArrayList<>()))
                    .cases()
                    .add(job.id());
        }

        /** Each of these needs a remedy of its own, so they are listed singly up to the limit, and only then counted. */
        void warning(Job job, Diagnostic warning) {
            if (listed.size() < Limits.MAX_WARNINGS_PER_CODE) {
                listed.add(warning);
            } else {
                Code code = Code.valueOf(warning.code());
                warning(code, code, job, () -> warning);
            }
        }

        boolean hasErrors() {
            return !errors.isEmpty();
        }

        Findings findings(Request request, Plant plant) {
            var all = new ArrayList<>(listed);
            warnings.values().forEach(kind -> all.add(kind.counted()));
            return new Findings(request, plant, errors, all);
        }
    }
}
