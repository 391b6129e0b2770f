package io.flowshop.validation;

import static io.flowshop.text.Wording.didYouMean;
import static io.flowshop.text.Wording.number;
import static io.flowshop.text.Wording.quote;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.flowshop.model.Diagnostic;
import io.flowshop.model.Job;
import io.flowshop.model.Request;
import io.flowshop.plant.Plant;
import io.flowshop.text.Wording;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers errors up to their limit, and one warning of each kind. Text is supplied lazily, so a valid request builds none. */
final class FindingsCollector {
    private record Kind(Code code, Code cause) {}

    /** The first warning of a kind, which speaks for the others. */
    private static final class Repeated {
        private final Diagnostic first;
        private final Set<String> jobs = new LinkedHashSet<>();
        private int count;

        Repeated(Diagnostic first) {
            this.first = first;
        }

        Diagnostic counted() {
            return count == 1
                    ? first
                    : new Diagnostic(
                            first.code(),
                            first.path(),
                            first.message() + " There are " + number(count) + " such cases, in "
                                    + (jobs.size() == 1 ? "job " : "jobs ") + Wording.quoteSome(jobs) + ".");
        }
    }

    private final List<Diagnostic> errors = new ArrayList<>();
    private final List<Diagnostic> listed = new ArrayList<>();
    private final Map<Kind, Repeated> warnings = new LinkedHashMap<>();

    void error(Code code, String path, Supplier<String> message) {
        if (errors.size() < Limits.MAX_ERRORS) {
            errors.add(code.at(path, message.get()));
        }
    }

    void warning(Code code, Job job, String path, Supplier<String> message) {
        warning(code, code, job, path, message);
    }

    /** Warnings of one code are counted apart if their causes, and so their remedies, differ. */
    void warning(Code code, Code cause, Job job, String path, Supplier<String> message) {
        Repeated kind =
                warnings.computeIfAbsent(new Kind(code, cause), unused -> new Repeated(code.at(path, message.get())));
        kind.jobs.add(job.id());
        kind.count++;
    }

    /** Each of these needs a remedy of its own, so they are listed singly up to the limit, and only then counted. */
    void warning(Job job, Diagnostic warning) {
        if (listed.size() < Limits.MAX_WARNINGS_PER_CODE) {
            listed.add(warning);
        } else {
            warning(Code.valueOf(warning.code()), job, warning.path(), warning::message);
        }
    }

    /** Checks a time or a duration; {@code what} opens the message, as in "The release of job 'A'". */
    void time(long value, Supplier<String> path, Supplier<String> what) {
        range(value, 0, Limits.MAX_TIME, path, what);
    }

    void range(long value, long least, long most, Supplier<String> path, Supplier<String> what) {
        if (value < least || value > most) {
            error(
                    Code.OUT_OF_RANGE,
                    path.get(),
                    () -> what.get() + " is " + value + ". Use a whole number from " + number(least) + " to "
                            + number(most) + ".");
        }
    }

    /** Checks a name that must be given; {@code what} is, for example, "machine name". */
    void name(String name, Supplier<String> path, String what) {
        if (name.isEmpty()) {
            error(Code.EMPTY_NAME, path.get(), () -> "A " + what + " is empty. Give it at least one character.");
        }
        length(name, path, what);
    }

    void length(@Nullable String name, Supplier<String> path, String what) {
        length(name, Limits.MAX_NAME_BYTES, path, what);
    }

    void length(@Nullable String name, int mostBytes, Supplier<String> path, String what) {
        // No char takes more than three bytes, so short names need not be encoded.
        if (name != null && name.length() > mostBytes / 3) {
            int bytes = name.getBytes(UTF_8).length;
            if (bytes > mostBytes) {
                error(
                        Code.LIMIT_EXCEEDED,
                        path.get(),
                        () -> "The " + what + " " + quote(name) + " takes " + number(bytes) + " bytes; the limit is "
                                + number(mostBytes) + ". Shorten it.");
            }
        }
    }

    /** Checks what an option or a setup holds; {@code owner} is, for example, "setup of stage 'cut'". */
    void demands(Map<String, Long> demands, Plant plant, Supplier<String> path, Supplier<String> owner) {
        demands.forEach((name, units) -> {
            if (units < 0 || plant.findResource(name) == null) {
                faultyDemand(name, units, plant.resources().keySet(), path, owner);
            }
        });
    }

    private void faultyDemand(
            String name, long units, Set<String> resources, Supplier<String> path, Supplier<String> owner) {
        Supplier<String> at = () -> path.get() + ".demands." + Wording.pathStep(name);
        if (!resources.contains(name)) {
            error(
                    Code.UNKNOWN_RESOURCE,
                    at.get(),
                    () -> "The " + owner.get() + " demands " + quote(name) + ", which is not a resource."
                            + didYouMean(name, resources) + " Correct the name, or add it to resources.");
        }
        if (units < 0) {
            error(
                    Code.OUT_OF_RANGE,
                    at.get(),
                    () -> "The " + owner.get() + " demands " + units + " of " + quote(name) + ". Use 0 or more.");
        }
    }

    void duplicate(String name, String path, String what) {
        error(
                Code.DUPLICATE_NAME,
                path,
                () -> "The " + what + " " + quote(name) + " is used more than once. Make each one unique.");
    }

    boolean hasErrors() {
        return !errors.isEmpty();
    }

    Findings findings(Request request, Plant plant) {
        return new Findings(
                request,
                plant,
                errors,
                Stream.concat(listed.stream(), warnings.values().stream().map(Repeated::counted))
                        .toList());
    }
}
