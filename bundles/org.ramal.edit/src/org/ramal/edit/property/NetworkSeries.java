package org.ramal.edit.property;

import java.util.List;
import java.util.Map;
import org.ramal.core.engine.Engine;
import org.ramal.core.engine.ParameterValues;
import org.ramal.core.key.NetworkKeys;
import org.ramal.core.solver.SeriesParameter;
import org.ramal.model.WaterSystem;

/** Which of a project's pipes a system uses. */
public final class NetworkSeries {
    private NetworkSeries() {}

    /** The series from which the network is sized, and in which a bare DN is looked up. */
    public static List<String> networkSeries(Engine engine, WaterSystem system) {
        return engine.parameters().get(NetworkKeys.SERIES.name()) instanceof SeriesParameter series
                ? series.parse(
                        new ParameterValues(system, Map.of()).find(series).text())
                : List.of();
    }
}
