package io.flowshop.cli.io;

import io.flowshop.model.Result;
import io.flowshop.model.Status;
import io.flowshop.planning.Crash;
import io.flowshop.report.Answer;
import io.flowshop.report.Overview;
import io.flowshop.report.Report;
import io.flowshop.text.Printable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Writes each answer as it comes, and keeps the exit status that the answers add up to. */
public final class AnswerWriter implements AutoCloseable {

    private final Report report;
    private final Terminal terminal;
    private final ResultFormat format;
    private final Map<OutputFile, Report> files = new LinkedHashMap<>();
    private int status = ExitStatus.DONE;
    private boolean written;
    private boolean scheduled;

    /** The report, which is in that format, is the one on standard output. */
    public AnswerWriter(Report report, Terminal terminal, ResultFormat format) {
        this.report = report;
        this.terminal = terminal;
        this.format = format;
    }

    public void alsoWrite(Path name, Function<OutputFile, Report> reportIn) {
        OutputFile file = OutputFile.open(name);
        files.put(file, reportIn.apply(file));
    }

    /** An answer that crashes a report is given there as {@code FAILED}, and whole in the others. */
    public void add(Answer answer) {
        Result outcome = answer.result();
        for (Report each :
                Stream.concat(Stream.of(report), files.values().stream()).toList()) {
            Result shown = Crash.guard(
                    outcome.requestId(), () -> write(each, answer), failed -> write(each, new Answer(null, failed)));
            outcome = shown.status() == Status.FAILED ? shown : outcome;
        }
        written = true;
        scheduled |= answer.result().schedule() != null;
        if (terminal.out().checkError()) {
            throw CommandException.failure(Terminal.OUTPUT_LOST);
        }
        note(outcome);
    }

    private static Result write(Report report, Answer answer) {
        try {
            report.add(answer);
            return answer.result();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void note(Result result) {
        if (result.schedule() == null && status != ExitStatus.FAILURE) {
            status = result.status() == Status.REJECTED ? ExitStatus.BAD_INPUT : ExitStatus.FAILURE;
        }
        String prefix = "flowshop: " + Printable.of(Overview.name(result)) + ": ";
        // A dispatch list has no room for these, and JSON or a page may go unread.
        if (format == ResultFormat.CSV) {
            result.warnings().forEach(warning -> terminal.note(prefix + "warning: " + Terminal.line(warning)));
            result.errors().forEach(error -> terminal.note(prefix + result.status() + ". " + Terminal.line(error)));
        } else if (format != ResultFormat.TEXT && !result.errors().isEmpty()) {
            terminal.note(prefix + result.status() + ". "
                    + Printable.of(result.errors().get(0).message()));
        }
    }

    /** A failure outranks a rejection. */
    public int status() {
        return status;
    }

    /** Keeps the answers so far, even if the command is ending with an error. A refusal alone replaces no saved plan. */
    @Override
    public void close() throws IOException {
        if (written) {
            report.finish();
            terminal.out().flush();
        }
        for (var entry : files.entrySet()) {
            try (OutputFile file = entry.getKey()) {
                if (scheduled) {
                    entry.getValue().finish();
                    file.commit();
                }
                String name = Printable.of(file.name().toString());
                terminal.note(scheduled ? "Wrote " + name : "There is no schedule, so " + name + " was not written.");
            }
        }
    }
}
