package org.ramal.solver.transients;

import static org.ramal.solver.transients.TransientParameters.MESSAGES;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ramal.core.key.Columns;
import org.ramal.core.key.TransientKeys;
import org.ramal.core.result.Finding;
import org.ramal.core.result.Paragraph;
import org.ramal.core.result.Table;
import org.ramal.core.solver.SolverContext;
import org.ramal.model.field.Fields;
import org.ramal.model.graph.PipeTypes;
import org.ramal.solver.common.Rows;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** The options that were tried, for the memorial, and the one that holds, for the proposal. */
record ProtectionOutput(SolverContext context, SimulatedMain line, List<ProtectionSearch.Tried> tried) {
    private static final Unit LITRES = Unit.LITRE.withDecimals(0);
    private static final Unit BORE = Unit.MILLIMETRE.withDecimals(0);

    /** @param fails whether the main fails as it is */
    void add(ProtectionPrices prices, boolean fails) {
        context.add(new Paragraph(MESSAGES.text("options.method")));
        context.add(options());
        context.add(prices.table());
        Optional<ProtectionSearch.Option> best = tried.stream()
                .filter(own -> own.fault() == ProtectionSearch.Fault.NONE)
                .map(ProtectionSearch.Tried::option)
                .findFirst();
        if (best.isPresent()) {
            context.add(new Paragraph(MESSAGES.text(
                    "options.best",
                    words(best.get()),
                    Unit.REAIS.show(best.get().cost()))));
            context.publish(choice(best.get()));
        } else if (fails) {
            context.report(Finding.design(
                            Finding.Severity.WARNING,
                            MESSAGES,
                            "transient-unprotectable",
                            Fields.name(line.pump()),
                            tried.size())
                    .at(line.pump()));
        }
    }

    private Table options() {
        Rows rows = new Rows(MESSAGES, TransientKeys.OPTIONS.name(), tried.size(), String::valueOf);
        return rows.table(List.of(
                rows.words("option", row -> words(tried.get(row).option())),
                rows.numbers("cost", Unit.REAIS, row -> tried.get(row).option().cost()),
                rows.numbers(
                        "max_pressure_m",
                        Unit.METRE_OF_WATER,
                        row -> tried.get(row).verdict().max()),
                rows.numbers(
                        "min_pressure_m",
                        Unit.METRE_OF_WATER,
                        row -> tried.get(row).verdict().min()),
                rows.numbers(
                        "reaches", Unit.COUNT, row -> tried.get(row).verdict().reaches()),
                rows.words(
                        "verdict",
                        row -> MESSAGES.text(
                                "fault." + tried.get(row).fault().name().toLowerCase(Locale.ROOT)))));
    }

    private static Text words(ProtectionSearch.Option option) {
        Protection devices = option.devices();
        List<Text> parts = new ArrayList<>(option.types().stream()
                .distinct()
                .map(PipeTypes::name)
                .map(Text::of)
                .toList());
        if (devices.air() > 0) {
            parts.add(MESSAGES.text(
                    "option.vessel",
                    LITRES.show(1000 * devices.volume()),
                    Unit.LITRE.withDecimals(1).show(1000 * devices.air()),
                    BORE.show(1000 * devices.orifice())));
        }
        if (!devices.valves().isEmpty()) {
            parts.add(MESSAGES.text(
                    "option.valves",
                    BORE.show(1000 * devices.outlet()),
                    Text.join(
                            ", ",
                            devices.valves().stream().map(Unit.METRE::show).toList())));
        }
        return Text.join("; ", parts);
    }

    /** A row for each pipe, with the devices on every row as the model stores them. */
    private Table choice(ProtectionSearch.Option option) {
        Protection devices = option.devices();
        Rows rows = new Rows(MESSAGES, TransientKeys.CHOICE.name(), line.parts().size(), String::valueOf);
        String places = devices.valves().stream()
                .map(place -> BigDecimal.valueOf(place).stripTrailingZeros().toPlainString())
                .collect(Collectors.joining("; "));
        return rows.table(List.of(
                rows.names("id", row -> line.parts().get(row).pipe().getId()),
                rows.names(Columns.BEFORE.name(), row -> line.types().get(row).getId()),
                rows.names(Columns.TYPE.name(), row -> option.types().get(row).getId()),
                rows.words(Columns.DESCRIPTION.name(), row -> words(option)),
                rows.numbers(Columns.VESSEL.name(), LITRES, row -> 1000 * devices.volume()),
                rows.numbers(Columns.VESSEL_AIR.name(), Unit.LITRE, row -> 1000 * devices.air()),
                rows.numbers(Columns.ORIFICE.name(), BORE, row -> 1000 * devices.orifice()),
                rows.names(Columns.AIR_VALVES.name(), row -> places),
                rows.numbers(Columns.AIR_OUTLET.name(), BORE, row -> 1000 * devices.outlet())));
    }
}
