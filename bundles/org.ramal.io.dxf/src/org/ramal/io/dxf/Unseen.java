package org.ramal.io.dxf;

import static org.ramal.io.dxf.GroupCodeReader.MESSAGES;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.ramal.core.result.Finding;
import org.ramal.text.Text;

/** What a drawing holds and does not show on the ground, so that the designer is told of it. */
final class Unseen {
    private static final int FROZEN = 1;

    /** Whether some block is shown only within a boundary. */
    boolean clipped;

    /** The types of the entities that gave no line. */
    final Set<String> unplotted = new TreeSet<>();

    private final Set<String> frozen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> off = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, Integer> invisible = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, Integer> onPaper = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, Set<String>> external = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    void layer(Entity entry) {
        if (entry.flag(FROZEN)) {
            frozen.add(entry.name);
        } else if (entry.get(62, 7) < 0) {
            off.add(entry.name);
        }
    }

    void invisible(String layer) {
        invisible.merge(layer, 1, Integer::sum);
    }

    void onPaper(Entity entity) {
        if (!"VIEWPORT".equals(entity.type)) {
            onPaper.merge(entity.layer, 1, Integer::sum);
        }
    }

    void external(String layer, Entity block) {
        external.computeIfAbsent(layer, key -> new TreeSet<>()).add(block.text.isEmpty() ? block.name : block.text);
    }

    /** Whether a layer has something invisible, on paper or in another file. */
    boolean holds(String layer) {
        return invisible.containsKey(layer) || onPaper.containsKey(layer) || external.containsKey(layer);
    }

    boolean isFrozen(String layer) {
        return frozen.contains(layer);
    }

    boolean isHidden(String layer) {
        return frozen.contains(layer) || off.contains(layer);
    }

    private Text state(String layer) {
        return MESSAGES.text(isFrozen(layer) ? "layer.frozen" : "layer.off");
    }

    /** A layer's line of the listing, with what is not seen of it. */
    Text describe(String layer, Text contents) {
        List<Text> parts = new ArrayList<>();
        if (isHidden(layer)) {
            parts.add(state(layer));
        }
        parts.add(contents);
        if (invisible.containsKey(layer)) {
            parts.add(MESSAGES.text("layer.invisible", invisible.get(layer)));
        }
        if (onPaper.containsKey(layer)) {
            parts.add(MESSAGES.text("layer.paper", onPaper.get(layer)));
        }
        if (external.containsKey(layer)) {
            parts.add(MESSAGES.text("layer.external", Text.listing(List.copyOf(external.get(layer)))));
        }
        return Text.join("; ", parts);
    }

    private Text externalFiles() {
        return Text.listing(
                external.values().stream().flatMap(Set::stream).distinct().toList());
    }

    /** Why a drawing gave nothing. */
    Text whyEmpty(Path file) {
        if (!external.isEmpty()) {
            return MESSAGES.text("only-external", file, externalFiles());
        }
        return MESSAGES.text(
                !onPaper.isEmpty() ? "only-paper" : invisible.isEmpty() ? "nothing-readable" : "only-invisible", file);
    }

    List<Finding> findings(List<String> chosen) {
        List<Finding> findings = new ArrayList<>();
        for (String layer : chosen) {
            if (isHidden(layer)) {
                findings.add(DxfImporter.warning("layer-hidden", layer, state(layer)));
            }
            if (invisible.containsKey(layer)) {
                findings.add(DxfImporter.note("invisible", layer, invisible.get(layer)));
            }
            if (onPaper.containsKey(layer)) {
                findings.add(DxfImporter.note("paper-space", layer, onPaper.get(layer)));
            }
        }
        if (!external.isEmpty()) {
            findings.add(DxfImporter.warning("external-reference", externalFiles()));
        }
        if (clipped) {
            findings.add(DxfImporter.warning("blocks-clipped"));
        }
        return findings;
    }
}
