package io.flowshop.cli.io;

import picocli.CommandLine;
import picocli.CommandLine.IFactory;

/** A command, or a mixin of one, that uses the terminal. */
public abstract class CommandPart {
    @SuppressWarnings("NullAway.Init") // The factory sets it.
    protected Terminal terminal;

    /** Makes what picocli asks for, and gives each part the terminal. */
    public static IFactory factory(Terminal terminal) {
        return new IFactory() {
            @Override
            public <T> T create(Class<T> type) throws Exception {
                T made = CommandLine.defaultFactory().create(type);
                if (made instanceof CommandPart part) {
                    part.terminal = terminal;
                }
                return made;
            }
        };
    }
}
