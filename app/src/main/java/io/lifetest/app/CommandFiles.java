package io.lifetest.app;

import io.lifetest.output.FileClaims;
import io.lifetest.output.OutputFile;
import io.lifetest.reports.ReportFormat;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.ParseResult;

/** Checks the files of every command before it runs. Each path on the command line is an input, unless it is marked as written. */
final class CommandFiles {
    private final Plugins plugins;
    private FileClaims claims = new FileClaims();

    CommandFiles(Plugins plugins) {
        this.plugins = plugins;
    }

    static Optional<WritesFiles> markOf(ArgSpec argument) {
        return argument.userObject() instanceof Field field
                ? Optional.ofNullable(field.getAnnotation(WritesFiles.class))
                : Optional.empty();
    }

    /** Starts afresh, since an engine runs many commands. */
    void check(ParseResult command) {
        claims = new FileClaims();
        for (ArgSpec argument : new LinkedHashSet<>(command.matchedArgs())) {
            Optional<WritesFiles> mark = markOf(argument);
            if (mark.isPresent()) {
                paths(argument.getValue())
                        .forEach(path -> writes(path, mark.get().value()));
                plugins.jars().forEach(claims::reads);
            } else {
                paths(argument.getValue()).map(ReadingFlags::source).forEach(claims::reads);
            }
        }
    }

    /** Returns those of the running command, which adds the files that its command line does not show. */
    FileClaims claims() {
        return claims;
    }

    private void writes(Path path, WritesFiles.Format written) {
        claims.writes(path);
        Optional<ReportFormat> format = switch (written) {
            case NAMED_BY_ENDING -> Optional.of(ReportFormat.of(path));
            case HTML -> Optional.of(ReportFormat.HTML);
            case CSV -> Optional.of(ReportFormat.CSV);
            case OTHER -> Optional.empty();
        };
        // Opening it shows a wrong ending, or a place that cannot be written, before any work.
        format.ifPresent(known -> new OutputFile(path, known.endings()));
    }

    private static Stream<Path> paths(@Nullable Object value) {
        Stream<?> values = value instanceof Collection<?> several
                ? several.stream()
                : value instanceof Optional<?> optional ? optional.stream() : Stream.ofNullable(value);
        return values.filter(Path.class::isInstance).map(Path.class::cast);
    }
}
