package io.lifetest.requests;

import io.lifetest.api.InputException;
import io.lifetest.api.Monitor;
import io.lifetest.data.Recording;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apiguardian.api.API;

/** One result for each value of a column, in the file's order. */
@API(status = API.Status.EXPERIMENTAL)
public record Groups<R>(String column, List<Group<R>> groups) {
    /** The result for some rows, or else why they could not be used. */
    public record Group<R>(Recording rows, Optional<R> result, Optional<InputException> refusal) {
        /** Analyses the rows. A fault in them is kept as the refusal, but one in the options is thrown. */
        public static <R> Group<R> of(Recording rows, Function<Recording, R> analysis) {
            if (rows.refusal().isPresent()) {
                return new Group<>(rows, Optional.empty(), rows.refusal());
            }
            try {
                return new Group<>(rows, Optional.of(analysis.apply(rows)), Optional.empty());
            } catch (InputException fault) {
                if (!fault.isAboutData()) {
                    throw fault;
                }
                return new Group<>(rows, Optional.empty(), Optional.of(rows.place(fault)));
            }
        }

        public <S> Group<S> map(Function<R, S> change) {
            return new Group<>(rows, result.map(change), refusal);
        }
    }

    public Groups {
        groups = List.copyOf(groups);
    }

    /** Analyses the groups in parallel. */
    public static <R> Groups<R> of(
            String column, List<Recording> recordings, Function<Recording, R> analysis, Monitor monitor) {
        Runnable count = monitor.counting("groups", recordings.size());
        return new Groups<>(
                column,
                recordings.parallelStream()
                        .map(rows -> {
                            Group<R> group = Group.of(rows, analysis);
                            count.run();
                            return group;
                        })
                        .toList());
    }

    public <S> Groups<S> map(Function<R, S> change) {
        return new Groups<>(
                column, groups.stream().map(group -> group.map(change)).toList());
    }
}
