package org.ramal.benchmarks;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ramal.catalog.PriceBook;
import org.ramal.model.PriceTable;
import org.ramal.model.Project;
import org.ramal.model.RamalFactory;
import org.ramal.model.io.ProjectFiles;

/** What tables of official size add to each recalculation of the village, when every line needs suggestions. */
public final class BudgetBenchmark {
    private static final int ITEMS = 13_000;
    private static final List<String> THINGS = List.of(
            "TUBO", "CURVA", "TE", "REGISTRO", "ASSENTAMENTO", "ESCAVACAO", "CONCRETO", "CABO", "PINTURA", "BOMBA");

    private BudgetBenchmark() {}

    /** @param arguments the root of the checkout */
    public static void main(String[] arguments) throws Exception {
        run(Path.of(arguments[0]));
    }

    /** The budget's processor time in milliseconds, on a fresh copy as after an edit. */
    private static double least(MeteredEngine engine, Project project, int runs) {
        return IntStream.range(0, runs)
                .mapToDouble(run -> engine.solverCost(EcoreUtil.copy(project), "org.ramal.budget", "budget.items")
                        .millis())
                .min()
                .orElseThrow();
    }

    static void run(Path root) throws Exception {
        Project project = ProjectFiles.load(root.resolve("examples/vila.ramal"));

        MeteredEngine engine = new MeteredEngine();
        double plain = least(engine, project, 40);
        for (String source : List.of("SINAPI", "SEINFRA")) {
            PriceTable table = RamalFactory.eINSTANCE.createPriceTable();
            table.setSource(source);
            table.setData(PriceBook.data(IntStream.range(0, ITEMS)
                    .mapToObj(item -> new PriceBook.Entry(
                            "Z" + item,
                            BigDecimal.TEN,
                            item % 3 == 0 ? "M" : "UN",
                            THINGS.get(item % THINGS.size()) + " PVC PBA DN " + 25 * (1 + item % 13) + " " + source
                                    + " MODELO " + item))
                    .toList()));
            project.getPriceTables().add(table);
        }
        double first = least(engine, project, 1);
        double later = least(engine, project, 20);
        System.out.printf(
                "Budget of the village: %.0f ms; with two tables of %d items, %.0f ms at first and then %.0f ms%n",
                plain, ITEMS, first, later);
    }
}
