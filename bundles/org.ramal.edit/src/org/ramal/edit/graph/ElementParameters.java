package org.ramal.edit.graph;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ramal.core.key.ElementKey;
import org.ramal.core.key.ElementKeys;
import org.ramal.model.Element;
import org.ramal.model.Node;
import org.ramal.model.Pipe;
import org.ramal.model.Setting;
import org.ramal.model.graph.Measures;
import org.ramal.model.graph.Settings;

/** Carries the parameters of elements through a split, a merge and a reversal, by the scope that each key declares. */
final class ElementParameters {
    /** Distances are stored in whole metres, so what is nearer than this to a cut is at the cut. */
    private static final double AT_THE_CUT = 0.5;

    private ElementParameters() {}

    /**
     * Shares the parameters between two pieces that both begin with all of them.
     *
     * @param backward whether the water runs from the second piece to the first
     */
    static void split(Pipe first, Node node, Pipe second, double cutAt, boolean backward) {
        List<Setting> all = List.copyOf(second.getParameters());
        second.getParameters().clear();
        for (Setting setting : all) {
            Optional<ElementKey> key = ElementKeys.find(setting.getKey());
            ElementKey.Scope scope = key.map(ElementKey::scope).orElse(ElementKey.Scope.WHOLE);
            double beyond =
                    key.map(known -> known.distance(setting.getKey()) - cutAt).orElse(Double.NaN);
            if (scope == ElementKey.Scope.WHOLE) {
                second.getParameters().add(setting);
            } else if (scope == ElementKey.Scope.INLET && backward) {
                move(setting, first, second, setting.getKey());
            } else if (beyond >= AT_THE_CUT) {
                move(setting, first, second, key.orElseThrow().at(beyond));
            } else if (beyond > -AT_THE_CUT) {
                move(setting, first, node, key.orElseThrow().name());
            }
        }
    }

    private static void move(Setting setting, Element from, Element to, String key) {
        Settings.put(from.getParameters(), setting.getKey(), null);
        Settings.put(to.getParameters(), key, setting.getValue());
    }

    /** Measures the distances from the other end. The pipe must have a length. */
    static void reverse(Pipe pipe) {
        for (Setting setting : pipe.getParameters()) {
            ElementKeys.find(setting.getKey()).ifPresent(key -> {
                double mirrored = Measures.length(pipe) - key.distance(setting.getKey());
                if (mirrored > -AT_THE_CUT) {
                    setting.setKey(key.at(mirrored));
                }
            });
        }
    }

    /** The node that stays keeps its own values, and takes those that it lacks. */
    static void merge(Node lost, Node kept) {
        lost.getParameters().stream()
                .filter(setting ->
                        Settings.get(kept.getParameters(), setting.getKey()).isEmpty())
                .forEach(setting -> kept.getParameters().add(EcoreUtil.copy(setting)));
    }
}
