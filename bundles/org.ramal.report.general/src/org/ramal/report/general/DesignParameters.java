package org.ramal.report.general;

import static org.ramal.report.general.GeneralReport.MESSAGES;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ramal.core.internal.memorial.MemorialComposer;
import org.ramal.core.key.DemandKeys;
import org.ramal.core.key.InputKey;
import org.ramal.core.key.Key;
import org.ramal.core.key.NetworkKeys;
import org.ramal.core.key.PumpingKeys;
import org.ramal.core.key.ReservoirKeys;
import org.ramal.core.result.Block;
import org.ramal.core.result.Section;
import org.ramal.core.solver.Criteria;
import org.ramal.model.Reservoir;
import org.ramal.text.Text;

/** What the design rests on. A value that all systems share is printed once, and any other under each system. */
record DesignParameters(List<Facts> systems) {
    /** Each of these has the same label in its own chapter, so they are told apart where they stand together. */
    private static final Set<String> FORMULAS = Set.of(NetworkKeys.FORMULA.name(), PumpingKeys.FORMULA.name());

    /** With the criteria and the demand's parameters, these are what the design rests on. */
    private static final Set<String> BASIC = Stream.of(
                    PumpingKeys.HOURS, ReservoirKeys.DAY_DIVISOR, NetworkKeys.FORMULA, PumpingKeys.FORMULA)
            .map(InputKey::name)
            .collect(Collectors.toSet());

    List<Block> shared() {
        return blocks(
                systems.stream().flatMap(DesignParameters::inputs).filter(this::isShared),
                haveOneProfile() ? systems.stream().findFirst() : Optional.empty(),
                systems.size() == 1 ? Chapter.PARAMETERS.title() : MESSAGES.text("parameters.shared"));
    }

    List<Block> of(Facts system) {
        return blocks(
                inputs(system).filter(input -> !isShared(input)),
                Optional.of(system).filter(own -> !haveOneProfile()),
                MESSAGES.text("parameters.own", Text.of(system.results.system().getName())));
    }

    private static List<Block> blocks(Stream<Section.Input> inputs, Optional<Facts> profiled, Text title) {
        return Stream.<Block>concat(
                        profiled
                                .filter(system -> inputs(system).findAny().isPresent())
                                .flatMap(system -> MemorialComposer.criteria(system.results.system()))
                                .stream(),
                        MemorialComposer.inputs(inputs).map(table -> table.titled(title)).stream())
                .toList();
    }

    private boolean haveOneProfile() {
        return systems.stream()
                        .map(system -> system.results.system().getCriteria())
                        .distinct()
                        .count()
                == 1;
    }

    /** Each system has its own people, even when only one of them states how many. */
    private boolean isShared(Section.Input input) {
        List<String> values = systems.stream()
                .flatMap(system -> inputs(system)
                        .filter(own -> own.key().equals(input.key()))
                        .limit(1))
                .map(own -> own.value().in(Locale.ROOT))
                .toList();
        boolean everywhere =
                values.size() == systems.size() || !Key.topicOf(input.key()).equals(DemandKeys.TOPIC);
        return everywhere && values.stream().distinct().count() == 1;
    }

    private static Stream<Section.Input> inputs(Facts system) {
        return system.results.sections().stream()
                .flatMap(section -> section.inputs().stream())
                .filter(DesignParameters::isBasic)
                // The demand states the rule of storage even for a system that stores nothing.
                .filter(input -> !input.key().equals(ReservoirKeys.DAY_DIVISOR.name())
                        || system.results.system().getNodes().stream().anyMatch(Reservoir.class::isInstance))
                .map(input -> FORMULAS.contains(input.key())
                        ? new Section.Input(
                                input.key(),
                                MESSAGES.optional("parameter." + input.key()),
                                input.symbol(),
                                input.value(),
                                input.origin(),
                                input.assumed(),
                                input.setting())
                        : input);
    }

    private static boolean isBasic(Section.Input input) {
        return BASIC.contains(input.key())
                || Key.topicOf(input.key()).equals(DemandKeys.TOPIC)
                || Criteria.parameters().stream()
                        .anyMatch(criterion -> criterion.key().equals(input.key()));
    }
}
