package io.lifetest.data.dates;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;

/** A date, perhaps with a clock time. One with a time zone is held as in UTC. */
public record Timestamp(LocalDateTime time, boolean hasClock) {
    private static final double MILLISECONDS_A_DAY = 86_400_000;

    /** Returns the days since an earlier moment. A bare date lasts its whole day, so it does not precede a time on that day. */
    public double daysSince(Timestamp start) {
        double days = (double) ChronoUnit.MILLIS.between(start.time, time) / MILLISECONDS_A_DAY;
        return days < 0 && days > -1 && !hasClock ? 0 : days;
    }

    public LocalDate day() {
        return time.toLocalDate();
    }

    @Override
    public String toString() {
        return time.equals(day().atStartOfDay()) ? day().toString() : time.toString();
    }
}
