package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ramal.tests.support.Fixtures.MAKE;
import static org.ramal.tests.support.Fixtures.byId;
import static org.ramal.tests.support.Fixtures.join;
import static org.ramal.tests.support.Fixtures.junction;
import static org.ramal.tests.support.Fixtures.pipe;
import static org.ramal.tests.support.Fixtures.set;
import static org.ramal.tests.support.Fixtures.tapping;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.ramal.core.result.ElementId;
import org.ramal.core.result.Finding;
import org.ramal.model.Element;
import org.ramal.model.Junction;
import org.ramal.model.Node;
import org.ramal.model.Pump;
import org.ramal.model.RamalPackage.Literals;
import org.ramal.model.Reservoir;
import org.ramal.model.WaterSystem;
import org.ramal.model.graph.Graph;
import org.ramal.tests.support.Fixtures;
import org.ramal.tests.support.Outcome;
import org.ramal.tests.support.SchemeFiles;
import org.ramal.tests.support.SchemeValues;
import org.ramal.text.Languages;
import org.ramal.text.UserException;

/** A scheme that cannot be designed gets one message that names its element, and one that cannot work gets an error. */
class SchemeRefusalsTest {
    private static Node node(WaterSystem system, String id) {
        return byId(system.getNodes(), id);
    }

    private static void assertRefused(WaterSystem system, String code, String id) {
        Outcome outcome = Outcome.of(system);
        List<Finding> errors = new SchemeValues(outcome.results()).errors();
        assertEquals(
                List.of(code + " at " + id),
                errors.stream().map(SchemeValues::brief).toList(),
                outcome.messages());
        assertTrue(errors.get(0).isBlocking());
        assertFalse(errors.get(0).remedy().in(Locale.ROOT).isBlank());
        assertFalse(outcome.has("materials.items"));
    }

    @Test
    void waterThatIsPumpedInACircle() throws UserException {
        WaterSystem system = SchemeFiles.load("one-main-two-villages");
        Pump back = join(system, MAKE.createPump(), "B2", node(system, "R1"), junction(system, "A2", 116));
        pipe(system, "AD4", back.getTo(), node(system, "Y"), 100, null);
        assertRefused(system, "supply-circular", "B2");
    }

    @Test
    void aPumpThatDeliversIntoATappingPoint() throws UserException {
        WaterSystem system = SchemeFiles.load("one-main-two-villages");
        pipe(system, "AD4", node(system, "Y"), tapping(system, "UT", 110, 20), 100, null);
        assertRefused(system, "pump-into-tapping-point", "B1");
    }

    @Test
    void aBoosterThatNothingFeeds() throws UserException {
        WaterSystem system = SchemeFiles.load("booster");
        byId(system.getLinks(), "B2").setFrom(junction(system, "X", 111));
        assertRefused(system, "pump-without-source", "B2");
    }

    @Test
    void aSecondPumpInOneWell() throws UserException {
        WaterSystem system = SchemeFiles.load("two-wells-one-main");
        byId(system.getLinks(), "B2").setFrom(node(system, "P1"));
        system.getNodes().remove(node(system, "P2"));
        assertRefused(system, "unsupported", "B2");
    }

    @ParameterizedTest
    @CsvSource({"one-main-two-villages,Y,A1", "cascade-by-gravity,R1,R2"})
    void twoMainsSideBySide(String name, String from, String to) throws UserException {
        WaterSystem system = SchemeFiles.load(name);
        pipe(system, "NEW", node(system, from), node(system, to), 900, null);
        assertEquals(Set.of("mains-parallel"), Outcome.of(system).errors());
    }

    @Test
    void aDeadEndOnAMain() throws UserException {
        WaterSystem system = SchemeFiles.load("two-wells-one-main");
        pipe(system, "STUB", node(system, "Y"), junction(system, "X", 107), 6, null);
        assertRefused(system, "main-branches", "STUB");
    }

    @Test
    void twinsHoldOnlyWhatLiesUnderTheLowerTop() throws UserException {
        WaterSystem system = SchemeFiles.load("twin-reservoirs");
        List<Reservoir> twins = new Graph(system).all(Reservoir.class);
        twins.forEach(twin -> twin.setDiameter(3.0));
        twins.get(0).setVolume(15.0);
        twins.get(1).setVolume(40.0);
        Finding low = Outcome.of(system).results().findings().stream()
                .filter(finding -> finding.code().equals("storage-low"))
                .findFirst()
                .orElseThrow();
        assertTrue(low.message().in(Languages.ENGLISH).contains("30.00"), "Two of 15 m³");
    }

    @Test
    void aHillBeforeAFarEndZoneIsThePumpsFaultAndNotTheShafts() throws UserException {
        WaterSystem system = SchemeFiles.load("reservoir-at-far-end");
        double shaft = Outcome.of(system).get("reservoir.shaft_m");
        Junction hill = junction(system, "HILL", 150);
        Junction foot = junction(system, "FOOT", 100);
        pipe(system, "TN1").setFrom(foot);
        pipe(system, "UP", node(system, "A1"), hill, 700, null);
        pipe(system, "DOWN", hill, foot, 700, null);
        Outcome outcome = Outcome.of(system);
        assertEquals(Set.of("B1"), outcome.flagged("main-above-grade"));
        assertEquals(shaft, outcome.get("reservoir.shaft_m"));
    }

    @Test
    void aReservoirThatNothingFillsIsAnError() throws UserException {
        WaterSystem system = SchemeFiles.load("one-main-two-villages");
        system.getLinks().remove(pipe(system, "AD3"));
        Outcome outcome = Outcome.of(system);
        assertEquals(Set.of("R2"), outcome.flagged("reservoir-unfed"));
        assertTrue(outcome.errors().contains("reservoir-unfed"));
    }

    /** Six hours of pumping leave about two thirds of the day's water to be stored. */
    @ParameterizedTest
    @CsvSource({"automatic,reservoir-runs-dry", "never,storage-swing-low"})
    void aDayThatFailsIsAnErrorWhetherItIsSimulatedOrNot(String run, String code) throws UserException {
        WaterSystem system = set(SchemeFiles.load("six-hours-of-pumping"), "simulation.run=" + run);
        ((Reservoir) node(system, "R1")).setVolume(Math.ceil(Outcome.of(system).get("reservoir.required_m3")));
        assertEquals(Set.of(code), Outcome.of(system).errors());
    }

    @Test
    void aGravityMainThatIsAdoptedTooNarrowLacksCapacity() throws UserException {
        WaterSystem system = SchemeFiles.load("gravity-flat");
        pipe(system, "AD").setType(byId(Fixtures.project(system).getPipeTypes(), "pba-12-50"));
        assertEquals(Set.of("AD"), Outcome.of(system).flagged("gravity-capacity-low"));
    }

    static List<String> schemes() throws IOException {
        return SchemeFiles.names();
    }

    /** Each length, ground level and well's level is taken away in turn. Some are not needed, and then nothing is refused. */
    @ParameterizedTest
    @MethodSource("schemes")
    void oneMissingValueIsOneErrorThatNamesItsElement(String name) throws UserException {
        WaterSystem system = set(SchemeFiles.load(name), "simulation.run=never");
        // With coordinates, a missing length would be measured.
        system.getNodes().forEach(node -> node.setX(null));
        system.getNodes().forEach(node -> node.setY(null));
        List<Element> elements = Stream.<Element>concat(system.getNodes().stream(), system.getLinks().stream())
                .toList();
        int refusals = 0;
        for (Element element : elements) {
            for (EAttribute value :
                    List.of(Literals.PIPE__LENGTH, Literals.NODE__GROUND, Literals.WELL__DYNAMIC_LEVEL)) {
                if (value.getEContainingClass().isInstance(element)) {
                    Object typed = element.eGet(value);
                    element.eUnset(value);
                    List<Finding> faults = Outcome.of(system).results().findings().stream()
                            .filter(Finding::isBlocking)
                            .toList();
                    assertEquals(
                            Collections.nCopies(Math.min(1, faults.size()), element.getId()),
                            faults.stream()
                                    .map(fault ->
                                            fault.element().map(ElementId::id).orElse(fault.code()))
                                    .toList(),
                            () -> value.getName() + " "
                                    + faults.stream()
                                            .map(fault -> fault.message().in(Locale.ROOT))
                                            .toList());
                    refusals += faults.size();
                    element.eSet(value, typed);
                }
            }
        }
        assertTrue(refusals > elements.size() / 2);
    }
}
