package io.flowshop.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.flowshop.cli.io.CommandException;
import io.flowshop.cli.services.Service;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

class MainTest {
    @Command(name = "serve")
    static final class Serve extends Service {
        @Option(names = "--http-port", required = true)
        int port;

        @Option(names = "--grace")
        Duration grace = Duration.ZERO;

        @Option(names = "--dry", arity = "1")
        boolean dry;

        @Option(names = "--lanes", split = ",")
        List<String> lanes = List.of("both");

        @Override
        protected void serve() {
            if (port == 0) {
                throw CommandException.failure("Port\n0 is taken");
            }
            terminal.out().print(port + " " + grace.toMillis() + " " + dry + " " + lanes);
        }
    }

    private static Run run(Map<String, String> environment, String... args) {
        return Run.capture("", environment, terminal -> Main.run(terminal, List.of(Serve.class), args));
    }

    @Test
    void readsOptionsFromTheEnvironment() {
        var environment = Map.of(
                "FLOWSHOP_HTTP_PORT", "80", "FLOWSHOP_GRACE", "1.5s", "FLOWSHOP_DRY", "true", "FLOWSHOP_LANES", "a,b");
        assertThat(run(environment, "serve")).isEqualTo(new Run(0, "80 1500 true [a, b]", ""));
    }

    @Test
    void typedOptionsWinOverTheEnvironment() {
        var environment = Map.of("FLOWSHOP_HTTP_PORT", "80", "FLOWSHOP_DRY", "true", "FLOWSHOP_LANES", "a,b");
        assertThat(run(environment, "serve", "--http-port=81", "--dry=false", "--lanes", "c")
                        .out())
                .isEqualTo("81 0 false [c]");
    }

    /** To picocli a bare flag means the opposite of its default, and so it would undo a variable that agrees with it. */
    @Test
    void everyOptionThatIsAlsoAVariableTakesAValue() {
        assertThat(Main.program(Run.SILENT, Main.commandsFor(), new EnvironmentOptions(Map.of()))
                        .getSubcommands()
                        .values()
                        .stream()
                        .filter(command -> command.getCommand() instanceof Service)
                        .flatMap(command -> command.getCommandSpec().options().stream())
                        .filter(option -> !option.usageHelp() && !option.versionHelp()))
                .isNotEmpty()
                .allMatch(option -> option.arity().min() > 0);
    }

    @Test
    void namesTheVariableThatHoldsABadValue() {
        Run run = run(Map.of("FLOWSHOP_GRACE", "10"), "serve", "--http-port", "1");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).hasLineCount(1).contains("FLOWSHOP_GRACE", "'10'", "500ms");
    }

    @Test
    void aFailureIsOneLine() {
        Run run = run(Map.of(), "serve", "--http-port", "0");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err().strip()).isEqualTo("flowshop: Port\\n0 is taken");
    }

    @Test
    void suggestsTheNearestCommand() {
        Run run = run(Map.of(), "serv");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).hasLineCount(1).contains("Did you mean serve?");
    }

    @Test
    void helpAndVersionGoToStandardOutput() {
        assertThat(Run.of("--help").out()).startsWith("Usage: flowshop");
        assertThat(Run.of("--version").out()).startsWith("flowshop ");
        assertThat(run(Map.of(), "serve", "--help").out()).contains("--log-format", "FLOWSHOP_LOG_LEVEL");
    }

    @Test
    void noCommandIsBadUsage() {
        Run run = Run.of();
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("Usage: flowshop");
    }

    @ParameterizedTest
    @CsvSource({"0,0", "500ms,500", "10s,10000", "0.25s,250", "2m,120000", "2 min,120000", "1H,3600000"})
    void readsDurations(String text, long millis) {
        assertThat(Converters.duration(text)).hasMillis(millis);
    }

    @ParameterizedTest
    @ValueSource(strings = {"10", "-1s", "1,5s", "0.5ms", "s", "99999999999999999999h"})
    void refusesWhatIsNoDuration(String text) {
        assertThatThrownBy(() -> Converters.duration(text)).hasMessageContaining("'" + text + "'");
    }
}
