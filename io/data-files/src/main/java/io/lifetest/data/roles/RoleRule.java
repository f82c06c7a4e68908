package io.lifetest.data.roles;

import io.lifetest.api.InputException;
import io.lifetest.api.Message;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The one rule for the columns that the user gave no role. A column that plainly suits an empty role gets it. One that only
 * might, and would then change the fit, is refused with the options that settle it. Any other is left unused.
 */
final class RoleRule {
    private final Claims claims;
    private final DateEvidence dates;
    private final TimeEvidence times;
    private final AmountEvidence amounts;
    private final StatusEvidence statuses;
    private final boolean isDated;

    RoleRule(Claims claims) {
        this.claims = claims;
        this.dates = new DateEvidence(claims);
        this.times = new TimeEvidence(claims);
        this.amounts = new AmountEvidence(claims);
        this.statuses = new StatusEvidence(claims);
        this.isDated = dates.giveAges();
    }

    /**
     * Fills the roles that are plain.
     *
     * @throws InputException if two columns suit one equally well
     */
    void fill() {
        for (Role role : Role.values()) {
            List<Match> matches =
                    claims.free.stream().map(column -> match(role, column)).toList();
            Match best = matches.stream().max(Comparator.naturalOrder()).orElse(Match.NONE);
            if (best.compareTo(Match.POSSIBLE) <= 0) {
                continue;
            }
            List<Column> rivals = IntStream.range(0, matches.size())
                    .filter(i -> matches.get(i) == best)
                    .mapToObj(claims.free::get)
                    .toList();
            if (rivals.size() > 1) {
                throw tie(role, rivals);
            }
            Column column = rivals.get(0);
            claims.take(sensed(role, column), column);
        }
    }

    /**
     * Checks the columns that are still unused.
     *
     * @throws InputException if one could change the fit
     */
    void requireRestHarmless() {
        for (Column column : claims.free) {
            new Rewrites(claims).of(column).ifPresent(remedy -> {
                throw column.refusal(
                        "The column " + column.quoted() + " cannot be read as it stands; ",
                        remedy,
                        ". To leave it out, add ",
                        column.ignored(),
                        ".");
            });
        }
        boolean hasTimes = isDated || Role.TIMES.stream().anyMatch(claims::has);
        for (Role role : hasTimes ? List.of(Role.values()) : List.of(Role.TIME)) {
            for (Column column : claims.free) {
                if (match(role, column) != Match.NONE) {
                    throw column.refusal(
                            "The column " + column.quoted() + " is not used, but could change the fit; add ",
                            new Advice(claims, column).on(role),
                            ", or ",
                            column.ignored(),
                            " to leave it out.");
                }
            }
        }
    }

    private Match match(Role role, Column column) {
        // These two head most tables, and suit no other role.
        boolean isOtherwise = (role != Role.TIME && column.heading().equals("time"))
                || (role != Role.STATUS && column.heading().equals("status"));
        if (claims.has(role) || isOtherwise) {
            return Match.NONE;
        }
        return switch (role) {
            case START, END, EXIT -> isDated ? dates.date(role, column) : Match.NONE;
            case TIME -> times.time(column);
            case AT_RISK -> amounts.atRisk(column);
            case COUNT -> amounts.count(column);
            case WEIGHT -> amounts.weight(column);
            case REMOVED -> amounts.removed(column);
            case STATUS -> statuses.status(column);
            case CENSORED -> Match.NONE;
            case SURVIVORS -> times.survivors(column);
            case UPPER -> times.upper(column);
            case LOWER -> times.lower(column);
            case ENTRY -> isDated && dates.holdsDates(column, false) ? dates.entry(column) : times.entry(column);
            case CUTOFF -> times.cutoff(column);
        };
    }

    private static Role sensed(Role role, Column column) {
        return role == Role.STATUS && Outcome.ofOne(column).equals(Optional.of(Outcome.SURVIVED))
                ? Role.CENSORED
                : role;
    }

    private static InputException tie(Role role, List<Column> rivals) {
        if (ColumnNames.same(rivals.get(0).heading(), rivals.get(1).heading())) {
            return rivals.get(0)
                    .refusal("The column " + rivals.get(0).quoted() + " appears twice; remove or rename one.");
        }
        return InputException.of(
                "More than one column could be the " + role.title() + "; choose with ",
                Message.join(
                        " or ",
                        rivals.stream()
                                .map(column -> column.as(sensed(role, column)))
                                .toList()),
                ".");
    }
}
