package org.ramal.ui.plan;

import static org.ramal.ui.plan.PlanEditor.MESSAGES;

import java.util.function.Supplier;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.gef.Tool;
import org.eclipse.gef.palette.PaletteGroup;
import org.eclipse.gef.palette.PaletteRoot;
import org.eclipse.gef.palette.ToolEntry;
import org.ramal.model.RamalPackage;
import org.ramal.model.ValveKind;
import org.ramal.ui.kit.Looks;

/** The tools of the plan. Every word in it is ours, since GEF's own entries speak only English. */
final class Palette {
    private Palette() {}

    static PaletteRoot create(PlanEditor editor) {
        PaletteGroup group = new PaletteGroup("");
        ToolEntry select = entry("select", () -> new SelectTool(editor));
        group.add(select);
        group.add(entry("pipe", () -> new PipeTool(editor)));
        group.add(placing(editor, "junction", RamalPackage.Literals.JUNCTION, null));
        group.add(placing(editor, "reservoir", RamalPackage.Literals.RESERVOIR, null));
        group.add(placing(editor, "well", RamalPackage.Literals.WELL, null));
        group.add(placing(editor, "tapping", RamalPackage.Literals.TAPPING_POINT, null));
        group.add(placing(editor, "valve", RamalPackage.Literals.VALVE, ValveKind.PRESSURE_REDUCING));
        group.add(placing(editor, "gate", RamalPackage.Literals.VALVE, ValveKind.ISOLATION));
        group.add(placing(editor, "tank", RamalPackage.Literals.BREAK_PRESSURE_TANK, null));
        group.add(placing(editor, "house", RamalPackage.Literals.HOUSE, null));
        PaletteRoot root = new PaletteRoot();
        root.add(group);
        root.setDefaultEntry(select);
        return root;
    }

    private static ToolEntry placing(PlanEditor editor, String name, EClass kind, ValveKind valveKind) {
        return entry(name, () -> new PlaceTool(editor, name, kind, valveKind));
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
