package io.lifetest.requests;

import io.lifetest.data.DataFile;
import io.lifetest.data.table.Decimal;
import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.apiguardian.api.API;

/** What an option's values are, and so how an interface reads them and offers them. */
@API(status = API.Status.EXPERIMENTAL)
public enum ValueType {
    SWITCH(Boolean.class, "true or false"),
    TEXT(String.class, "text"),
    /** One NAME=VALUE, whose value is a spec or a name. */
    ASSIGNMENT(String.class, "NAME=VALUE"),
    /** Several that belong together, whose values are numbers or levels. */
    ASSIGNMENTS(String.class, "NAME=VALUE,..."),
    NUMBER(Double.class, "a number"),
    NUMBER_OR_INFINITY(Double.class, "a number"),
    COUNT(Integer.class, "a whole number up to " + Integer.MAX_VALUE),
    WHOLE(Long.class, "a whole number"),
    DATA(DataFile.class, "a file or a table"),
    DOCUMENT(Document.class, "a file"),
    PATH(Path.class, "a path");

    private final Class<?> javaType;
    private final String form;

    ValueType(Class<?> javaType, String form) {
        this.javaType = javaType;
        this.form = form;
    }

    /** Completes "it must be …". */
    public String form() {
        return form;
    }

    boolean holds(Object value) {
        return javaType.isInstance(value)
                && !(value instanceof Double number && (number.isNaN() || (this == NUMBER && number.isInfinite())));
    }

    /** Gives nothing for a text of another form. */
    Optional<?> parse(String text) {
        try {
            return switch (this) {
                case SWITCH ->
                    Optional.of(Boolean.valueOf(text)).filter(truth -> text.equalsIgnoreCase(truth.toString()));
                case TEXT, ASSIGNMENT, ASSIGNMENTS -> Optional.of(text);
                case NUMBER, NUMBER_OR_INFINITY ->
                    text.matches("-?infinity")
                            ? Optional.of(Double.valueOf(text.replace("inf", "Inf")))
                            : Decimal.parse(text).stream().boxed().findAny();
                case COUNT -> Optional.of(new BigDecimal(text).intValueExact());
                case WHOLE -> Optional.of(new BigDecimal(text).longValueExact());
                case DATA -> Optional.of(DataFile.at(Path.of(text)));
                case DOCUMENT -> Optional.of(Document.at(Path.of(text)));
                case PATH -> Optional.of(Path.of(text));
            };
        } catch (NumberFormatException | ArithmeticException | InvalidPathException malformed) {
            return Optional.empty();
        }
    }
}
