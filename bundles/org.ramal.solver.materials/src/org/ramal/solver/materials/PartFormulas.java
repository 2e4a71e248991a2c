package org.ramal.solver.materials;

import static org.ramal.solver.materials.MaterialsSolver.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ramal.core.formula.Formula;
import org.ramal.core.result.Figure;
import org.ramal.core.result.Finding;
import org.ramal.core.solver.InputException;
import org.ramal.model.Assembly;
import org.ramal.model.AssemblyPart;
import org.ramal.text.Text;
import org.ramal.text.Unit;

/** Evaluates what is typed in one part of an assembly, and names the part when that is wrong. */
record PartFormulas(Assembly assembly, AssemblyPart part, Map<String, Figure> symbols) {
    private static final Pattern COMPARISON = Pattern.compile("([^<>=]+)(<=|>=|<|>|=)([^<>=]+)");

    /** So that a computed 3.0000000001 m counts as 3 m. */
    private static final double SAME = 1e-9;

    InputException fault(String cause, Object detail) {
        return new InputException(Finding.input(
                MESSAGES,
                "assembly-invalid",
                Objects.requireNonNullElse(assembly.getName(), assembly.getId()),
                assembly.getParts().indexOf(part) + 1,
                MESSAGES.text("assembly." + cause, detail)));
    }

    private Formula parse(String equation) throws InputException {
        try {
            return Formula.parse(equation);
        } catch (IllegalArgumentException unreadable) {
            throw fault("unreadable", equation);
        }
    }

    private Figure evaluate(String equation, Unit unit) throws InputException {
        List<Figure> inputs = new ArrayList<>();
        for (String symbol : parse(equation).variables()) {
            if (!symbols.containsKey(symbol)) {
                throw fault(
                        "symbol-unknown",
                        Text.join(
                                " ",
                                List.of(
                                        Text.of(symbol),
                                        MESSAGES.text("assembly.symbols", String.join(", ", symbols.keySet())))));
            }
            inputs.add(symbols.get(symbol));
        }
        try {
            return Figure.derive(
                    "materials " + assembly.getId(),
                    Text.of(part.getNote()),
                    equation,
                    unit,
                    inputs.toArray(Figure[]::new));
        } catch (ArithmeticException undefined) {
            throw fault("undefined", equation);
        }
    }

    private double value(String expression) throws InputException {
        return evaluate("v = " + expression, Unit.NONE).value();
    }

    boolean applies() throws InputException {
        for (String test : words(part.getCondition(), ";")) {
            Matcher sides = COMPARISON.matcher(test);
            if (!sides.matches()) {
                throw fault("unreadable", test);
            }
            double excess = value(sides.group(1)) - value(sides.group(3));
            if (!sides.group(2).contains(Math.abs(excess) < SAME ? "=" : excess > 0 ? ">" : "<")) {
                return false;
            }
        }
        return true;
    }

    /** Empty when the symbol has its value already, since the design and the first definition win. */
    Optional<Figure> definition() throws InputException {
        String equation = Objects.toString(part.getFormula(), "");
        String unit = Objects.toString(part.getUnit(), "");
        return symbols.containsKey(parse(equation).symbol())
                ? Optional.empty()
                : Optional.of(evaluate(equation, Unit.of(unit, unit, 1, 2)));
    }

    /** Of one unit of the assembly; one where no formula is typed. */
    Figure quantity() throws InputException {
        String typed = Objects.toString(part.getFormula(), "").strip();
        Figure quantity = evaluate("q = " + (typed.isEmpty() ? "1" : typed), Unit.NONE);
        if (quantity.value() < -SAME) {
            throw fault("negative", typed);
        }
        return quantity;
    }

    List<Double> size() throws InputException {
        List<Double> numbers = new ArrayList<>();
        for (String side : words(part.getSize(), " x ")) {
            numbers.add(Math.round(value(side) * 100) / 100.0);
        }
        return numbers;
    }

    private static List<String> words(String text, String separator) {
        return text == null || text.isBlank() ? List.of() : List.of(text.split(separator));
    }
}
