package org.ramal.io.gis.attribute;

import static org.ramal.io.gis.attribute.Attribute.MESSAGES;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ramal.core.result.Finding;
import org.ramal.io.Feature;
import org.ramal.io.Houses;
import org.ramal.io.Imports;
import org.ramal.io.SnappedPoints;
import org.ramal.model.Element;
import org.ramal.model.House;
import org.ramal.model.RamalPackage;
import org.ramal.model.WaterSystem;
import org.ramal.model.graph.Measures;
import org.ramal.text.Text;
import org.ramal.text.UserException;

/** Gives the houses of a map their ids and their numbers of dwellings. */
public final class HouseData {
    private static final double SAME_PLACE = 0.02;

    private HouseData() {}

    public static void apply(List<LayerFields> layers, WaterSystem system, MapIds names, List<Finding> findings)
            throws UserException {
        SnappedPoints spots = new SnappedPoints(SAME_PLACE);
        Map<Integer, House> houses = new HashMap<>();
        system.getHouses().stream()
                .filter(Measures::isPlaced)
                .forEach(house -> houses.put(spots.add(NetworkData.place(house)), house));
        Map<Element, String> ids = new LinkedHashMap<>();
        Set<Object> counted = Collections.newSetFromMap(new IdentityHashMap<>());
        List<String> lost = new ArrayList<>();
        for (LayerFields fields : layers) {
            for (Feature feature : fields.layer().features()) {
                House house = houses.get(spots.find(Houses.middle(feature)));
                Optional<Double> units = fields.number(feature, Attribute.LOTS);
                boolean first = counted.add(feature.properties());
                if (units.isPresent() && house != null && first && units.get() != 0) {
                    house.setUnits((int)
                            fields.allowed(feature, Attribute.LOTS, units.get(), RamalPackage.Literals.HOUSE__UNITS));
                } else if (units.isPresent() && (house != null || units.get() != 1)) {
                    lost.add(fields.name(feature));
                }
                if (house != null) {
                    fields.id(feature, Attribute.ID).ifPresent(id -> ids.put(house, id));
                }
            }
        }
        names.give(system.getHouses(), ids, findings);
        if (!lost.isEmpty()) {
            findings.add(Imports.finding(Finding.Severity.WARNING, MESSAGES, "dwellings-unread", Text.listing(lost)));
        }
    }
}
