package org.ramal.ui.plan;

import static org.ramal.ui.plan.PlanEditor.MESSAGES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ramal.core.internal.plan.Scales;
import org.ramal.model.Element;
import org.ramal.model.Junction;
import org.ramal.model.graph.Graph;
import org.ramal.model.scheme.LinkRole;
import org.ramal.model.scheme.Scheme;
import org.ramal.model.scheme.Zone;

/** Sorts the links of a plan by zone, and the mains by their kind. It needs only the layout, so it follows each edit at once. */
final class ZoneColours {
    /** A colour with its words in the legend. */
    record Swatch(String label, int colour) {}

    /** The categories but for black, which the rising mains have. With more zones than this, the colours repeat. */
    private static final int ZONE_COLOURS = 6;

    private static final Map<LinkRole, Integer> OF_MAINS = new EnumMap<>(
            Map.of(LinkRole.RISING_MAIN, 0x000000, LinkRole.GRAVITY_MAIN, 0x7B3294, LinkRole.TIE, 0x8C510A));

    /** Only those that are on the plan. */
    final List<Swatch> swatches = new ArrayList<>();

    /** Each link's swatch, counted from 1; 0 where no water reaches it. */
    final byte[] links;

    /** The same for the junctions of zones. */
    final byte[] nodes;

    ZoneColours(Graph graph) {
        Scheme scheme = graph.scheme();
        links = new byte[graph.linkCount()];
        Set<Zone> drawn = IntStream.range(0, links.length)
                .filter(link -> !OF_MAINS.containsKey(scheme.role(link)))
                .mapToObj(scheme::zoneOf)
                .flatMap(Optional::stream)
                .collect(Collectors.toSet());
        List<Zone> zones = scheme.zones().stream().filter(drawn::contains).toList();
        Map<Zone, Byte> ofZone = new HashMap<>();
        for (int colour = 0; colour < Math.min(ZONE_COLOURS, zones.size()); colour++) {
            List<Zone> alike = IntStream.iterate(colour, at -> at < zones.size(), at -> at + ZONE_COLOURS)
                    .mapToObj(zones::get)
                    .toList();
            swatches.add(new Swatch(label(alike), Scales.category(colour)));
            alike.forEach(zone -> ofZone.put(zone, (byte) swatches.size()));
        }
        for (int link = 0; link < links.length; link++) {
            links[link] = scheme.zoneOf(link).map(ofZone::get).orElse((byte) 0);
        }
        nodes = new byte[graph.nodeCount()];
        for (Junction junction : graph.all(Junction.class)) {
            nodes[graph.indexOf(junction)] =
                    scheme.zoneAt(junction).map(ofZone::get).orElse((byte) 0);
        }
        OF_MAINS.forEach((role, colour) -> {
            int[] own = IntStream.range(0, links.length)
                    .filter(link -> scheme.role(link) == role)
                    .toArray();
            if (own.length > 0) {
                swatches.add(new Swatch(MESSAGES.get("legend." + role.key()), colour));
                Arrays.stream(own).forEach(link -> links[link] = (byte) swatches.size());
            }
        });
    }

    private static String label(List<Zone> alike) {
        Zone first = alike.get(0);
        return alike.size() == 1
                ? first.id() + first.feeds().stream().map(Element::getId).collect(Collectors.joining(", ", " (", ")"))
                : first.id() + ", " + alike.get(1).id() + (alike.size() > 2 ? "…" : "");
    }
}
