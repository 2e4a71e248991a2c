package org.ramal.solver.common;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ramal.core.result.Chart;
import org.ramal.core.result.Table;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.PipeType;
import org.ramal.model.graph.Measures;
import org.ramal.text.Numbers;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** The ground and the heads along a chain of pipes that no pump's wave formula covers, as a table of stations and a chart. */
public final class GradeProfile {
    private static final Unit PRESSURE = Unit.METRE_OF_WATER;

    /**
     * What is known of one pipe, as levels. The working head falls in a straight line.
     *
     * @param type null for a pipe that is in no catalogue
     * @param highest the head that its class must hold
     */
    public record Part(Leg leg, PipeType type, double startHead, double endHead, double still, double highest) {}

    private final List<Part> parts;
    private final MainProfile profile;
    private final List<MainProfile.Place> places;

    public GradeProfile(SolverContext context, List<Part> parts) throws InputException {
        this.parts = parts;
        profile = new MainProfile(context, parts.stream().map(Part::leg).toList());
        List<MainProfile.Place> all = profile.places();
        // A node between two pipes is shown once, with the pipe that starts there.
        places = IntStream.range(0, all.size())
                .filter(row -> row == all.size() - 1
                        || all.get(row + 1).distance() - all.get(row).distance() > 1e-6)
                .mapToObj(all::get)
                .toList();
    }

    public MainProfile ground() {
        return profile;
    }

    private Part part(int row) {
        return parts.get(places.get(row).pipe());
    }

    private double working(int row) {
        MainProfile.Place place = places.get(row);
        Part part = part(row);
        double share = (place.distance() - profile.start(place.pipe()))
                / Measures.length(part.leg().pipe());
        return part.startHead() + share * (part.endHead() - part.startHead());
    }

    private double rating(int row) {
        return part(row).type() == null
                ? Double.NaN
                : Measures.orNaN(part(row).type().getRating());
    }

    /** The table under a key, with the columns that the surge's stations have too. */
    public Table stations(String key) {
        Rows rows = new Rows(Shared.MESSAGES, key, places.size(), String::valueOf);
        IntToDoubleFunction ground = row -> places.get(row).ground();
        return new Table(
                key,
                Shared.MESSAGES.text("stations"),
                List.of(
                        rows.words(
                                "station",
                                row -> locale -> Numbers.station(places.get(row).distance(), locale)),
                        rows.names("pipe_id", row -> part(row).leg().pipe().getId()),
                        rows.numbers(
                                "distance_m", Unit.METRE, row -> places.get(row).distance()),
                        rows.numbers("ground_m", Unit.METRE, ground),
                        rows.numbers("head_m", Unit.METRE, this::working),
                        rows.numbers("working_pressure_m", PRESSURE, row -> working(row) - ground.applyAsDouble(row)),
                        rows.numbers(
                                "static_pressure_m", PRESSURE, row -> part(row).still() - ground.applyAsDouble(row)),
                        rows.numbers(
                                        "max_pressure_m",
                                        PRESSURE,
                                        row -> part(row).highest() - ground.applyAsDouble(row))
                                .flagging(row ->
                                        Limits.exceeds(part(row).highest() - ground.applyAsDouble(row), rating(row))),
                        rows.numbers("rating_m", PRESSURE.withDecimals(0), this::rating)
                                .withGaps()));
    }

    /** Empty where too little of the ground is known. */
    public Optional<Chart> chart() {
        if (places.size() < 2) {
            return Optional.empty();
        }
        List<Chart.Series> series = new ArrayList<>(List.of(
                series("ground", Chart.Look.GROUND, row -> places.get(row).ground()),
                series("working", Chart.Look.SOLID, this::working),
                series("highest", Chart.Look.SOLID, row -> part(row).highest()),
                series("static", Chart.Look.DASHED, row -> part(row).still())));
        if (IntStream.range(0, places.size()).noneMatch(row -> Double.isNaN(rating(row)))) {
            series.add(
                    series("rating", Chart.Look.DASHED, row -> places.get(row).ground() + rating(row)));
        }
        Text title = Shared.MESSAGES.text(
                "profile",
                parts.get(0).leg().from().getId(),
                parts.get(parts.size() - 1).leg().to().getId());
        return Optional.of(new Chart(
                title,
                new Chart.Axis(Shared.MESSAGES.text("column.distance_m"), Unit.METRE),
                new Chart.Axis(Shared.MESSAGES.text("profile.level"), Unit.METRE),
                series));
    }

    private Chart.Series series(String name, Chart.Look look, IntToDoubleFunction level) {
        return new Chart.Series(
                Shared.MESSAGES.text("profile." + name),
                look,
                places.stream().mapToDouble(MainProfile.Place::distance).toArray(),
                IntStream.range(0, places.size()).mapToDouble(level).toArray());
    }
}
