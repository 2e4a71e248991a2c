package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.ramal.catalog.Articles;
import org.ramal.catalog.Articles.Offer;
import org.ramal.catalog.Catalogues;
import org.ramal.catalog.PriceBook;
import org.ramal.edit.office.Templates;
import org.ramal.model.Identified;
import org.ramal.model.PipeType;
import org.ramal.model.Project;
import org.ramal.model.Reservoir;
import org.ramal.model.WaterSystem;
import org.ramal.model.Well;
import org.ramal.tests.support.Examples;
import org.ramal.tests.support.Fixtures;
import org.ramal.tests.support.Outcome;
import org.ramal.text.UserException;

/** The examples carry the shipped catalogues, and made-up prices that follow size. */
class ExampleCataloguesTest {
    private static final String REMEDY = " Run scripts/refresh-examples.";

    @BeforeAll
    static void refreshWhenAsked() throws UserException {
        if (System.getenv("RAMAL_REFRESH_EXAMPLES") != null) {
            Examples.main(new String[0]);
        }
    }

    @Test
    void theExamplesAndTheTemplatesHaveTheShippedCatalogues() throws UserException {
        Project shipped = Catalogues.newProject();
        for (String name : Examples.NAMES) {
            assertShipped(shipped, Fixtures.example(name), name + " is out of date." + REMEDY);
        }
        for (Templates.Kind kind : Templates.Kind.values()) {
            Project project = Templates.newProject(kind);
            assertShipped(shipped, project, kind.name());
            assertEquals(List.of(), project.getPriceTables(), "A real design starts with no made-up price");
        }
    }

    private static void assertShipped(Project shipped, Project project, String message) {
        assertTrue(EcoreUtil.equals(shipped.getAssemblies(), project.getAssemblies()), message);
        assertTrue(EcoreUtil.equals(shipped.getCompositions(), project.getCompositions()), message);
        assertHolds(shipped.getArticles(), project.getArticles(), message);
        assertHolds(shipped.getPipeTypes(), project.getPipeTypes(), message);
    }

    private static void assertHolds(
            List<? extends Identified> rows, List<? extends Identified> holder, String message) {
        for (Identified row : rows) {
            assertTrue(holder.stream().anyMatch(same -> EcoreUtil.equals(row, same)), row.getId() + ": " + message);
        }
    }

    @Test
    void everyItemHasAPriceThatIsMarkedAsMadeUp() throws UserException {
        for (String name : Examples.NAMES) {
            Project project = Fixtures.example(name);
            PriceBook book = new PriceBook(project);
            for (Offer offer : new Articles(project).all()) {
                assertMadeUp(
                        book.cost(offer.key(), offer.code(), offer.article().getUnit()), offer.key());
            }
            for (PipeType type : project.getPipeTypes()) {
                assertMadeUp(book.cost("pipe:" + type.getId(), "", "m"), type.getId());
            }
        }
    }

    private static void assertMadeUp(PriceBook.Cost cost, String item) {
        assertTrue(cost.value() != null && cost.isMadeUp(), item + " has no price." + REMEDY);
        assertTrue(cost.value().stripTrailingZeros().precision() <= 2, item);
    }

    @Test
    void aSizeThatIsNotListedTakesTheNextOneUp() throws UserException {
        Project project = Fixtures.example("vila");
        project.getPriceTables()
                .get(0)
                .setData("tank|7|un|\ntank:5|10|un|\ntank:20|30|un|\ntank:total-50|90|un|\ntanker:9|1|un|");
        PriceBook book = new PriceBook(project);
        Map.of("tank:2", 10, "tank:5x12", 10, "tank:5.5", 30, "tank:400", 30, "tank:total-8", 90, "tank:R1", 7)
                .forEach((item, price) ->
                        assertEquals(price, book.cost(item, "", "un").value().intValueExact(), item));
    }

    @Test
    void widerAndStrongerPipesCostMore() throws UserException {
        PriceBook book = new PriceBook(Fixtures.example("vila"));
        for (String ladder : List.of(
                "pba-12-50 pba-12-75 pba-12-100 defofo-100 defofo-150 defofo-200 defofo-300 defofo-500",
                "pba-12-75 pba-15-75 pba-20-75",
                "pead-17-32 pead-17-63 pead-11-63 pead-11-110")) {
            assertRises(Stream.of(ladder.split(" "))
                    .map(id -> book.cost("pipe:" + id, "", "m").value().doubleValue())
                    .toList());
        }
    }

    @Test
    void theVillageStaysPricedAndCostsMoreWithALargerReservoir() {
        assertRises(Stream.of(5.0, 20.0, 55.0, 150.0)
                .map(volume -> total(system -> ((Reservoir) Fixtures.byId(system.getNodes(), "R1")).setVolume(volume)))
                .toList());
    }

    @Test
    void theVillageStaysPricedAndCostsMoreWithADeeperWell() {
        assertRises(Stream.of(60.0, 80.0, 250.0)
                .map(depth -> total(system -> ((Well) Fixtures.byId(system.getNodes(), "P1")).setDepth(depth)))
                .toList());
    }

    private static double total(Consumer<WaterSystem> change) {
        WaterSystem system = Fixtures.example("vila").getSystems().get(0);
        change.accept(system);
        Outcome outcome = Outcome.of(system);
        assertFalse(outcome.flagged("prices-illustrative").isEmpty());
        return outcome.get("budget.total_brl");
    }

    private static void assertRises(List<Double> costs) {
        assertEquals(costs.stream().distinct().sorted().toList(), costs);
    }
}
