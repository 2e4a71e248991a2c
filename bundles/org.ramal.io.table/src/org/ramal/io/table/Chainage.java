package org.ramal.io.table;

import static org.ramal.io.table.TableImporter.MESSAGES;
import static org.ramal.model.RamalPackage.Literals.STATION__DISTANCE;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ramal.core.exchange.Importer;
import org.ramal.edit.sheet.Delimited;
import org.ramal.text.Unit;
import org.ramal.text.UserException;

/** The distances along a profile: from stations with their fractions, from running distances, or from partial ones. */
final class Chainage {
    private static final Pattern STATION = Pattern.compile(
            "(?i)(?:(?:estaca|est|e|km)[-.]?\\s*)?(\\d{1,6})?(?:[.,]0{1,2})?\\s*(?:\\+\\s*(\\d{1,3}(?:[.,]\\d+)?)\\s*m?)?");
    private static final Pattern KILOMETRES = Pattern.compile(".*\\+\\s*\\d{3}([.,]\\d+)?");
    private static final Pattern STATED_LENGTH = Pattern.compile(
            "\\b(?:estacas?|estaqueamento) (?:de |a cada |de \\d+ em )?(10|20|25|50|100) ?(?:m|metros)\\b");
    private static final int STATION_METRES = 20;

    /** Two columns may differ by their rounding. */
    private static final double SAME = 0.51;

    private final Records records;
    private final Header header;
    private final int stationMetres;
    private final int east;
    private final int north;
    private int wholeStation = -1;
    private Delimited.Line before;
    private double reached;
    private boolean warned;
    private boolean misplaced;

    Chainage(Records records) {
        this.records = records;
        header = records.header;
        east = titled(Meaning.X);
        north = titled(Meaning.Y);
        Meaning written = header.has(Meaning.STATION) ? Meaning.STATION : Meaning.DISTANCE;
        boolean kilometres = records.rows.stream()
                        .allMatch(row ->
                                KILOMETRES.matcher(records.words(row, written)).matches())
                && records.rows.stream()
                        .anyMatch(row -> !records.words(row, written).matches(".*\\+\\s*0[01].*"));
        Matcher stated = STATED_LENGTH.matcher(records.heading());
        stationMetres = kilometres ? 1000 : stated.find() ? Integer.parseInt(stated.group(1)) : STATION_METRES;
        if (kilometres) {
            records.note("stations-kilometres");
        } else if (written == Meaning.STATION && stationMetres != STATION_METRES) {
            records.warn("stations-stated", stationMetres);
        }
        if (written == Meaning.STATION && looksLikeMetres()) {
            records.warn("stations-sparse", stationMetres, header.column(Meaning.STATION) + 1);
        }
    }

    /** Such as 0, 20, 40 under the title of stations. */
    private boolean looksLikeMetres() {
        double[] values = records.rows.stream()
                .mapToDouble(row -> Records.roughly(records.words(row, Meaning.STATION)))
                .toArray();
        return values.length > 2
                && 2
                                * IntStream.range(1, values.length)
                                        .filter(at -> values[at] - values[at - 1] >= 10)
                                        .count()
                        >= values.length;
    }

    /** In metres. Rows come in their order. */
    double next(Delimited.Line row) throws UserException {
        Meaning meaning = Stream.of(Meaning.DISTANCE, Meaning.STATION)
                .filter(header::has)
                .findFirst()
                .orElse(Meaning.PARTIAL_DISTANCE);
        double distance = switch (meaning) {
            case DISTANCE -> running(row);
            case STATION -> station(row, meaning);
            default -> summed(row);
        };
        if (meaning == Meaning.STATION && header.has(Meaning.PARTIAL_DISTANCE) && before != null) {
            checkPartial(row, distance - reached);
        }
        if (before != null && distance <= reached) {
            throw records.refusal(row, meaning, MESSAGES.text("not-rising"));
        }
        if (before != null) {
            checkPlaces(row, distance - reached);
        }
        before = row;
        reached = distance;
        return distance;
    }

    /** A route may bend between two points, but it is never shorter than the straight line, and seldom twice as long. */
    private void checkPlaces(Delimited.Line row, double step) {
        if (misplaced || east < 0 || north < 0) {
            return;
        }
        double x = Records.roughly(row.cell(east));
        double y = Records.roughly(row.cell(north));
        double chord = Math.hypot(x - Records.roughly(before.cell(east)), y - Records.roughly(before.cell(north)));
        misplaced = (Positions.isUtm(x, y) || Positions.isUtm(y, x))
                && (chord > 1.02 * step + 1.5 || 2 * chord < step - 1.5);
        if (misplaced) {
            records.warn("stations-misplaced", row.number(), Unit.METRE.show(step), Unit.METRE.show(chord));
        }
    }

    /** A profile does not read its coordinates, so the header has dropped their meanings. */
    private int titled(Meaning meaning) {
        return IntStream.range(0, header.titles().size())
                .filter(column -> Meaning.of(header.title(column)).orElse(null) == meaning)
                .findFirst()
                .orElse(-1);
    }

    private double running(Delimited.Line row) throws UserException {
        double distance = records.required(row, Meaning.DISTANCE).indexOf('+') > 0
                ? station(row, Meaning.DISTANCE)
                : records.requiredNumber(row, Meaning.DISTANCE, STATION__DISTANCE);
        Matcher station = STATION.matcher(records.words(row, Meaning.STATION));
        if (!warned && station.matches() && station.group(1) != null) {
            double past = distance - (double) stationMetres * Integer.parseInt(station.group(1));
            warned = past < -SAME || past > stationMetres;
            if (warned) {
                records.warn("stations-differ", row.number(), station.group(), Unit.METRE.show(distance));
            }
        }
        return distance;
    }

    /** A partial distance stands on the row where it ends, or, when the first row has one, where it starts. */
    private Double partial(Delimited.Line row) throws UserException {
        Double first = records.number(records.rows.get(0), Meaning.PARTIAL_DISTANCE, STATION__DISTANCE);
        return records.number(first != null && first > 0 ? before : row, Meaning.PARTIAL_DISTANCE, STATION__DISTANCE);
    }

    private double summed(Delimited.Line row) throws UserException {
        if (before == null) {
            Delimited.Line last = records.rows.get(records.rows.size() - 1);
            if (Records.roughly(records.words(row, Meaning.PARTIAL_DISTANCE)) > 0
                    && Records.roughly(records.words(last, Meaning.PARTIAL_DISTANCE)) > 0) {
                throw records.refusal(row, Meaning.PARTIAL_DISTANCE, MESSAGES.text("partial-unclear"));
            }
            return 0;
        }
        return BigDecimal.valueOf(reached)
                .add(BigDecimal.valueOf(Objects.requireNonNullElse(partial(row), 0.0)))
                .doubleValue();
    }

    private void checkPartial(Delimited.Line row, double step) throws UserException {
        Double partial = partial(row);
        if (partial != null && Math.abs(partial - step) > SAME) {
            throw new Importer.Undecided(records.refusal(
                            row,
                            Meaning.PARTIAL_DISTANCE,
                            MESSAGES.text(
                                    "partial-differs",
                                    Unit.METRE.show(step),
                                    header.column(Meaning.PARTIAL_DISTANCE) + 1))
                    .text());
        }
    }

    /** A field book leaves the whole station out where it is that of the row before. */
    private double station(Delimited.Line row, Meaning meaning) throws UserException {
        String fraction = records.words(row, Meaning.FRACTION).replaceFirst("^(\\+\\s*|-$)", "");
        String cell = fraction.isEmpty() ? records.required(row, meaning) : records.words(row, meaning);
        boolean nothingToAdd = fraction.isEmpty() || cell.matches(".*\\+\\s*\\d.*") && Records.roughly(fraction) == 0;
        String whole =
                nothingToAdd ? cell.replaceFirst("\\s*\\+$", "") : cell.replaceFirst("\\s*\\+$", "") + "+" + fraction;
        Matcher station = STATION.matcher(whole);
        boolean valid =
                station.matches() && (station.group(1) != null || wholeStation >= 0 && station.group(2) != null);
        BigDecimal rest = valid && station.group(2) != null
                ? new BigDecimal(station.group(2).replace(',', '.'))
                : BigDecimal.ZERO;
        if (!valid || rest.doubleValue() >= stationMetres) {
            throw records.refusal(row, meaning, MESSAGES.text("not-a-station", whole, stationMetres));
        }
        wholeStation = station.group(1) == null ? wholeStation : Integer.parseInt(station.group(1));
        return rest.add(BigDecimal.valueOf((long) stationMetres * wholeStation)).doubleValue();
    }
}
