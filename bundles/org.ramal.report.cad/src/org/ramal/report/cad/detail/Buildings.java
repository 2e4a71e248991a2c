package org.ramal.report.cad.detail;

import java.util.function.BiConsumer;

/** The structures that several units share: masonry boxes, shelters and fenced sites. Each is centred on the origin. */
final class Buildings {
    private Buildings() {}

    /** Gives the height of its floor. */
    static double boxSection(Sketch sketch, Scope box, double centre, double top) {
        double inner = box.get("C") / 2;
        double wall = box.get("e_cx");
        double outer = inner + wall;
        double floor = top - box.get("H");
        if (sketch.piece(box, centre + inner + wall / 2, top - 0.2 * box.get("H"), "brick-masonry")) {
            sketch.cut(Hatch.MASONRY, centre + inner, floor, centre + outer, top);
            sketch.cut(Hatch.MASONRY, centre - inner, floor, centre - outer, top);
        }
        if (sketch.piece(box, centre + inner / 2, top + wall / 2, "structural-concrete")) {
            sketch.cut(Hatch.CONCRETE, centre - outer, top, centre + outer, top + wall);
            sketch.cut(Hatch.CONCRETE, centre - outer, floor - wall, centre + outer, floor);
        }
        sketch.widths(centre - inner, centre + inner);
        sketch.heights(floor, top);
        return floor;
    }

    /** With its lid level with the ground. Gives the height of its floor. */
    static double buriedBox(Sketch sketch, Scope box) {
        double wall = box.get("e_cx");
        double outer = box.get("C") / 2 + wall;
        sketch.ground(-outer - 0.25, -outer, 0);
        sketch.ground(outer, outer + 0.25, 0);
        sketch.widths(outer - wall, outer);
        sketch.heights(-wall, 0);
        return boxSection(sketch, box, 0, -wall);
    }

    static void boxPlan(Sketch sketch, Scope box) {
        double wall = box.get("e_cx");
        double length = box.get("C") / 2;
        double width = box.get("B") / 2;
        if (box.has("brick-masonry")) {
            walls(sketch, Hatch.MASONRY, length, width, wall);
        }
        sketch.widths(-length, length, length + wall);
        sketch.heights(-width, width, width + wall);
    }

    /** @param length half the inner length, as the width is half the inner width */
    static void walls(Sketch sketch, Hatch hatch, double length, double width, double wall) {
        sketch.box(Pens.CUT, -length, -width, length, width);
        sketch.box(Pens.CUT, -length - wall, -width - wall, length + wall, width + wall);
        for (int side : new int[] {-1, 1}) {
            sketch.fill(hatch, side * length, -width, side * (length + wall), width);
            sketch.fill(hatch, -length - wall, side * width, length + wall, side * (width + wall));
        }
    }

    static void shelterPlan(Sketch sketch, Scope shelter) {
        double length = shelter.get("C") / 2;
        double width = shelter.get("B") / 2;
        double wall = shelter.get("e_ab");
        double eave = wall + shelter.get("b_ab");
        double door = shelter.has("steel-door") ? Math.min(0.4, 0.8 * length) : 0;
        if (sketch.piece(shelter, length + wall / 2, -width / 2, "masonry")) {
            sketch.cutBoth(Hatch.MASONRY, length, -width, length + wall, width);
            sketch.cut(Hatch.MASONRY, -length - wall, width, length + wall, width + wall);
            sketch.cutBoth(Hatch.MASONRY, door, -width - wall, length + wall, -width);
        }
        double sill = -width - wall;
        if (sketch.piece(shelter, door, sill - door, "steel-door")) {
            sketch.line(
                    Pens.SEEN,
                    door,
                    sill,
                    door,
                    sill - 2 * door,
                    0.24 * door,
                    sill - 1.85 * door,
                    -0.41 * door,
                    sill - 1.41 * door,
                    -0.85 * door,
                    sill - 0.76 * door,
                    -door,
                    sill);
        }
        if (shelter.has("roof-slab")) {
            sketch.box(Pens.HIDDEN, -length - eave, -width - eave, length + eave, width + eave);
            sketch.widths(length + wall, length + eave);
        }
        sketch.widths(-length - wall, -length, length);
        sketch.heights(-width, width);
    }

    static void shelterSection(Sketch sketch, Scope shelter) {
        double inner = shelter.get("C") / 2;
        double outer = inner + shelter.get("e_ab");
        double eave = outer + shelter.get("b_ab");
        double height = shelter.get("H_ab");
        double axis = (inner + outer) / 2;
        sketch.ground(-eave - 0.2, -axis - 0.15, 0);
        sketch.ground(axis + 0.15, eave + 0.2, 0);
        if (sketch.piece(shelter, axis, height / 2, "masonry")) {
            sketch.cutBoth(Hatch.MASONRY, inner, 0, outer, height);
        }
        if (sketch.piece(shelter, axis, -0.15, "plain-concrete")) {
            sketch.cutBoth(Hatch.CONCRETE, axis - 0.15, -0.3, axis + 0.15, 0);
            sketch.cut(Hatch.CONCRETE, 0.15 - axis, -0.05, axis - 0.15, 0);
        }
        if (sketch.piece(shelter, inner / 2, height + 0.05, "roof-slab")) {
            sketch.cut(Hatch.CONCRETE, -eave, height, eave, height + 0.1);
        }
        double sill = 0.75 * height;
        if (sketch.piece(shelter, 0.2, sill + 0.15, "vent-blocks")) {
            for (int block = 0; block < 8; block++) {
                double left = block % 4 * 0.15 - 0.3;
                double foot = sill + block / 4 * 0.15;
                sketch.box(Pens.SEEN, left, foot, left + 0.15, foot + 0.15);
            }
        }
        sketch.heights(0, height);
        sketch.widths(-inner, inner);
    }

    static void shelter(Detail detail, Scope shelter) {
        detail.sketch("shelter-plan", 120, 85, sketch -> shelterPlan(sketch, shelter));
        detail.sketch("shelter-section", 120, 70, sketch -> shelterSection(sketch, shelter));
    }

    /** A shelter as the site plan has it. */
    static void footprint(Sketch sketch, Scope shelter, double x, double y, String label) {
        double length = shelter.get("C") / 2 + shelter.get("e_ab");
        double width = shelter.get("B") / 2 + shelter.get("e_ab");
        sketch.cut(Hatch.MASONRY, x - length, y - width, x + length, y + width);
        sketch.label(x + length, y, label);
    }

    /** Adds the plan of a unit's site, where it has one. */
    static void site(Detail detail, Scope unit, double room, BiConsumer<Sketch, Scope> contents) {
        unit.in("site")
                .ifPresent(site -> detail.sketch("site", room, room, sketch -> {
                    double length = site.get("C") / 2;
                    double width = site.get("B") / 2;
                    sketch.widths(-length, length);
                    sketch.heights(-width, width);
                    site.in("fence")
                            .ifPresentOrElse(
                                    fence -> fence(sketch, fence),
                                    () -> sketch.box(Pens.HIDDEN, -length, -width, length, width));
                    contents.accept(sketch, site);
                }));
    }

    private static void fence(Sketch sketch, Scope fence) {
        double length = fence.get("C") / 2;
        double width = fence.get("B") / 2;
        double gate = fence.get("b_pt") / 2;
        if (sketch.piece(fence, length, 0.7 * width, "wire-fence")) {
            double[] line = {gate, -width, length, -width, length, width, -length, width, -length, -width, -gate, -width
            };
            sketch.line(Pens.CUT, line);
            for (int at = 2; at < line.length; at += 2) {
                double east = line[at] - line[at - 2];
                double north = line[at + 1] - line[at - 1];
                int marks = (int) Math.ceil(sketch.paperX(Math.hypot(east, north)) / 10);
                for (int mark = 0; mark < marks; mark++) {
                    double share = (mark + 0.5) / marks;
                    new Piping(sketch)
                            .outline(
                                    line[at - 2] + share * east,
                                    line[at - 1] + share * north,
                                    -0.7,
                                    -0.7,
                                    0.7,
                                    0.7,
                                    0,
                                    0,
                                    -0.7,
                                    0.7,
                                    0.7,
                                    -0.7);
                }
            }
        }
        if (sketch.piece(fence, gate, gate - width, "site-gate")) {
            sketch.line(Pens.CUT, gate, -width, gate, 2 * gate - width);
            sketch.line(Pens.SEEN, gate, 2 * gate - width, -0.41 * gate, 1.41 * gate - width, -gate, -width);
            sketch.widths(-gate, gate);
        }
    }
}
