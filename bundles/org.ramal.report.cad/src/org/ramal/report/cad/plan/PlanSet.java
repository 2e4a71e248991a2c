package org.ramal.report.cad.plan;

import static org.ramal.report.cad.plan.PlanContent.MESSAGES;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ramal.report.cad.Board;
import org.ramal.report.cad.LabelPlacer;
import org.ramal.report.cad.Paper;
import org.ramal.report.cad.View;
import org.ramal.text.Unit;

/** The sheets of one plan at one scale: the general plan with the key, and the sheets that it names. */
final class PlanSet {
    private static final Board.Pen FRAME = new Board.Pen("QUADRO", Board.INK, 0.35);
    private static final Board.Pen KEY = new Board.Pen("ARTICULACAO", 0xB00020, 0.25);
    /** Around the design in the CAD file's plan, which leaves room for labels, in millimetres. */
    private static final double MODEL_MARGIN = 60;

    final List<View> views = new ArrayList<>();
    final SheetLayout layout;
    final Shares shares;
    /** What is on a sheet and has its label on none. */
    final List<String> unlabelled;

    private final PlanContent content;
    private final Paper paper;
    private final String systems;
    private final Map<Tile, String> names = new LinkedHashMap<>();
    private final Set<Object> labelled = Collections.newSetFromMap(new IdentityHashMap<>());

    /** @param first the number of its first sheet */
    PlanSet(PlanContent content, SheetLayout layout, Paper paper, String systems, int first) {
        this.content = content;
        this.layout = layout;
        this.paper = paper;
        this.systems = systems;
        shares = new Shares(content, layout.tiles);
        List<List<Tile>> sheets = layout.sheets();
        Quantities quantities = new Quantities(content, sheets, shares);
        boolean keyed = sheets.size() > 1 || layout.tiles.get(0).strip() || !shares.leftOut.isEmpty();
        for (int sheet = 0; sheet < sheets.size(); sheet++) {
            List<Tile> tiles = sheets.get(sheet);
            for (int at = 0; at < tiles.size(); at++) {
                names.put(
                        tiles.get(at),
                        first + sheet + (keyed ? 1 : 0) + (tiles.size() > 1 ? Character.toString('A' + at) : ""));
            }
        }
        if (keyed) {
            views.add(general(quantities.whole));
        }
        for (int sheet = 0; sheet < sheets.size(); sheet++) {
            String kind = sheets.get(sheet).get(0).strip() ? "plan.strips" : "plan.part";
            views.add(sheet(
                    sheets.get(sheet),
                    quantities.sheets.get(sheet),
                    keyed,
                    keyed
                            ? title(content.schematic ? "plan.schematic-part" : kind, sheet + 1, sheets.size())
                            : title(generalKey(), 1, 1)));
        }
        unlabelled = unlabelled(labelled).stream()
                .filter(id -> !shares.leftOut.contains(id))
                .toList();
    }

    private List<String> unlabelled(Set<Object> done) {
        return Stream.concat(
                        content.reaches.stream()
                                .filter(reach -> !reach.texts().isEmpty() && !done.contains(reach))
                                .map(reach -> reach.link().getId()),
                        content.marks.stream()
                                .filter(mark -> !done.contains(mark))
                                .map(mark -> mark.element().getId()))
                .distinct()
                .toList();
    }

    private String generalKey() {
        return content.schematic ? "plan.schematic" : "plan.general";
    }

    private String title(String key, int part, int parts) {
        return MESSAGES.text(key, systems, part, parts).in(content.locale).replaceFirst(": $", "");
    }

    private View view(String title, PlanWindow window, Board board, List<View.Entry> legend) {
        return new View(
                title,
                (content.schematic
                                ? MESSAGES.text("no-scale")
                                : MESSAGES.text("scale", Unit.COUNT.show(window.scale())))
                        .in(content.locale),
                window.scale(),
                content.schematic ? null : window.onGround(0, 0),
                board,
                List.of(new int[] {0, 0}),
                legend);
    }

    private View sheet(List<Tile> tiles, Quantities.Bill bill, boolean keyed, String title) {
        Board board = new Board();
        Map<String, View.Entry> legend = new TreeMap<>();
        PlanWindow size = tiles.get(0).window();
        double bottom = (paper.windowHeight() + tiles.size() * size.height()) / 2;
        for (Tile tile : tiles) {
            PlanPane pane = PlanPane.drawBest(() -> blank(tile));
            bottom -= size.height();
            board.add(pane.board(), 0, bottom);
            legend.putAll(pane.legend);
            labelled.addAll(pane.labelled);
        }
        SidePanel panel = new SidePanel(board, paper, content);
        if (!content.schematic) {
            panel.scale(size, !tiles.get(0).strip());
        }
        if (keyed) {
            panel.key(content, names, tiles);
        }
        panel.quantities("panel.sheet", bill);
        return view(title, size, board, List.copyOf(legend.values()));
    }

    private PlanPane blank(Tile tile) {
        PlanPane pane = new PlanPane(content, tile.window())
                .withStations(content.mains)
                .owning((x, y) -> shares.owner(x, y).orElse(null) == tile);
        pane.with(() -> MatchLines.draw(pane, tile, shares.crossings, names, content.locale));
        if (tile.strip()) {
            pane.withNorth()
                    .with(() -> pane.room.label(
                            FRAME,
                            List.of(MESSAGES.text("strip", names.get(tile)).in(content.locale)),
                            0,
                            tile.window().height(),
                            3,
                            false));
            pane.board().box(FRAME, 0, 0, tile.window().width(), tile.window().height());
        }
        return pane;
    }

    private View general(Quantities.Bill bill) {
        Extent all = Extent.of(content.places());
        double width = paper.windowWidth() - SidePanel.WIDTH;
        double scale = Math.max(
                layout.tiles.get(0).window().scale(),
                Math.max(
                        Paper.scaleFitting(all.width(), width - 2 * Tile.OVERLAP),
                        Paper.scaleFitting(all.height(), paper.windowHeight() - 2 * Tile.OVERLAP)));
        PlanWindow window = new PlanWindow(all.middleX(), all.middleY(), 0, scale, width, paper.windowHeight());
        PlanPane pane = new PlanPane(content, window).showing(PlanPane.Detail.OVERVIEW);
        pane.with(() -> outlineSheets(pane)).draw();
        SidePanel panel = new SidePanel(pane.board(), paper, content);
        if (!content.schematic) {
            panel.scale(window, true);
        }
        panel.quantities("panel.whole", bill);
        return view(title(generalKey(), 1, 1), window, pane.board(), pane.legend());
    }

    /** Each sheet's number goes in the freest corner of the ground that it answers for. */
    private void outlineSheets(PlanPane pane) {
        Map<Tile, double[]> cores = new LinkedHashMap<>();
        names.keySet()
                .forEach(tile -> cores.put(
                        tile,
                        pane.window.onPaper(tile.window().onGround(tile.core().outline()))));
        cores.values()
                .forEach(core -> pane.window.paper().clip(core).forEach(line -> {
                    pane.board().line(KEY, line);
                    pane.room.blockLine(line);
                }));
        pane.explain("3", View.Entry.line(MESSAGES.text("legend.sheet").in(content.locale), KEY));
        cores.forEach((tile, core) -> {
            Extent around = Extent.of(core);
            boolean roomy = Math.min(around.width(), around.height()) > 60;
            String text = roomy ? MESSAGES.text("sheet", names.get(tile)).in(content.locale) : names.get(tile);
            double height = roomy ? 4 : 2.5;
            for (int step = 4; step < 4 * 21; step++) {
                int ring = step / 4;
                int corner = 6 - 2 * (step % 4);
                double x = core[corner] + (around.middleX() - core[corner]) * ring / 20;
                double y = core[corner + 1] + (around.middleY() - core[corner + 1]) * ring / 20;
                if (pane.room.reserve(LabelPlacer.Patch.upright(x, y, Board.width(text, height) + 2, height + 2))) {
                    pane.board().text(KEY, text, x, y - height / 2, height, 0.5);
                    return;
                }
            }
            LabelPlacer.Patch middle = LabelPlacer.Patch.upright(
                    around.middleX(), around.middleY(), Board.width(text, height) + 1, height + 1);
            // In a dense town no place is clear of the pipes.
            if (Math.min(around.width(), around.height()) > 2 * middle.along()
                    && pane.window.paper().grown(-middle.along()).holds(middle.x(), middle.y())
                    && pane.room.reserveOverLines(middle)) {
                pane.board().text(KEY, text, middle.x(), middle.y() - height / 2, height, 0.5);
            } else {
                pane.room.label(KEY, List.of(text), middle.x(), middle.y(), 2, true);
            }
        });
    }

    /** The whole plan on one board with north up, for a CAD file's real coordinates. */
    View model(List<String> missing) {
        Extent all = Extent.of(content.places());
        double scale = layout.tiles.get(0).window().scale();
        PlanWindow window = new PlanWindow(
                all.middleX(),
                all.middleY(),
                0,
                scale,
                all.width() * 1000 / scale + 2 * MODEL_MARGIN,
                all.height() * 1000 / scale + 2 * MODEL_MARGIN);
        PlanPane pane = PlanPane.drawBest(() ->
                new PlanPane(content, window).showing(PlanPane.Detail.MODEL).withStations(content.mains));
        missing.addAll(unlabelled(pane.labelled));
        return view(title(content.schematic ? "plan.schematic" : "plan", 1, 1), window, pane.board(), pane.legend());
    }
}
