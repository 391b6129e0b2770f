package io.flowshop.cli.io;

import io.flowshop.model.Diagnostic;
import io.flowshop.model.Result;
import io.flowshop.model.Status;
import io.flowshop.text.Wording;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;

/** Ends a command with one line on standard error. The message names the item, the value and the remedy. */
public final class CommandException extends RuntimeException {
    private final int status;
    private transient List<Diagnostic> details = List.of();

    private CommandException(int status, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.status = status;
    }

    /** The user's options or files are at fault. */
    public static CommandException badInput(String message) {
        return new CommandException(ExitStatus.BAD_INPUT, message, null);
    }

    public static CommandException badInput(String message, Throwable cause) {
        return new CommandException(ExitStatus.BAD_INPUT, message, cause);
    }

    /** A refusal whose message is fit for the user. */
    public static CommandException badInput(Exception refusal) {
        return badInput(String.valueOf(refusal.getMessage()), refusal);
    }

    /** A file has errors. */
    public static CommandException badInput(String file, List<Diagnostic> errors) {
        return badInput("'" + file + "' has " + Wording.count(errors.size(), "error") + ".")
                .with(errors);
    }

    /** The only request of a file has no schedule, by its own fault or by Flowshop's. */
    public static CommandException unanswered(String file, Result result) {
        return result.status() == Status.REJECTED
                ? badInput(file, result.errors())
                : failure(result.errors().get(0).message());
    }

    /** The command was in order and could not be carried out. */
    public static CommandException failure(String message) {
        return new CommandException(ExitStatus.FAILURE, message, null);
    }

    public static CommandException failure(String message, Throwable cause) {
        return new CommandException(ExitStatus.FAILURE, message, cause);
    }

    /** Work on another thread failed, with a message that is fit for the user. */
    public static CommandException failure(ExecutionException failed) {
        return failure(String.valueOf(Objects.requireNonNull(failed.getCause()).getMessage()), failed);
    }

    /** Each of the details gets a line of its own. */
    public CommandException with(List<Diagnostic> details) {
        this.details = details;
        return this;
    }

    public List<Diagnostic> details() {
        return details;
    }

    public int status() {
        return status;
    }
}
