package io.flowshop.cli.options;

import io.flowshop.cli.io.AnswerWriter;
import io.flowshop.cli.io.CommandPart;
import io.flowshop.cli.io.ResultFormat;
import io.flowshop.replan.Logbook;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** How results are written: on standard output, and to any number of files. */
public final class OutputOptions extends CommandPart {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description =
                    "On standard output: text, json (one result a line), csv (a dispatch list) or html (one page). Default: text.")
    private ResultFormat format = ResultFormat.TEXT;

    @Option(
            names = {"-o", Outputs.OPTION},
            paramLabel = "FILE",
            description =
                    "Also writes this file, in the format of its ending: .xlsx, .html, .csv, .json or .txt. Repeatable.")
    private List<Path> files = new ArrayList<>();

    /** See {@link Outputs#answers}. */
    public AnswerWriter open(@Nullable ZoneId zone, @Nullable Logbook logbook) {
        return new Outputs(terminal, command).answers(format, files, zone, logbook);
    }
}
