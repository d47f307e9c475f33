package org.fairsplit.platform;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.fairsplit.language.LocalText;
import org.fairsplit.language.LocalTexts;
import org.fairsplit.language.Words;
import org.fairsplit.tally.Message;
import org.jspecify.annotations.Nullable;

/** Reads a row as a record, each component from the column of its name in snake case, or as the value of its one column. */
final class RowMapping {
    private interface Column {
        @Nullable
        Object read(ResultSet row) throws SQLException;
    }

    private RowMapping() {}

    /** The columns are looked up once, in the first row. */
    static <T> Sql.RowReader<T> of(Class<T> type, ResultSet first) throws SQLException {
        Column whole = isRow(type) ? record(type, first) : value(type, 1);
        return row -> type.cast(Objects.requireNonNull(whole.read(row), "The row's one column is null"));
    }

    private static boolean isRow(Class<?> type) {
        return type.isRecord() && type != LocalText.class && type != Message.class;
    }

    /** A component that is a record itself is read from the same row. */
    private static Column record(Class<?> type, ResultSet first) throws SQLException {
        List<Column> columns = new ArrayList<>();
        for (RecordComponent component : type.getRecordComponents()) {
            String name = component.getName().replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT);
            columns.add(
                    isRow(component.getType())
                            ? record(component.getType(), first)
                            : value(component.getType(), first.findColumn(name)));
        }
        Constructor<?> constructor = constructorOf(type);
        return row -> {
            @Nullable Object[] values = new Object[columns.size()];
            for (int i = 0; i < values.length; i++) {
                values[i] = columns.get(i).read(row);
            }
            try {
                return constructor.newInstance(values);
            } catch (ReflectiveOperationException | IllegalArgumentException e) {
                throw new IllegalStateException("A row does not fit " + type.getName(), e);
            }
        };
    }

    private static Constructor<?> constructorOf(Class<?> type) {
        try {
            Constructor<?> canonical = type.getDeclaredConstructor(Arrays.stream(type.getRecordComponents())
                    .map(RecordComponent::getType)
                    .toArray(Class<?>[]::new));
            canonical.setAccessible(true);
            return canonical;
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Column value(Class<?> type, int index) {
        return row -> {
            Object value = type == Instant.class ? row.getObject(index, OffsetDateTime.class) : row.getObject(index);
            return value == null ? null : convert(value, type);
        };
    }

    private static Object convert(Object value, Class<?> type) throws SQLException {
        if (value instanceof Number number && type != String.class) {
            if (type == int.class || type == Integer.class) {
                return Math.toIntExact(number.longValue());
            }
            return type == double.class || type == Double.class
                    ? (Object) number.doubleValue()
                    : (Object) number.longValue();
        }
        if (value instanceof OffsetDateTime time) {
            return time.toInstant();
        }
        if (value instanceof java.sql.Array array) {
            return List.of((Object[]) array.getArray());
        }
        if (value instanceof Boolean || value instanceof byte[]) {
            return value;
        }
        String text = value.toString();
        if (type.isEnum()) {
            return Arrays.stream(type.getEnumConstants())
                    .filter(constant -> ((Enum<?>) constant).name().equals(text))
                    .findFirst()
                    .orElseThrow();
        }
        return type == LocalText.class
                ? LocalTexts.fromJson(text)
                : type == Message.class ? Words.fromStored(text) : text;
    }
}
