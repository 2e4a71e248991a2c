package org.ramal.io.dxf;

import static org.ramal.io.dxf.GroupCodeReader.MESSAGES;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ramal.core.exchange.Importer;
import org.ramal.core.result.Finding;
import org.ramal.io.Imports;
import org.ramal.text.Text;
import org.ramal.text.Unit;
import org.ramal.text.UserException;

/**
 * The unit of a drawing. CAD templates say inches or millimetres, and surveyors draw in metres on them without changing that,
 * so the header is believed only as far as the coordinates bear it out.
 *
 * @param guessed whether the designer left it to Ramal
 * @param doubt why the import must wait for the designer to name the unit
 */
record UnitChoice(Length unit, boolean guessed, List<Finding> findings, Optional<Text> doubt) {
    private static final String AUTOMATIC = "auto";

    /** No network or survey is narrower than this, in metres, and few in local coordinates are wider than the next. */
    private static final double NARROWEST = 10;

    private static final double WIDEST = 30_000;
    private static final double SOUTHERN_BRAZIL = 6_000_000;

    static Optional<Length> given(Importer.Request request) throws UserException {
        Optional<String> symbol = Imports.last(request, "units").filter(value -> !AUTOMATIC.equalsIgnoreCase(value));
        if (symbol.isPresent() && Length.named(symbol.get()).isEmpty()) {
            throw new UserException(MESSAGES.text(
                    "units.unknown",
                    symbol.get(),
                    Text.listing(Length.ALL.stream().map(Length::symbol).toList())));
        }
        return symbol.flatMap(Length::named);
    }

    private static UnitChoice guess(Length unit, Finding... findings) {
        return new UnitChoice(unit, true, List.of(findings), Optional.empty());
    }

    /** For coordinates that a system defines, which knows their unit. */
    static UnitChoice ofSystem() {
        return guess(Length.METRE);
    }

    static UnitChoice of(Length given) {
        return new UnitChoice(given, false, List.of(), Optional.empty());
    }

    /** @param chosen the layers to import, or all of them before any is chosen */
    static UnitChoice of(Path file, Optional<Length> declared, Spread all, Spread chosen) {
        Length unit = declared.orElse(Length.METRE);
        if (all.isEmpty()) {
            return ofSystem();
        }
        if (!all.inUtm(1).isEmpty() || !chosen.inUtm(1).isEmpty()) {
            return declared.isEmpty()
                    ? guess(unit, DxfImporter.note("units-absent"))
                    : unit == Length.METRE
                            ? guess(unit)
                            : guess(Length.METRE, DxfImporter.warning("units-ignored", unit.symbol()));
        }
        for (Length small : Length.ALL.subList(1, 4)) {
            if (small != unit && chosen.inUtm(small.metres()).y() * small.metres() > SOUTHERN_BRAZIL) {
                return guess(small, DxfImporter.warning("units-scaled-utm", small.symbol()));
            }
        }
        double drawn = chosen.width();
        double metres = drawn * unit.metres();
        List<Finding> findings = new ArrayList<>();
        Optional<Text> doubt = Optional.empty();
        if (unit != Length.METRE) {
            findings.add(DxfImporter.warning(
                    "units-converted", unit.symbol(), Unit.METRE.show(metres), Unit.METRE.show(drawn)));
        } else if (declared.isEmpty()) {
            findings.add(DxfImporter.warning("units-unchecked", Unit.METRE.show(metres)));
        } else if (metres > WIDEST || metres > 0 && metres < NARROWEST) {
            findings.add(DxfImporter.warning("units-unlikely", Unit.METRE.show(metres)));
        }
        if (chosen.mayBeDegrees()) {
            doubt = Optional.of(MESSAGES.text("doubt.degrees", file));
        } else if (metres < NARROWEST && drawn >= NARROWEST || unit.metres() > 1 && metres > 10 * WIDEST) {
            doubt = Optional.of(
                    MESSAGES.text("doubt.unit", file, unit.symbol(), Unit.METRE.show(metres), Unit.METRE.show(drawn)));
        }
        return new UnitChoice(unit, true, findings, doubt);
    }

    /** The guess is an answer of its own, so that accepting it keeps its warnings. */
    Importer.Question question() {
        List<Importer.Answer> answers = new ArrayList<>();
        answers.add(new Importer.Answer(
                guessed ? MESSAGES.text("units.guessed", unit.symbol()) : MESSAGES.text("units.auto"),
                "units",
                AUTOMATIC));
        Length.ALL.forEach(each -> answers.add(new Importer.Answer(Text.of(each.symbol()), "units", each.symbol())));
        Text detail = doubt.or(() -> findings.stream().findFirst().map(Finding::message))
                .orElse(MESSAGES.text(guessed ? "units.detail" : "units.given"));
        return new Importer.Question(
                MESSAGES.text("units"), detail, answers, guessed ? 0 : 1 + Length.ALL.indexOf(unit));
    }
}
