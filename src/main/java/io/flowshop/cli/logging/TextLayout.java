package io.flowshop.cli.logging;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.IThrowableProxy;
import ch.qos.logback.classic.spi.StackTraceElementProxy;
import ch.qos.logback.core.LayoutBase;
import io.flowshop.text.Printable;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.TreeMap;

/** One line for each event. Only a stack trace takes more, and its lines are indented. */
final class TextLayout extends LayoutBase<ILoggingEvent> {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSX", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    @Override
    public String doLayout(ILoggingEvent event) {
        String logger = event.getLoggerName();
        String requestId = event.getMDCPropertyMap().get(Logging.REQUEST_ID);
        String line = String.format(
                "%s %-5s %s%s - %s",
                TIME.format(event.getInstant()),
                event.getLevel(),
                logger.substring(logger.lastIndexOf('.') + 1),
                requestId == null ? "" : " [" + requestId + "]",
                event.getFormattedMessage());
        var out = new StringBuilder(Printable.of(line));
        new TreeMap<>(event.getMDCPropertyMap()).forEach((name, value) -> {
            if (!name.equals(Logging.REQUEST_ID)) {
                out.append(' ').append(name).append('=').append(Printable.of(value));
            }
        });
        out.append('\n');
        for (IThrowableProxy cause = event.getThrowableProxy(); cause != null; cause = cause.getCause()) {
            out.append("  ")
                    .append(Printable.of(cause.getClassName() + ": " + cause.getMessage()))
                    .append('\n');
            for (StackTraceElementProxy frame : cause.getStackTraceElementProxyArray()) {
                out.append("    ").append(frame).append('\n');
            }
        }
        return out.toString();
    }
}
