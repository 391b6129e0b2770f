package io.flowshop.worker;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.UnaryOperator;
import org.apache.kafka.clients.producer.Producer;

/** Real producers, with a test's own code around their calls. */
final class Intercepted {
    private Intercepted() {}

    /** Decides what a call does. {@code real} makes the call itself. */
    interface Around {
        Object call(String method, Object[] arguments, Callable<Object> real) throws Exception;
    }

    /** Does something else the first time that a method is called on any of the producers. */
    static UnaryOperator<Producer<byte[], byte[]>> once(String method, Around around) {
        var done = new AtomicBoolean();
        return producers((called, arguments, real) ->
                called.equals(method) && !done.getAndSet(true) ? around.call(called, arguments, real) : real.call());
    }

    @SuppressWarnings("unchecked")
    static UnaryOperator<Producer<byte[], byte[]>> producers(Around around) {
        return producer -> (Producer<byte[], byte[]>) Proxy.newProxyInstance(
                Producer.class.getClassLoader(),
                new Class<?>[] {Producer.class},
                (proxy, method, arguments) -> around.call(method.getName(), arguments, () -> {
                    try {
                        return method.invoke(producer, arguments);
                    } catch (InvocationTargetException e) {
                        throw (Exception) e.getCause();
                    }
                }));
    }
}
