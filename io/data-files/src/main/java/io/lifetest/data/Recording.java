package io.lifetest.data;

import io.lifetest.api.InputException;
import io.lifetest.api.Place;
import io.lifetest.api.Warning;
import io.lifetest.api.catalog.Catalog;
import io.lifetest.api.data.Conditions;
import io.lifetest.api.data.Legend;
import io.lifetest.api.data.Observation;
import io.lifetest.api.data.Sample;
import io.lifetest.api.plan.CensorsRecords;
import io.lifetest.api.plan.GroupPlans;
import io.lifetest.api.plan.TestPlan;
import io.lifetest.data.roles.CauseReader;
import io.lifetest.data.roles.ConditionReader;
import io.lifetest.data.roles.DataWarning;
import io.lifetest.data.roles.RowContent;
import io.lifetest.data.table.Row;
import io.lifetest.data.warranty.Calendar;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** The rows of a file, or of one group in it, as they were written and before any plan is applied. */
@API(status = API.Status.EXPERIMENTAL)
public final class Recording {
    private static final Warning FRACTIONAL_WEIGHTS = DataWarning.FRACTIONAL_WEIGHTS.of(
            "Standard errors, intervals and criteria take a weight as that many units, so they change with the weights'"
                    + " scale; they are not those of a survey design.");

    private final Place file;
    private final String group;
    private final Sample sample;
    private final Conditions conditions;
    private final List<String> causes;
    private final String reading;
    private final double removed;
    private final LineIndex lines;
    private final Optional<String> timeUnit;
    private final Optional<Calendar> calendar;
    private final List<Warning> warnings;
    private final Optional<InputException> fault;

    private Recording(Builder builder, String reading, List<Warning> ofFile, Optional<CauseReader> causeReader) {
        this.reading = reading;
        file = builder.file;
        group = builder.group;
        Sample read = builder.sample.build();
        causes = causeReader.map(CauseReader::names).orElse(List.of());
        conditions = builder.conditions.build();
        sample = causeReader
                .map(reader -> reader.inOrderOfNames(read))
                .orElse(read)
                .withLegend(new Legend(Optional.of(conditions), causes));
        removed = builder.removed;
        lines = builder.lines;
        timeUnit = builder.timeUnit;
        calendar = builder.calendar;
        warnings = Stream.concat(
                        ofFile.stream(), Stream.of(FRACTIONAL_WEIGHTS).filter(any -> !sample.hasWholeWeights()))
                .map(warning -> warning.at(warning.place().within(file)))
                .toList();
        fault = builder.fault;
    }

    /** Completes the rows by the plan that the user named, or else notes any that they imply. */
    public DataSet under(Optional<TestPlan> named, Catalog catalog) {
        return named.isPresent()
                ? new DataSet(this, GroupPlans.complete(named.get(), sample, conditions::describe), named, false)
                : new DataSet(this, sample, ImpliedPlan.of(sample, removed).map(catalog::plan), true);
    }

    /** Returns the sample that a plan would have made of these complete lifetimes, with its withdrawals drawn from a seed. */
    @API(status = API.Status.EXPERIMENTAL)
    public DataSet censored(TestPlan plan, long seed) {
        return new DataSet(
                this, CensorsRecords.under(plan, sample, new SplittableRandom(seed)), Optional.of(plan), false);
    }

    /** Takes the rows as the whole test, and notes any plan that they imply. */
    public DataSet asRecorded(Catalog catalog) {
        return under(Optional.empty(), catalog);
    }

    /** Returns the rows as they were written. */
    public Sample sample() {
        return sample;
    }

    /** Returns what the rows' groups stand for, if they were read {@link ReadingOptions#withConditions with conditions}. */
    public Conditions conditions() {
        return conditions;
    }

    /** Returns the names of causes 1, 2 and so on in the whole file, if it was read {@link ReadingOptions#withCauses with causes}. */
    @API(status = API.Status.EXPERIMENTAL)
    public List<String> causes() {
        return causes;
    }

    /** Returns what the times are counted in, such as "hours", if the file shows it. Dates give days. */
    public Optional<String> timeUnit() {
        return timeUnit;
    }

    /** Names a period after the end of a warranty table, counted from 1, if its columns are periods of the calendar. */
    public Optional<String> comingPeriod(long ahead) {
        return calendar.map(known -> known.coming().apply(ahead));
    }

    /** Says how the file was understood. */
    public String reading() {
        return reading;
    }

    public String group() {
        return group;
    }

    /** Returns what was wrong with the group's first unreadable row, if it has one. */
    public Optional<String> fault() {
        return fault.map(InputException::getMessage);
    }

    /** Returns the same with its place and its remedies. */
    @API(status = API.Status.EXPERIMENTAL)
    public Optional<InputException> refusal() {
        return fault;
    }

    /** Puts this file in front of a fault in the data, with the line if one time is to blame. */
    public InputException place(InputException found) {
        if (!found.isAboutData()) {
            return found;
        }
        OptionalLong line = found.time().isPresent() ? lines.find(found.time().getAsDouble()) : OptionalLong.empty();
        return found.in(file.atLine(line.orElse(0)));
    }

    @Override
    public String toString() {
        return file + (group.isEmpty() ? "" : ", group " + group) + ": " + sample;
    }

    public String file() {
        return file.source();
    }

    List<Warning> warnings() {
        return warnings;
    }

    static final class Builder {
        private final Place file;
        private final String group;
        private final Sample.Builder sample = Sample.builder();
        private final LineIndex lines = new LineIndex();
        private final Optional<ConditionReader> reader;
        private final Conditions.Builder conditions;
        private double removed;
        private Optional<String> timeUnit = Optional.empty();
        private Optional<Calendar> calendar = Optional.empty();
        private Optional<InputException> fault = Optional.empty();

        Builder(Place file, String group, Optional<ConditionReader> reader) {
            this.file = file;
            this.group = group;
            this.reader = reader;
            this.conditions = reader.map(ConditionReader::newTable).orElseGet(() -> Conditions.builder(List.of()));
        }

        void add(RowContent content, Row row) {
            // A row of no units must not leave an empty level.
            int level = reader.isPresent() && content.main().weight() + content.removed() > 0
                    ? reader.get().read(row, conditions)
                    : 0;
            if (level > 0) {
                conditions.lastsUntil(level, content.time());
            }
            sample.add(level == 0 ? content.main() : content.main().inGroup(level));
            if (content.removed() > 0) {
                sample.add(content.withdrawn().inGroup(level));
                removed += content.removed();
            }
            lines.add(content.time(), row.line());
        }

        Builder timedIn(Optional<String> unit, Optional<Calendar> periods) {
            timeUnit = unit;
            calendar = periods;
            return this;
        }

        void add(Observation units) {
            sample.add(units);
        }

        void spoil(InputException unreadable, long line) {
            fault = fault.or(() -> Optional.of(unreadable.in(file.atLine(line))));
        }

        Recording build(String reading, List<Warning> warnings, Optional<CauseReader> causes) {
            return new Recording(this, reading, warnings, causes);
        }
    }
}
