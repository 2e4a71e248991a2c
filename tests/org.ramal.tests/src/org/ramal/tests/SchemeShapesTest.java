package org.ramal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ramal.model.Element;
import org.ramal.model.graph.Graph;
import org.ramal.model.scheme.Scheme;
import org.ramal.model.scheme.Zone;
import org.ramal.tests.support.RandomSchemes;

/** The scheme that is derived from a graph is the one that the generator meant. */
class SchemeShapesTest {
    @Test
    void zonesHaveTheFeedsThatTheyWereBuiltWith() {
        List<String> faults = new ArrayList<>();
        for (int seed = 0; seed < 1000; seed++) {
            RandomSchemes.Sample sample = RandomSchemes.of(seed);
            Scheme scheme = new Graph(sample.system()).scheme();
            List<String> feeds = scheme.zones().stream()
                    .filter(Zone::hasConsumers)
                    .map(zone -> String.join(
                            ", ", zone.feeds().stream().map(Element::getId).toList()))
                    .sorted()
                    .toList();
            if (!scheme.obstacles().isEmpty()) {
                faults.add("seed " + seed + ": " + scheme.obstacles().get(0).cause());
            } else if (!feeds.equals(sample.ledger().feeds())) {
                faults.add("seed " + seed + ": " + feeds + ", not "
                        + sample.ledger().feeds());
            }
        }
        assertEquals("", String.join("\n", faults));
    }
}
