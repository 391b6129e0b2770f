package io.flowshop.validation;

import static io.flowshop.text.Wording.didYouMean;
import static io.flowshop.text.Wording.number;
import static io.flowshop.text.Wording.quote;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.flowshop.model.Job;
import io.flowshop.model.Option;
import io.flowshop.plant.Plant;
import io.flowshop.plant.Route;
import io.flowshop.text.Wording;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A part of a request, such as a job or an option, with the checks that many fields have in common. Its path and name are spelt out
 * only for a finding, so a valid request builds no text.  The empty field stands for the part as a whole.
 *
 * @param name what messages call it, as in "job 'A'"
 */
record Part(Findings.Collector found, Supplier<String> path, Supplier<String> name) {
    static Part request(Findings.Collector found) {
        return new Part(found, () -> "", () -> "the request");
    }

    /** One of the request's jobs. */
    Part job(Route route) {
        return item("jobs", route.number(), () -> "job " + quote(route.id()));
    }

    /** One of a job's options. */
    Part option(int listing, Option option) {
        return item("options", listing, () -> on(option));
    }

    /** Names a job's work, as in "job 'A' on machine 'M1' at step 20". */
    String on(Option option) {
        return this + " on machine " + quote(option.machine())
                + (option.step() == null ? "" : " at step " + option.step())
                + (option.variant() == null ? "" : " in variant " + quote(option.variant()));
    }

    Part item(String list, int index, Supplier<String> itsName) {
        return new Part(found, () -> pathOf(list) + "[" + index + "]", itsName);
    }

    /** Checks each item of a list as a part of its own. */
    <T> void each(String list, List<T> items, Function<T, String> nameOf, BiConsumer<T, Part> check) {
        for (int index = 0; index < items.size(); index++) {
            T item = items.get(index);
            check.accept(item, item(list, index, () -> nameOf.apply(item)));
        }
    }

    /** The same, for items that go by this part's name. */
    <T> void each(String list, List<T> items, BiConsumer<T, Part> check) {
        each(list, items, item -> name.get(), check);
    }

    /** A part that goes by the same name, such as a machine's setup. */
    Part within(Supplier<String> field) {
        return new Part(found, () -> pathOf(field.get()), name);
    }

    void error(Code code, String field, Supplier<String> message) {
        found.error(() -> code.at(pathOf(field), message.get()));
    }

    /** Of the part as a whole. */
    void error(Code code, Supplier<String> message) {
        error(code, "", message);
    }

    /** For a message that is cheap, or can come up only once. */
    void error(Code code, String field, String message) {
        error(code, field, () -> message);
    }

    void warning(Code code, Job job, String field, Supplier<String> message) {
        found.warning(code, code, job, () -> code.at(pathOf(field), message.get()));
    }

    /** Checks a time or a duration; {@code what} opens the message, as in "The release of %s". */
    void time(String field, long value, String what) {
        range(field, value, 0, Limits.MAX_TIME, what);
    }

    void range(String field, long value, long least, long most, String what) {
        if (value < least || value > most) {
            error(
                    Code.OUT_OF_RANGE,
                    field,
                    () -> what.formatted(this) + " is " + value + ". Use a whole number from " + number(least) + " to "
                            + number(most) + ".");
        }
    }

    /** The same, for a field that may be left out. */
    void optional(String field, @Nullable Number value, long least, long most, String what) {
        if (value != null) {
            range(field, value.longValue(), least, most, what);
        }
    }

    /** Checks a name that must be given, and be the first of its kind; {@code what} is, for example, "machine name". */
    void unique(String field, String given, boolean isFirst, String what) {
        named(field, given, what);
        if (!isFirst && !given.isEmpty()) {
            error(
                    Code.DUPLICATE_NAME,
                    field,
                    () -> "The " + what + " " + quote(given) + " is used more than once. Make each one unique.");
        }
    }

    void named(String field, @Nullable String given, String what) {
        if (given != null && given.isEmpty()) {
            error(Code.EMPTY_NAME, field, () -> "A " + what + " is empty. Give it at least one character.");
        }
        length(field, given, Limits.MAX_NAME_BYTES, what);
    }

    void length(String field, @Nullable String text, int mostBytes, String what) {
        // No char takes more than three bytes, so short names need not be encoded.
        int bytes = text == null || text.length() <= mostBytes / 3 ? 0 : text.getBytes(UTF_8).length;
        if (text != null && bytes > mostBytes) {
            error(
                    Code.LIMIT_EXCEEDED,
                    field,
                    () -> "The " + what + " " + quote(text) + " takes " + number(bytes) + " bytes; the limit is "
                            + number(mostBytes) + ". Shorten it.");
        }
    }

    /** Checks what this part holds; {@code kind} is "option" or "setup". */
    void demands(Map<String, Long> demands, Plant plant, String kind) {
        demands.forEach((resource, units) -> {
            if (units < 0 || plant.findResource(resource) == null) {
                within(() -> "demands." + Wording.pathStep(resource)).faultyDemand(resource, units, plant, kind);
            }
        });
    }

    private void faultyDemand(String resource, long units, Plant plant, String kind) {
        Supplier<String> demands = () -> "The " + kind + " of " + this + " demands ";
        if (plant.findResource(resource) == null) {
            error(
                    Code.UNKNOWN_RESOURCE,
                    () -> demands.get() + quote(resource) + ", which is not a resource."
                            + didYouMean(resource, plant.resources().keySet())
                            + " Correct the name, or add it to resources.");
        }
        if (units < 0) {
            error(Code.OUT_OF_RANGE, () -> demands.get() + units + " of " + quote(resource) + ". Use 0 or more.");
        }
    }

    private String pathOf(String field) {
        String own = path.get();
        return own.isEmpty() || field.isEmpty() ? own + field : own + "." + field;
    }

    /** Its name at the start of a sentence. */
    String capitalised() {
        String own = name.get();
        return Character.toUpperCase(own.charAt(0)) + own.substring(1);
    }

    @Override
    public String toString() {
        return name.get();
    }
}
