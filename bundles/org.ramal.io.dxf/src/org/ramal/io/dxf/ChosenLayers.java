package org.ramal.io.dxf;

import java.util.List;
import java.util.stream.Stream;
import org.ramal.core.exchange.Importer;
import org.ramal.io.Feature;
import org.ramal.io.LayerRole;
import org.ramal.io.Sketch;

/** The layers that a request gives a role. One that the drawing lacks is refused later, by the import itself. */
final class ChosenLayers {
    private ChosenLayers() {}

    private static Stream<Sketch.Layer> of(Sketch sketch, Importer.Request request, LayerRole... roles) {
        return Stream.of(roles)
                .flatMap(role -> request.option(role.option()).stream())
                .distinct()
                .flatMap(name -> sketch.find(name).stream());
    }

    static List<String> names(Sketch sketch, Importer.Request request, LayerRole... roles) {
        return of(sketch, request, roles).map(Sketch.Layer::name).distinct().toList();
    }

    static Stream<Feature> features(Sketch sketch, Importer.Request request, LayerRole... roles) {
        return of(sketch, request, roles).flatMap(layer -> layer.features().stream());
    }

    /** The roles that bear on the design. */
    static LayerRole[] designRoles() {
        return new LayerRole[] {LayerRole.PIPES, LayerRole.MAIN, LayerRole.CONTOURS, LayerRole.HOUSES};
    }
}
