package org.ramal.solver.budget;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ramal.catalog.PriceBook;
import org.ramal.model.PriceTable;
import org.ramal.model.Project;
import org.ramal.model.RamalPackage;

/** A payroll regime, with the rates by which Lei 14.973/2024 phases the relief out. */
enum Regime {
    PLAIN,
    RELIEVED,
    UNSTATED;

    /** The employer's contribution on the payroll, in per cent, without relief. */
    static final double FULL_INSS = 20;

    private static final int LAST_FULL_YEAR = 2024;
    /** From that year until the relief has ended. */
    private static final double[] CPRB = {4.5, 3.6, 2.7, 1.8, 0};

    private static final double[] INSS = {0, 5, 10, 15, FULL_INSS};
    private static final Pattern YEAR = Pattern.compile("(?<!\\d)20\\d\\d(?!\\d)");

    static Regime of(PriceTable table) {
        String words = Objects.toString(table.getRegime(), "").strip().toLowerCase(Locale.ROOT);
        if (table.isIllustrative() || !words.contains("deson") && !words.startsWith("onerad")) {
            return UNSTATED;
        }
        return words.matches("(não|nao|sem|onerad).*") ? PLAIN : RELIEVED;
    }

    /** Only a relieved payroll pays the CPRB. */
    static Regime ofCprb(double percent) {
        return percent > 0 ? RELIEVED : PLAIN;
    }

    /** The year of the first relieved table that tells its month. */
    static Optional<Integer> reliefYear(List<PriceTable> tables) {
        return tables.stream()
                .filter(table -> of(table) == RELIEVED)
                .flatMap(table ->
                        YEAR.matcher(Objects.toString(table.getMonth(), "")).results())
                .map(year -> Integer.valueOf(year.group()))
                .findFirst();
    }

    private static int step(int year) {
        return Math.max(0, Math.min(CPRB.length - 1, year - LAST_FULL_YEAR));
    }

    static double cprbIn(int year) {
        return CPRB[step(year)];
    }

    static double inssIn(int year) {
        return INSS[step(year)];
    }

    /** The INSS of the year whose CPRB is nearest to a rate. */
    static double inssBeside(double cprb) {
        return INSS[
                IntStream.range(0, CPRB.length)
                        .boxed()
                        .min(Comparator.comparingDouble(step -> Math.abs(CPRB[step] - cprb)))
                        .orElseThrow()];
    }

    /** Whether the project has the same table under the other regime too. */
    static boolean hasTwin(PriceTable table, Project project) {
        return of(table) != UNSTATED
                && project.getPriceTables().stream()
                        .anyMatch(other -> of(other) != UNSTATED
                                && of(other) != of(table)
                                && isSame(other.getSource(), table.getSource())
                                && isSame(other.getState(), table.getState())
                                && !PriceBook.areOpposite(other.getKind(), table.getKind()));
    }

    private static boolean isSame(String one, String other) {
        return Objects.toString(one, "").equalsIgnoreCase(Objects.toString(other, ""));
    }

    /** The project's prices and catalogues, without the other regime's table wherever it has both. */
    Project pricesOf(Project project) {
        List<PriceTable> others = project.getPriceTables().stream()
                .filter(table -> of(table) != this && hasTwin(table, project))
                .toList();
        if (others.isEmpty()) {
            return project;
        }
        EcoreUtil.Copier copier = new EcoreUtil.Copier(false) {
            private static final long serialVersionUID = 1L;

            @Override
            protected void copyContainment(EReference part, EObject original, EObject copy) {
                if (part != RamalPackage.Literals.PROJECT__SYSTEMS) {
                    super.copyContainment(part, original, copy);
                }
            }
        };
        Project copy = (Project) copier.copy(project);
        copier.copyReferences();
        others.forEach(table -> copy.getPriceTables().remove(copier.get(table)));
        return copy;
    }
}
