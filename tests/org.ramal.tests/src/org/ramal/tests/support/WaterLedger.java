package org.ramal.tests.support;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.ramal.core.result.SystemResults;

/** What a generated scheme's water must come to, from what its generator knows and the handbook's rules alone. */
public final class WaterLedger {
    /** Four people a house, growing by 2 % for 20 years. */
    private static final double PEOPLE_PER_HOUSE = 4 * Math.pow(1.02, 20);

    private static final double K1 = 1.2;
    private static final double K2 = 1.5;
    private static final double CUBIC_METRES_A_DAY = 86.4;
    private static final double TOLERANCE = 1e-4;
    /** With this many hours of inflow, a third of the day covers the hourly swing. */
    private static final double LONG_INFLOW = 14;

    /** A zone, with all that takes water from it. */
    final class Account {
        /** The reservoirs, the tapping point or the pump that feed it. */
        final List<String> feeds = new ArrayList<>();
        /** The zones of boosters with no reservoir, which draw on its storage. */
        final List<Account> boosted = new ArrayList<>();
        /** The zones that store their own water. */
        final List<Account> passedOn = new ArrayList<>();
        /** Reservoirs with no zone that stand before its own, and count towards them. */
        final List<String> cisterns = new ArrayList<>();
        /** Its lots, or its metres of street where the demand goes by length. */
        double weight;
        /** The hours a day in which its reservoirs are filled; zero where it has none. */
        double inflowHours;

        /** The maximum day in L/s, as the two below. */
        double own() {
            return maxDay()
                    * weight
                    / accounts.stream().mapToDouble(each -> each.weight).sum();
        }

        double stored() {
            return own() + boosted.stream().mapToDouble(Account::own).sum();
        }

        double all() {
            return stored() + passedOn.stream().mapToDouble(Account::all).sum();
        }

        double maxHour() {
            return K2 * own();
        }

        /** In m³. */
        double dailyVolume() {
            return all() * CUBIC_METRES_A_DAY;
        }
    }

    private record Duty(DoubleSupplier flow, double hours) {}

    int houses;

    private final double perCapita;
    private final List<Account> accounts = new ArrayList<>();
    private final Map<String, Duty> duties = new LinkedHashMap<>();

    WaterLedger(double perCapita) {
        this.perCapita = perCapita;
    }

    Account open() {
        Account account = new Account();
        accounts.add(account);
        return account;
    }

    /** @param flow in L/s, known only once the scheme is whole */
    void expect(String pump, DoubleSupplier flow, double hours) {
        duties.put(pump, new Duty(flow, hours));
    }

    public int zones() {
        return (int) accounts.stream().filter(account -> account.weight > 0).count();
    }

    /** What feeds each zone, sorted. */
    public List<String> feeds() {
        return accounts.stream()
                .filter(account -> account.weight > 0)
                .map(account -> String.join(", ", account.feeds))
                .sorted()
                .toList();
    }

    private double maxDay() {
        return houses * PEOPLE_PER_HOUSE * perCapita * K1 / 86_400;
    }

    /** Each result that does not balance. */
    public List<String> faults(SystemResults results) {
        SchemeValues values = new SchemeValues(results);
        List<String> faults = new ArrayList<>();
        for (Account account : accounts) {
            if (account.weight > 0) {
                checkZone(account, values, faults);
            }
            if (account.inflowHours > 0) {
                checkStorage(account, values, faults);
            }
        }
        duties.forEach((pump, duty) -> {
            check(values, "pumping[id=" + pump + "].flow_lps", duty.flow().getAsDouble(), faults);
            check(values, "pumping[id=" + pump + "].daily_hours", duty.hours(), faults);
        });
        check(values, "treatment.daily_m3", maxDay() * CUBIC_METRES_A_DAY, faults);
        return faults;
    }

    private static void checkZone(Account account, SchemeValues values, List<String> faults) {
        String feed = String.join(", ", account.feeds);
        List<String> rows = values.ids("scheme.zones").stream()
                .map(id -> "scheme.zones[id=" + id + "].")
                .filter(row -> values.text(row + "feed").equals(feed))
                .toList();
        if (rows.size() == 1) {
            check(values, rows.get(0) + "max_day_lps", account.own(), faults);
            check(values, rows.get(0) + "max_hour_lps", account.maxHour(), faults);
        } else {
            faults.add(rows.size() + " zones are fed by " + feed);
        }
    }

    /** The swing of the hourly balance may ask for more than a third of the day, but never for more than passes in a day. */
    private static void checkStorage(Account account, SchemeValues values, List<String> faults) {
        double third = account.stored() * CUBIC_METRES_A_DAY / 3;
        double built = volume(account.feeds, values) + volume(account.cisterns, values);
        checkBetween("the volume of " + account.feeds, built, third, Double.POSITIVE_INFINITY, faults);
        if (account.cisterns.isEmpty()) {
            double required = account.feeds.stream()
                    .mapToDouble(id -> values.number("reservoir[id=" + id + "].required_m3"))
                    .sum();
            boolean swingIsCovered = account.inflowHours >= LONG_INFLOW && account.passedOn.isEmpty();
            checkBetween(
                    "the reserve of " + account.feeds,
                    required,
                    third,
                    swingIsCovered ? third : account.dailyVolume(),
                    faults);
        }
    }

    private static double volume(List<String> reservoirs, SchemeValues values) {
        return reservoirs.stream()
                .mapToDouble(id -> values.number("reservoir[id=" + id + "].volume_m3"))
                .sum();
    }

    private static void check(SchemeValues values, String key, double expected, List<String> faults) {
        checkBetween(key, values.number(key), expected, expected, faults);
    }

    private static void checkBetween(String what, double found, double least, double most, List<String> faults) {
        if (!(found >= least * (1 - TOLERANCE) && found <= most * (1 + TOLERANCE))) {
            String wanted = least == most ? "%.4f" : "%.4f to %.4f";
            faults.add(String.format(Locale.ROOT, "%s is %.4f, not " + wanted, what, found, least, most));
        }
    }
}
