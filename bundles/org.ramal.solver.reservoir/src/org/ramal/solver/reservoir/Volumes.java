package org.ramal.solver.reservoir;

import static org.ramal.model.RamalPackage.Literals.RESERVOIR__DIAMETER;
import static org.ramal.model.RamalPackage.Literals.RESERVOIR__VOLUME;
import static org.ramal.solver.reservoir.ReservoirParameters.MESSAGES;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.ramal.core.key.BalanceKeys;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Paragraph;
import org.ramal.core.solver.InputException;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.Reservoir;
import org.ramal.model.scheme.Storage;
import org.ramal.solver.common.Givens;
import org.ramal.solver.common.Limits;
import org.ramal.solver.common.Shared;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** The volume of each reservoir: the adopted one, or else one that covers its reserve and the swing of its day. */
final class Volumes {
    private static final String KEY = "reservoir.volume_m3";
    private static final Unit VOLUME = Unit.CUBIC_METRE;

    private final SolverContext context;
    private final Map<Storage, Reserve> reserves;
    private final Map<Reservoir, Figure> volumes = new HashMap<>();
    /** The reserves in which the day's swing asked for more than the rule did. */
    private final Set<Reserve> enlarged = new HashSet<>();

    Volumes(SolverContext context) throws InputException {
        this.context = context;
        reserves = Reserve.all(context);
    }

    private List<Reserve> distinct() {
        return reserves.values().stream().distinct().toList();
    }

    /** The system's total. */
    void addRequired() throws InputException {
        for (Storage storage : context.scheme().storages()) {
            FireReserve.of(context, List.of(storage)).ifPresent(context::print);
        }
        List<Figure> terms = distinct().stream()
                .filter(reserve -> reserve.required != null)
                .map(reserve -> reserve.required.named(
                        reserve.required.key(),
                        MESSAGES.text(
                                "required-of",
                                Text.listing(reserve.reservoirs.stream()
                                        .map(Reservoir::getId)
                                        .toList()))))
                .toList();
        if (!terms.isEmpty()) {
            Figure total = Shared.total(
                    "reservoir.required_m3",
                    MESSAGES.text(terms.size() == 1 ? "reservoir.required_m3" : "required-in-all"),
                    "V_n",
                    VOLUME,
                    terms);
            context.add(total);
        }
    }

    /** Adds a reservoir's steps to its section. */
    Optional<Figure> add(Reservoir reservoir) throws InputException {
        Storage storage = context.scheme().storageOf(reservoir);
        Reserve reserve = reserves.get(storage);
        if (reserve.required != null && context.graph().all(Reservoir.class).size() > 1) {
            addOwnRequired(storage, reserve);
        }
        if (reservoir.getVolume() != null) {
            volumes.put(
                    reservoir,
                    context.add(
                            context.given(reservoir, RESERVOIR__VOLUME, "V_a").named(KEY, MESSAGES.text(KEY))));
        } else if (reserve.required != null) {
            volumes.put(reservoir, context.add(byArea(reservoir, storage, automatic(reservoir, storage, reserve))));
        }
        return Optional.ofNullable(volumes.get(reservoir));
    }

    private void addOwnRequired(Storage storage, Reserve reserve) {
        String key = "reservoir.required_m3";
        if (reserve.reservoirs.size() > 1) {
            context.add(new Paragraph(MESSAGES.text(
                    "counted-together",
                    Text.listing(
                            reserve.reservoirs.stream().map(Reservoir::getId).toList()))));
        }
        if (storage != reserve.owner || !reserve.isNeeded()) {
            context.publish(Figure.of(key, MESSAGES.text(key), "V_n", 0, VOLUME));
        } else if (storage.reservoirs().size() == 1) {
            context.add(reserve.required);
        } else {
            context.print(reserve.required);
            context.publish(Figure.derive(
                    key,
                    MESSAGES.text(key),
                    "V_i = V_n / n_res",
                    VOLUME,
                    reserve.required,
                    count(storage.lead(), "group_count", storage.reservoirs().size())));
        }
    }

    private static Figure count(Reservoir lead, String name, long count) {
        return Figure.of(
                "reservoir[id=" + lead.getId() + "]." + name,
                MESSAGES.text("reservoir." + name),
                "n_res",
                count,
                Unit.COUNT);
    }

    /** Rounds up a need, less what is adopted among some reservoirs, and shares it among those that are open. */
    private Figure covering(String need, List<Reservoir> among, List<Figure> credits, Figure... inputs)
            throws InputException {
        Reservoir lead = among.get(0);
        List<Figure> adopted =
                Stream.concat(Reserve.adopted(among).stream(), credits.stream()).toList();
        Figure others = Figure.of(
                        "reservoir[id=" + lead.getId() + "].others_m3",
                        MESSAGES.text("reservoir.others_m3"),
                        "V_o",
                        adopted.stream().mapToDouble(Figure::value).sum(),
                        VOLUME)
                .summing(() -> adopted);
        Figure open = count(
                lead,
                "open_count",
                among.stream().filter(each -> each.getVolume() == null).count());
        boolean alone = among.size() == 1 && credits.isEmpty() && inputs[0].value() > 0;
        return Figure.derive(
                KEY,
                MESSAGES.text(KEY),
                alone
                        ? "V_a = ΔV * ceil(" + need + " / ΔV)"
                        : "V_a = ΔV * max(1, ceil((" + need + " - V_o) / (n_res * ΔV)))",
                VOLUME,
                Stream.concat(
                                Stream.of(inputs),
                                Stream.of(context.given(ReservoirParameters.VOLUME_STEP), others, open))
                        .toArray(Figure[]::new));
    }

    private Figure automatic(Reservoir reservoir, Storage storage, Reserve reserve) throws InputException {
        Figure byRule = byRule(reserve);
        Optional<Figure> swing =
                Reserve.isBalanced(context) ? context.figure(BalanceKeys.SWING, storage.lead()) : Optional.empty();
        if (swing.isEmpty()) {
            return byRule;
        }
        Figure buffer = FireReserve.added(
                FireReserve.of(context, List.of(storage)),
                "reservoir.balancing_m3",
                "V_b = V_h + 86.4 * Q_t * f_b / 100",
                swing.get(),
                context.figure(BalanceKeys.OUTFLOW, storage.lead())
                        .orElseThrow()
                        .as("Q_t"),
                context.given(ReservoirParameters.SWING_MARGIN));
        Figure bySwing = covering("V_b", storage.reservoirs(), List.of(), buffer);
        boolean decides = bySwing.value() > byRule.value();
        if (decides
                && storage.reservoirs().stream()
                                .filter(each -> each.getVolume() == null)
                                .findFirst()
                                .orElseThrow()
                        == reservoir) {
            context.add(new Paragraph(MESSAGES.text("swing-decides")));
            context.table(BalanceKeys.HOURS, storage.lead()).ifPresent(context::print);
        }
        context.print(swing.get().noting(MESSAGES.text("swing.method")));
        context.add(buffer);
        if (decides) {
            enlarged.add(reserve);
        }
        return decides ? bySwing : byRule;
    }

    /** The whole need, unless the allowed shares rule that out. */
    private Figure byRule(Reserve reserve) throws InputException {
        Figure least = context.given(ReservoirParameters.MIN_SHARE).as("f_min");
        Figure whole = covering("V_n", reserve.reservoirs, reserve.credits, reserve.required);
        double share = 100
                * total(reserve, reservoir -> Objects.requireNonNullElse(reservoir.getVolume(), whole.value()))
                / reserve.required.value();
        boolean allowed = !Limits.exceeds(least.value(), share)
                && !Limits.exceeds(share, Limits.upper(context, ReservoirParameters.MAX_SHARE));
        return allowed || least.value() == 0
                ? whole
                : covering("V_n * (f_min / 100)", reserve.reservoirs, reserve.credits, reserve.required, least);
    }

    /** Twins rise together, so those of different widths share their volume by area. */
    private static Figure byArea(Reservoir reservoir, Storage storage, Figure each) {
        List<Reservoir> twins = storage.twinsOf(reservoir);
        if (twins.stream().anyMatch(twin -> twin.getVolume() != null || twin.getDiameter() == null)
                || twins.stream().map(Reservoir::getDiameter).distinct().count() == 1) {
            return each;
        }
        Figure squares = Figure.of(
                "reservoir[id=" + twins.get(0).getId() + "].squares_m2",
                MESSAGES.text("squares"),
                "S_D",
                twins.stream()
                        .mapToDouble(twin -> twin.getDiameter() * twin.getDiameter())
                        .sum(),
                Unit.SQUARE_METRE);
        return Figure.derive(
                KEY,
                MESSAGES.text(KEY),
                "V_a = n_res * V_m * D^2 / S_D",
                VOLUME,
                count(twins.get(0), "group_count", twins.size()),
                each.as("V_m"),
                Givens.of(reservoir, RESERVOIR__DIAMETER, "D", reservoir.getDiameter()),
                squares);
    }

    private static double total(Reserve reserve, ToDoubleFunction<Reservoir> volume) {
        return reserve.reservoirs.stream().mapToDouble(volume).sum()
                + reserve.credits.stream().mapToDouble(Figure::value).sum();
    }

    /** The adopted share of a reservoir that holds its reserve alone, once its volume is known. */
    void addShare(Reservoir reservoir) {
        Reserve reserve = reserves.get(context.scheme().storageOf(reservoir));
        if (reserve.isNeeded() && reserve.reservoirs.size() == 1 && reserve.credits.isEmpty()) {
            context.derive(
                    "reservoir.adopted_pct",
                    "f_V = 100 * V_a / V_n",
                    Unit.PERCENT,
                    volumes.get(reservoir),
                    reserve.required);
        }
    }

    /** What a reservoir holds below the lowest top among its twins, which is as far as their water rises. */
    private double usable(Reservoir reservoir, Map<Reservoir, Levels.Span> spans) {
        double volume = volumes.get(reservoir).value();
        Levels.Span own = spans.get(reservoir);
        if (own == null) {
            return volume;
        }
        double common = context.scheme().storageOf(reservoir).twinsOf(reservoir).stream()
                .mapToDouble(twin -> spans.getOrDefault(twin, own).highest())
                .min()
                .orElseThrow();
        return own.highest() - common <= ReservoirSolver.SAME_TOP
                ? volume
                : volume * Math.max(0, common - own.lowest()) / (own.highest() - own.lowest());
    }

    /** Holds each reserve's reservoirs, by their sum, against the allowed shares. */
    void check(Map<Reservoir, Levels.Span> spans) throws InputException {
        checkFireReserves(spans);
        for (Reserve reserve : distinct().stream().filter(Reserve::isNeeded).toList()) {
            double total = total(reserve, reservoir -> usable(reservoir, spans));
            double least = reserve.required.value() * context.get(ReservoirParameters.MIN_SHARE) / 100;
            double most = reserve.required.value() * Limits.upper(context, ReservoirParameters.MAX_SHARE) / 100;
            if (Limits.exceeds(least, total)) {
                context.report(Limits.breach(MESSAGES, "storage-low", reserve.owner.lead(), total, least, VOLUME));
            } else if (Limits.exceeds(total, most) && !enlarged.contains(reserve)) {
                context.report(Limits.breach(MESSAGES, "storage-high", reserve.owner.lead(), total, most, VOLUME));
            }
        }
    }

    /** A reservoir further up counts towards the day's reserve, but is too slow for a fire. */
    private void checkFireReserves(Map<Reservoir, Levels.Span> spans) throws InputException {
        for (Storage storage : context.scheme().storages()) {
            Optional<Figure> fire = FireReserve.of(context, List.of(storage));
            if (fire.isPresent() && volumes.keySet().containsAll(storage.reservoirs())) {
                double own = storage.reservoirs().stream()
                        .mapToDouble(reservoir -> usable(reservoir, spans))
                        .sum();
                if (Limits.exceeds(fire.get().value(), own)) {
                    context.report(Limits.breach(
                            MESSAGES,
                            "fire-reserve-low",
                            storage.lead(),
                            own,
                            fire.get().value(),
                            VOLUME));
                }
            }
        }
    }
}
