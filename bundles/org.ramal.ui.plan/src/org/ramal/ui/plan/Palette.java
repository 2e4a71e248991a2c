package org.ramal.ui.plan;

import static org.ramal.ui.plan.PlanEditor.MESSAGES;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.gef.Tool;
import org.eclipse.gef.palette.PaletteGroup;
import org.eclipse.gef.palette.PaletteRoot;
import org.eclipse.gef.palette.ToolEntry;
import org.ramal.model.internal.kind.ElementKind;
import org.ramal.model.internal.kind.ElementRole;
import org.ramal.ui.kit.Looks;

/** The tools of the plan. Every word in it is ours, since GEF's own entries speak only English. */
final class Palette {
    private Palette() {}

    static PaletteRoot create(PlanEditor editor) {
        PaletteGroup group = new PaletteGroup("");
        ToolEntry select = entry("select", () -> new SelectTool(editor));
        group.add(select);
        for (ElementKind.PaletteTool tool : tools()) {
            group.add(entry(
                    tool.name(),
                    () -> tool.kind().role() == ElementRole.CONDUIT
                            ? new PipeTool(editor)
                            : new PlaceTool(editor, tool)));
        }
        PaletteRoot root = new PaletteRoot();
        root.add(group);
        root.setDefaultEntry(select);
        return root;
    }

    static List<ElementKind.PaletteTool> tools() {
        return Stream.of(ElementKind.values())
                .flatMap(kind -> kind.tools().stream())
                .toList();
    }

    private static ToolEntry entry(String name, Supplier<Tool> tool) {
        ToolEntry entry =
                new ToolEntry(MESSAGES.get("tool." + name), null, Looks.descriptor(name), Looks.descriptor(name)) {
                    @Override
                    public Tool createTool() {
                        return tool.get();
                    }
                };
        entry.setId(name);
        return entry;
    }
}
