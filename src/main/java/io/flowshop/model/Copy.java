package io.flowshop.model;

import io.flowshop.Internal;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The one way to copy a record with a change. It goes by the record's own list of fields, and so can never miss a new one. */
@Internal
public final class Copy {
    private static final ClassValue<Copy> BY_TYPE = new ClassValue<>() {
        @Override
        protected Copy computeValue(Class<?> type) {
            return new Copy(type);
        }
    };

    private final RecordComponent[] fields;
    private final Constructor<?> canonical;

    private Copy(Class<?> type) {
        fields = type.getRecordComponents();
        try {
            canonical = type.getConstructor(
                    Stream.of(fields).map(RecordComponent::getType).toArray(Class<?>[]::new));
        } catch (NoSuchMethodException e) {
            throw new IllegalArgumentException(type + " is no public record", e);
        }
    }

    /** The compiler cannot check the field's name, so a test calls every {@code with} method. */
    @SuppressWarnings("unchecked") // The constructor is that of the original's class.
    public static <R extends Record> R with(R original, String field, @Nullable Object value) {
        Copy copy = BY_TYPE.get(original.getClass());
        @Nullable Object[] values = new Object[copy.fields.length];
        try {
            for (int i = 0; i < values.length; i++) {
                values[i] = copy.fields[i].getName().equals(field)
                        ? value
                        : copy.fields[i].getAccessor().invoke(original);
            }
            return (R) copy.canonical.newInstance(values);
        } catch (ReflectiveOperationException e) {
            // What the constructor threw, such as for a null list, is passed on as it is.
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException refusal ? refusal : new IllegalStateException(e);
        }
    }
}
