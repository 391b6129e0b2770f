package io.flowshop.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnitAccess;
import com.tngtech.archunit.core.domain.JavaModifier;
import io.flowshop.LayeringTest;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** No copy of a record loses a field, however many the record gains. */
class CopyingTest {
    /** Such a constructor gives each newer field its default, which is right only for a record's own factories. */
    @Test
    void onlyUsersCallTheConstructorsOfEarlierReleases() {
        List<JavaCodeUnitAccess<?>> calls = records()
                .flatMap(type -> type.getConstructors().stream()
                        .filter(constructor -> constructor.getParameters().size()
                                < type.reflect().getRecordComponents().length))
                .<JavaCodeUnitAccess<?>>flatMap(constructor -> constructor.getAccessesToSelf().stream())
                .toList();

        assertThat(calls)
                .isNotEmpty()
                .filteredOn(call -> !isInOwnFactory(call))
                .extracting(JavaCodeUnitAccess::getDescription)
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("withMethods")
    void aWithMethodChangesOneFieldForEachArgument(Method with) throws ReflectiveOperationException {
        Object original = sample(with.getDeclaringClass(), 1);
        Object copy = with.invoke(original, samples(with.getGenericParameterTypes(), 2));

        var changed = new ArrayList<String>();
        for (RecordComponent field : with.getDeclaringClass().getRecordComponents()) {
            if (!field.getAccessor().invoke(original).equals(field.getAccessor().invoke(copy))) {
                changed.add(field.getName());
            }
        }
        assertThat(changed).hasSize(with.getParameterCount());
        if (changed.size() == 1) {
            assertThat("with" + changed.get(0)).startsWithIgnoringCase(with.getName());
        }
    }

    @Test
    void aCopyRefusesWhatTheConstructorWould() {
        assertThatNullPointerException().isThrownBy(() -> Job.of("a").withAfter(null));
    }

    static Stream<Method> withMethods() {
        return records()
                .flatMap(type -> Stream.of(type.reflect().getMethods()))
                .filter(method -> method.getName().startsWith("with"));
    }

    private static Stream<JavaClass> records() {
        return LayeringTest.PRODUCT.getPackage("io.flowshop.model").getClasses().stream()
                .filter(JavaClass::isRecord);
    }

    private static boolean isInOwnFactory(JavaCodeUnitAccess<?> call) {
        return call.getOriginOwner().equals(call.getTargetOwner())
                && (call.getOrigin().isConstructor()
                        || call.getOrigin().getModifiers().contains(JavaModifier.STATIC));
    }

    private static Object[] samples(Type[] types, int variant) throws ReflectiveOperationException {
        var values = new Object[types.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = sample(types[i], variant + 2 * i);
        }
        return values;
    }

    /** A value that is no field's default if the variant is odd, and differs from all those if it is even. */
    private static Object sample(Type type, int variant) throws ReflectiveOperationException {
        if (type instanceof ParameterizedType generic) {
            Object[] parts = samples(generic.getActualTypeArguments(), variant);
            return parts.length == 1 ? List.of(parts[0]) : Map.of(parts[0], parts[1]);
        }
        Class<?> raw = (Class<?>) type;
        if (raw.isRecord()) {
            RecordComponent[] fields = raw.getRecordComponents();
            return raw.getConstructor(
                            Stream.of(fields).map(RecordComponent::getType).toArray(Class<?>[]::new))
                    .newInstance(samples(
                            Stream.of(fields)
                                    .map(RecordComponent::getGenericType)
                                    .toArray(Type[]::new),
                            variant));
        }
        return raw.isEnum()
                ? raw.getEnumConstants()[variant % 2]
                : switch (raw.getSimpleName()) {
                    case "String" -> "text" + variant;
                    case "long", "Long" -> Long.valueOf(variant + 2);
                    case "int", "Integer" -> Integer.valueOf(variant + 2);
                    case "double", "Double" -> Double.valueOf(variant);
                    case "boolean" -> Boolean.valueOf(variant % 2 == 1);
                    case "Duration" -> Duration.ofSeconds(variant);
                    case "Instant" -> Instant.ofEpochSecond(variant);
                    case "LocalDate" -> LocalDate.ofEpochDay(variant);
                    case "LocalTime" -> LocalTime.ofSecondOfDay(variant);
                    case "ZoneId" -> ZoneOffset.ofTotalSeconds(variant);
                    default -> throw new AssertionError("Add a sample of " + raw);
                };
    }
}
