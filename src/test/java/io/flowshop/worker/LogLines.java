package io.flowshop.worker;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.AppenderBase;
import io.flowshop.testing.Deployment;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.slf4j.LoggerFactory;

/** What a class logs while this is open. */
final class LogLines extends AppenderBase<ILoggingEvent> implements AutoCloseable {
    private final List<ILoggingEvent> lines = new CopyOnWriteArrayList<>();
    private final Logger logger;

    LogLines(Class<?> writer) {
        logger = (Logger) LoggerFactory.getLogger(writer);
        start();
        logger.addAppender(this);
    }

    ILoggingEvent await(String words) {
        return Deployment.eventually(
                        () -> lines.stream()
                                .filter(line -> line.getFormattedMessage().contains(words))
                                .findFirst(),
                        Optional::isPresent)
                .orElseThrow();
    }

    @Override
    protected void append(ILoggingEvent line) {
        line.prepareForDeferredProcessing();
        lines.add(line);
    }

    @Override
    public void close() {
        logger.detachAppender(this);
    }
}
