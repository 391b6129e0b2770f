package io.flowshop.cli.services;

import io.flowshop.cli.io.CommandException;
import io.flowshop.cli.io.CommandPart;
import io.flowshop.cli.io.ExitStatus;
import java.io.IOException;
import java.util.concurrent.Callable;

/** A command that runs until it is stopped. Each of its options is also a {@code FLOWSHOP_*} variable. */
public abstract class Service extends CommandPart implements Callable<Integer> {
    /** Returns once it is stopped. If a port or a folder cannot be had, the exception's message is for the user. */
    protected abstract void serve() throws IOException, InterruptedException;

    @Override
    public final Integer call() throws InterruptedException {
        try {
            serve();
            return ExitStatus.DONE;
        } catch (IOException e) {
            throw CommandException.badInput(e);
        }
    }
}
