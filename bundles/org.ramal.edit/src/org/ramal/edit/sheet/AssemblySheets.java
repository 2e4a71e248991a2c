package org.ramal.edit.sheet;

import static org.ramal.edit.Words.MESSAGES;
import static org.ramal.model.RamalPackage.Literals.ASSEMBLY_PART__CONDITION;
import static org.ramal.model.RamalPackage.Literals.ASSEMBLY_PART__FORMULA;
import static org.ramal.model.RamalPackage.Literals.ASSEMBLY_PART__ITEM;
import static org.ramal.model.RamalPackage.Literals.ASSEMBLY_PART__NOTE;
import static org.ramal.model.RamalPackage.Literals.ASSEMBLY_PART__SIZE;
import static org.ramal.model.RamalPackage.Literals.ASSEMBLY_PART__UNIT;
import static org.ramal.model.RamalPackage.Literals.ASSEMBLY__NAME;
import static org.ramal.model.RamalPackage.Literals.IDENTIFIED__ID;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ramal.core.formula.Formula;
import org.ramal.core.result.ProjectResults;
import org.ramal.edit.Session;
import org.ramal.edit.Words;
import org.ramal.model.Assembly;
import org.ramal.model.AssemblyPart;
import org.ramal.model.Project;
import org.ramal.model.RamalFactory;
import org.ramal.text.Text;

/** The sheets of the assemblies and of their parts. What is wrong in a part is kept, and is named beside it. */
public final class AssemblySheets {
    private AssemblySheets() {}

    public static Sheet<Assembly> assemblies(Project project) {
        return new Sheet<>(
                List.of(SheetColumn.of(ASSEMBLY__NAME, 30), SheetColumn.of(IDENTIFIED__ID, 16)),
                project::getAssemblies,
                new ListSheets.ListRows<>(
                        project.getAssemblies(),
                        ListSheets.numbered(
                                project.getAssemblies(), RamalFactory.eINSTANCE::createAssembly, "assembly-")));
    }

    public static Sheet<AssemblyPart> parts(Session session, Supplier<Optional<Assembly>> chosen) {
        PartRows<AssemblyPart> rows =
                new PartRows<>(() -> chosen.get().map(Assembly::getParts), RamalFactory.eINSTANCE::createAssemblyPart);
        Map<String, PickLists.Named> names = new HashMap<>();
        SheetColumn<AssemblyPart> about = new SheetColumn<>(
                MESSAGES.text("parts.about"),
                Text.EMPTY,
                44,
                false,
                false,
                part -> fault(part, names)
                        .or(() -> found(session, part))
                        .map(words -> new Cell(words, Cell.Look.BROKEN, null, Optional::empty))
                        .orElseGet(() -> new Cell(
                                isDefinition(part)
                                        ? Objects.toString(part.getNote(), "")
                                        : names.get(part.getItem()).description(),
                                Cell.Look.RESULT,
                                null,
                                Optional::empty)));
        return new Sheet<>(
                        List.of(
                                SheetColumn.of(ASSEMBLY_PART__ITEM, 18),
                                SheetColumn.of(ASSEMBLY_PART__FORMULA, 28),
                                about,
                                SheetColumn.of(ASSEMBLY_PART__SIZE, 10),
                                SheetColumn.of(ASSEMBLY_PART__CONDITION, 14),
                                SheetColumn.of(ASSEMBLY_PART__UNIT, 5),
                                SheetColumn.of(ASSEMBLY_PART__NOTE, 50)),
                        () -> {
                            names.clear();
                            names.putAll(PickLists.partNames(session.project()));
                            return rows.all();
                        },
                        rows)
                .picking(0, part -> PickLists.parts(session.project()));
    }

    private static boolean isDefinition(AssemblyPart part) {
        return Objects.toString(part.getItem(), "").isBlank();
    }

    /** What can be told without a design, so also of an assembly that this one does not use. */
    private static Optional<String> fault(AssemblyPart part, Map<String, PickLists.Named> names) {
        String formula = Objects.toString(part.getFormula(), "").strip();
        if (isDefinition(part) && !isReadable(formula)) {
            return Optional.of(MESSAGES.get("parts.no-definition"));
        }
        if (!isDefinition(part) && !names.containsKey(part.getItem())) {
            return Optional.of(MESSAGES.get("parts.unknown", part.getItem()));
        }
        Stream<String> tests = pieces(part.getCondition(), ";").filter(test -> {
            String[] sides = test.split("<=|>=|<|>|=", -1);
            return sides.length != 2 || !Stream.of(sides).allMatch(side -> isReadable("v = " + side));
        });
        Stream<String> values = Stream.concat(
                Stream.of(formula).filter(typed -> !typed.isEmpty() && !isDefinition(part)),
                pieces(part.getSize(), " x "));
        return Stream.concat(values.filter(value -> !isReadable("v = " + value)), tests)
                .findFirst()
                .map(words -> MESSAGES.get("parts.unreadable", words));
    }

    private static Stream<String> pieces(String text, String separator) {
        return text == null || text.isBlank() ? Stream.empty() : Stream.of(text.split(separator));
    }

    private static boolean isReadable(String equation) {
        try {
            Formula.parse(equation);
            return true;
        } catch (IllegalArgumentException unreadable) {
            return false;
        }
    }

    /** Only the calculation knows the design's symbols. Its finding names the assembly and the part's number. */
    private static Optional<String> found(Session session, AssemblyPart part) {
        if (!(part.eContainer() instanceof Assembly owner)) {
            return Optional.empty();
        }
        Pattern place = Pattern.compile("\"" + Pattern.quote(Objects.requireNonNullElse(owner.getName(), owner.getId()))
                + "\", \\p{L}+ " + (owner.getParts().indexOf(part) + 1) + ": (.*)");
        return session.projectResults().stream()
                .flatMap(ProjectResults::findings)
                .filter(finding -> "assembly-invalid".equals(finding.code()))
                .flatMap(finding -> place.matcher(Words.say(finding.message())).results())
                .map(match -> match.group(1))
                .findFirst();
    }
}
