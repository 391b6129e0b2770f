package io.flowshop.cli.services;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.flowshop.cli.io.CommandException;
import io.flowshop.cli.io.CommandPart;
import io.flowshop.cli.io.ExitStatus;
import io.flowshop.cli.io.TextOrJson;
import io.flowshop.cli.options.KafkaOptions;
import io.flowshop.deadletters.DeadLetter;
import io.flowshop.deadletters.DeadLetters;
import io.flowshop.deadletters.Place;
import io.flowshop.kafka.KafkaAccess;
import io.flowshop.kafka.KafkaProblems;
import io.flowshop.model.Source;
import io.flowshop.text.Printable;
import io.flowshop.text.Wording;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import org.apache.kafka.common.KafkaException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "dead-letters",
        description = "Lists the requests that were unreadable or failed, or sends chosen ones again.")
public final class DeadLettersCommand extends CommandPart implements Callable<Integer> {

    @Option(
            names = "--replay",
            paramLabel = "PARTITION:OFFSET",
            arity = "1..*",
            split = ",",
            description = "Sends the requests of these dead letters again, as the list names them.")
    private List<String> replay = new ArrayList<>();

    @Option(names = "--last", paramLabel = "N", description = "Lists the newest N. Default: ${DEFAULT-VALUE}.")
    private int last = 1_000;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "text, or json for one object a line. Default: text.")
    private TextOrJson format = TextOrJson.TEXT;

    @Mixin
    private KafkaOptions kafkaOptions;

    @Override
    public Integer call() throws InterruptedException {
        if (last < 1) {
            throw CommandException.badInput("--last is " + last + ". Give 1 or more.");
        }
        Set<Place> places =
                replay.stream().map(DeadLettersCommand::place).collect(Collectors.toCollection(LinkedHashSet::new));
        KafkaAccess kafka = kafkaOptions.access();
        try (var letters = new DeadLetters(kafka)) {
            if (places.isEmpty()) {
                print(letters.list(last));
            } else {
                letters.replay(places, this::printReplayed);
            }
            return ExitStatus.DONE;
        } catch (NoSuchElementException e) {
            throw CommandException.badInput(e);
        } catch (KafkaException | ExecutionException e) {
            throw CommandException.failure(KafkaProblems.describe(e, kafka), e);
        }
    }

    private static Place place(String text) {
        return Place.parse(text)
                .orElseThrow(() -> CommandException.badInput(
                        "'" + text + "' does not name a dead letter. Write it as the list does, such as 3:17."));
    }

    private void print(DeadLetters.Listing listing) {
        listing.letters().forEach(letter -> terminal.announce(format == TextOrJson.JSON ? json(letter) : text(letter)));
        if (listing.total() == 0) {
            terminal.note("There are no dead letters.");
        } else if (listing.total() > listing.letters().size()) {
            terminal.note("These are the newest " + last + " of " + listing.total() + ". --last lists more.");
        }
    }

    private void printReplayed(Place place, Source now) {
        terminal.announce(
                format == TextOrJson.JSON
                        ? object().put("id", place.toString()).set("replayedAs", json(now))
                        : place + " was sent again, to " + text(now));
    }

    private static String text(DeadLetter letter) {
        String heading = String.join(
                "  ",
                letter.place().toString(),
                letter.time().truncatedTo(ChronoUnit.SECONDS).toString(),
                letter.key() == null ? "no key" : "key " + Wording.quote(letter.key()),
                letter.source() == null ? "" : "from " + text(letter.source()));
        return Printable.of(heading) + "\n    " + Printable.of(letter.code() + ": " + letter.reason());
    }

    private static String text(Source source) {
        return source.topic() + " " + source.partition() + ":" + source.offset();
    }

    private static ObjectNode json(DeadLetter letter) {
        return object().put("id", letter.place().toString())
                .put("time", letter.time().toString())
                .put("key", letter.key())
                .put("code", letter.code())
                .put("reason", letter.reason())
                .put("bytes", letter.bytes())
                .set("source", letter.source() == null ? null : json(letter.source()));
    }

    private static ObjectNode json(Source source) {
        return object().put("topic", source.topic())
                .put("partition", source.partition())
                .put("offset", source.offset());
    }

    private static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }
}
