package io.flowshop.cli.logging;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.Appender;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.Layout;
import ch.qos.logback.core.encoder.LayoutWrappingEncoder;
import io.flowshop.cli.io.TextOrJson;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Sends the log to standard error. Code that works on a request puts its id in the MDC, under {@code requestId}, beside its sender. */
public final class Logging {
    static final String REQUEST_ID = "requestId";

    private static final List<String> KAFKA_LOGGERS = List.of("org.apache.kafka", "kafka", "state.change.logger");

    private Logging() {}

    public static void start(LogLevel level, LogLevel kafkaLevel, TextOrJson format) {
        if (!(LoggerFactory.getILoggerFactory() instanceof LoggerContext context)) {
            return;
        }
        context.reset();
        var root = context.getLogger(Logger.ROOT_LOGGER_NAME);
        root.addAppender(standardError(context, format == TextOrJson.JSON ? new JsonLayout() : new TextLayout()));
        root.setLevel(level == LogLevel.OFF ? Level.OFF : Level.ERROR);
        context.getLogger("io.flowshop").setLevel(Level.toLevel(level.name()));
        KAFKA_LOGGERS.forEach(name -> context.getLogger(name).setLevel(Level.toLevel(kafkaLevel.name())));
    }

    private static Appender<ILoggingEvent> standardError(LoggerContext context, Layout<ILoggingEvent> layout) {
        var encoder = new LayoutWrappingEncoder<ILoggingEvent>();
        encoder.setContext(context);
        encoder.setLayout(layout);
        encoder.setCharset(StandardCharsets.UTF_8);
        encoder.start();
        var appender = new ConsoleAppender<ILoggingEvent>();
        appender.setContext(context);
        appender.setTarget("System.err");
        appender.setEncoder(encoder);
        appender.start();
        return appender;
    }
}
