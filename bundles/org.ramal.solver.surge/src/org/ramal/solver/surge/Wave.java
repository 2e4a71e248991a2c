package org.ramal.solver.surge;

import static org.ramal.model.RamalPackage.Literals.NODE__GROUND;
import static org.ramal.model.RamalPackage.Literals.PIPE_TYPE__SURGE_FACTOR;
import static org.ramal.model.RamalPackage.Literals.PIPE_TYPE__WALL;
import static org.ramal.solver.surge.SurgeSolver.MESSAGES;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.ramal.core.key.PumpingKeys;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.solver.ChoiceParameter;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.NumberParameter;
import org.ramal.core.solver.Parameter;
import org.ramal.core.solver.SolverContext;
import org.ramal.hydraulics.Water;
import org.ramal.model.Pump;
import org.ramal.model.Well;
import org.ramal.model.field.Fields;
import org.ramal.model.graph.PipeTypes;
import org.ramal.solver.common.Route;
import org.ramal.solver.common.Shared;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** The pressure wave of a main: its speed, the time that the flow takes to stop, and the change of head. */
final class Wave {
    enum Method {
        MENDILUCE,
        JOUKOWSKY,
        TYPED_TIME,
        PER_STATION
    }

    enum HeadBasis {
        ABOVE_GROUND,
        TOTAL
    }

    private static final ChoiceParameter<Method> METHOD =
            new ChoiceParameter<>(MESSAGES, "surge.method", Method.MENDILUCE);
    private static final ChoiceParameter<HeadBasis> HEAD =
            new ChoiceParameter<>(MESSAGES, "surge.head", HeadBasis.ABOVE_GROUND);
    private static final NumberParameter TIME =
            new NumberParameter(MESSAGES, "surge.closing_time_s", "T", Unit.SECOND, "(0,3600]");
    private static final NumberParameter OWN_K =
            new NumberParameter(MESSAGES, "surge.mendiluce_k", "K_M", Unit.NONE, "[0.5,3]");
    private static final NumberParameter OWN_C =
            new NumberParameter(MESSAGES, "surge.mendiluce_c", "C_M", Unit.NONE, "[0,1]");
    static final List<Parameter<?>> PARAMETERS = List.of(METHOD, HEAD, TIME, OWN_K, OWN_C);

    private static final String RISE = "surge.rise_m";
    private static final String STOP_TIME = "surge.stop_time_s";
    private static final Unit HEAD_UNIT = Unit.METRE_OF_WATER;
    private static final Unit SPEED = Unit.METRE_PER_SECOND;
    private static final double G = Water.GRAVITY;

    private final SolverContext context;
    private final Route route;
    private final Method method;
    private final Figure length;
    private Figure celerity;
    private Figure velocity;
    private Figure instant;
    private Figure stopTime;
    private Figure stationK;

    /** @param trunk for a branch, the wave of the pump that is harshest on its main; else null */
    Wave(SolverContext context, Route route, List<MainPipe> pipes, Wave trunk) throws InputException {
        this.context = context;
        this.route = route;
        method = context.get(METHOD);
        length = MainPipe.sum(pipes, "surge.length_m", "L", MainPipe::length);
        combine(pipes);
        if (trunk != null) {
            // The trunk's wave enters a branch whole, however slow the branch's own water is.
            velocity = trunk.velocity.value() > velocity.value() ? trunk.velocity : velocity;
            instant = trunk.instant.value() > instant.value() ? trunk.instant : instant;
        }
        Figure period = context.derive("surge.period_s", "τ = 2 * L / a", Unit.SECOND, length, celerity);
        switch (method) {
            case JOUKOWSKY ->
                context.add(instant.named(RISE, MESSAGES.text(RISE)).noting(MESSAGES.text("joukowsky")));
            case TYPED_TIME ->
                rise(context.add(context.given(TIME).named(STOP_TIME, MESSAGES.text(STOP_TIME))), period);
            case MENDILUCE -> rise(trunk == null ? mendiluce() : context.add(trunk.stopTime), period);
            case PER_STATION -> perStationAtPump(pipes, route.delivery());
        }
    }

    private static Figure input(String key, String symbol, double value, Unit unit) {
        return Figure.of(key, MESSAGES.text(key), symbol, value, unit);
    }

    /** A main of several pipes acts as one with the same travel time and momentum. Its instant surge is the worst one's. */
    private void combine(List<MainPipe> pipes) throws InputException {
        Map<List<Object>, List<MainPipe>> runs = pipes.stream()
                .collect(Collectors.groupingBy(
                        pipe -> List.of(pipe.type(), pipe.bore().value()), LinkedHashMap::new, Collectors.toList()));
        List<Figure> terms = new ArrayList<>();
        StringJoiner times = new StringJoiner(" + ");
        StringJoiner momenta = new StringJoiner(" + ");
        for (List<MainPipe> run : runs.values()) {
            MainPipe first = run.get(0);
            int number = terms.size() / 3 + 1;
            String key = runs.size() == 1 ? "surge.celerity_ms" : "surge.run" + number + ".celerity_ms";
            celerity = context.add(Figure.derive(
                            key,
                            MESSAGES.text("celerity-of", PipeTypes.name(first.type())),
                            Shared.CELERITY,
                            SPEED,
                            context.given(first.type(), PIPE_TYPE__SURGE_FACTOR, "k"),
                            first.bore().named("surge.bore_mm", MESSAGES.text("surge.bore_mm")),
                            context.given(first.type(), PIPE_TYPE__WALL, "e"))
                    .noting(MESSAGES.text("allievi-celerity")));
            velocity = first.velocity().named("surge.velocity_ms", MESSAGES.text("surge.velocity_ms"));
            Figure surge = Figure.derive(
                    "surge.instant_m",
                    MESSAGES.text("surge.instant_m"),
                    Shared.JOUKOWSKY,
                    HEAD_UNIT,
                    celerity,
                    velocity);
            instant = instant == null || surge.value() > instant.value() ? surge : instant;
            Figure runLength = MainPipe.sum(run, "surge.length_m", "L_" + number, MainPipe::length);
            terms.addAll(List.of(runLength, celerity.as("a_" + number), velocity.as("V_" + number)));
            times.add("L_" + number + " / a_" + number);
            momenta.add("L_" + number + " * V_" + number);
        }
        if (runs.size() > 1) {
            terms.add(length);
            celerity =
                    context.derive("surge.celerity_ms", "a = L / (" + times + ")", SPEED, terms.toArray(Figure[]::new));
            velocity = context.derive(
                    "surge.mean_velocity_ms", "V = (" + momenta + ") / L", SPEED, terms.toArray(Figure[]::new));
        }
    }

    private Figure mendiluce() throws InputException {
        Pump pump = route.pump().orElseThrow();
        Figure head = context.figure(PumpingKeys.HEAD, pump).orElseThrow();
        if (pump.getFrom() instanceof Well well && context.get(HEAD) == HeadBasis.ABOVE_GROUND) {
            Figure source = context.figure(PumpingKeys.SOURCE_LEVEL, pump).orElseThrow();
            head = context.derive(
                    "surge.head_m",
                    "H_t = H_m - (z - z_s)",
                    HEAD_UNIT,
                    head,
                    context.given(well, NODE__GROUND, "z"),
                    source);
        }
        if (head.value() <= 0) {
            throw new InputException(Finding.input(MESSAGES, "stop-time-undefined", Fields.name(pump), head.shown())
                    .at(pump));
        }
        Figure c = context.isSet(OWN_C)
                ? context.given(OWN_C)
                : context.derive(
                        "surge.coefficient_c",
                        "C_M = max(0, min(1, 2 - 5 * H_t / L))",
                        Unit.NONE,
                        head.as("H_t"),
                        length);
        return context.add(Figure.derive(
                        STOP_TIME,
                        MESSAGES.text(STOP_TIME),
                        "T = C_M + K_M * L * V / (" + G + " * H_t)",
                        Unit.SECOND,
                        c,
                        coefficientK(),
                        length,
                        velocity,
                        head.as("H_t"))
                .noting(MESSAGES.text("mendiluce")));
    }

    private Figure coefficientK() throws InputException {
        if (context.isSet(OWN_K)) {
            return context.given(OWN_K);
        }
        double k = length.value() < 500 ? 2 : length.value() <= 1500 ? 1.5 : 1;
        return context.add(input("surge.coefficient_k", "K_M", k, Unit.NONE).noting(MESSAGES.text("k-table")));
    }

    private void rise(Figure time, Figure period) {
        stopTime = time;
        context.derive("surge.critical_length_m", "L_c = a * T / 2", Unit.METRE, celerity, time);
        Figure slow = Figure.derive(
                RISE, MESSAGES.text(RISE), "ΔH = 2 * L * V / (" + G + " * T)", HEAD_UNIT, length, velocity, time);
        Figure rise = slow.value() < instant.value() ? slow : instant.named(RISE, MESSAGES.text(RISE));
        context.add(rise.noting(MESSAGES.text(rise == slow ? "michaud" : "allievi", time.shown(), period.shown())));
    }

    private void perStationAtPump(List<MainPipe> pipes, Figure inlet) throws InputException {
        stationK = coefficientK();
        Figure friction = MainPipe.sum(pipes, "surge.friction_m", "h_f", MainPipe::friction);
        Figure ground = context.given(
                route.pump().map(Pump::getFrom).orElse(route.legs().get(0).from()), NODE__GROUND, "z");
        Figure head = context.derive("surge.local_head_m", "H_t = z_ch - z + h_f", HEAD_UNIT, inlet, ground, friction);
        Figure change = at(RISE, length.as("s"), head);
        context.add(change.derivation().orElseThrow().input("T").named(STOP_TIME, MESSAGES.text(STOP_TIME)));
        context.add(change.noting(METHOD.show(method)));
    }

    /**
     * The change of head at a station.
     *
     * @param remaining the distance s to the reservoir
     * @param localHead H, the static head there plus the friction that remains
     */
    Figure at(String key, Figure remaining, Figure localHead) throws InputException {
        Text label = MESSAGES.text(RISE);
        String michaud = "2 * s * V / (" + G + " * T)";
        if (method == Method.JOUKOWSKY) {
            return instant.named(key, label);
        }
        if (method != Method.PER_STATION) {
            return Figure.derive(
                    key,
                    label,
                    "ΔH = min(ΔH_J, " + michaud + ")",
                    HEAD_UNIT,
                    instant.as("ΔH_J"),
                    remaining,
                    velocity,
                    stopTime);
        }
        if (remaining.value() < 1e-9) {
            return Figure.of(key, label, "ΔH", 0, HEAD_UNIT);
        }
        if (localHead.value() <= 0) {
            throw new InputException(
                    Finding.input(MESSAGES, "stop-time-undefined", Fields.name(route.subject()), localHead.shown())
                            .at(route.subject()));
        }
        Figure time = Figure.derive(
                key + ".time",
                MESSAGES.text(STOP_TIME),
                "T = 1 + K_M * s * V / (" + G + " * H_t)",
                Unit.SECOND,
                stationK,
                remaining,
                velocity,
                localHead);
        return Figure.derive(key, label, "ΔH = " + michaud, HEAD_UNIT, remaining, velocity, time);
    }

    /** Of two pumps' waves, the one that stops sooner, or else the stronger. */
    Wave harsher(Wave other) {
        boolean sooner =
                stopTime != null ? other.stopTime.value() < stopTime.value() : other.instant.value() > instant.value();
        return sooner ? other : this;
    }

    Figure length() {
        return length;
    }

    /** How the envelope is made, in words. */
    Text description() {
        return MESSAGES.text(
                method == Method.JOUKOWSKY
                        ? "envelope.joukowsky"
                        : method == Method.PER_STATION ? "envelope.per-station" : "envelope.standard");
    }
}
