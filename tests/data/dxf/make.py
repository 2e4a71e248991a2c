"""Writes the binary drawings of this folder with ezdxf, and the ends of their pipes as ezdxf places them."""
import pathlib

import ezdxf
from ezdxf.entities import geodata

HERE = pathlib.Path(__file__).parent
LAYER = "REDE_ÁGUA"


def drawing(version, x, y):
    """Pipes in blocks that are nested, scaled, turned, mirrored and arrayed, and a valve that is only a symbol."""
    doc = ezdxf.new(version)
    branch = doc.blocks.new("RAMAL", base_point=(5, 5))
    branch.add_line((5, 5), (45, 35))
    street = doc.blocks.new("RUA")
    street.add_line((0, 0), (100, 0))
    street.add_blockref("RAMAL", (100, 0), dxfattribs={"rotation": 20, "xscale": 2, "yscale": 2})
    doc.blocks.new("REGISTRO").add_polyline2d([(-1, -1), (1, 1), (1, -1), (-1, 1)], close=True)
    space = doc.modelspace()
    space.add_line((x, y), (x - 80, y), dxfattribs={"layer": LAYER}).set_xdata(
        "ACAD", [(1000, "tubo"), (1004, b"\0\1\2"), (1040, 0.5), (1070, 7), (1071, 70000)]
    )
    space.add_blockref("REGISTRO", (x, y), dxfattribs={"layer": LAYER})
    for offset, placing in enumerate(
        [
            {"rotation": 30},
            {"xscale": -1, "rotation": 75},
            {"xscale": 1.5, "yscale": 1.5},
            {"rotation": 10, "row_count": 2, "column_count": 2, "row_spacing": 150, "column_spacing": 300},
        ]
    ):
        space.add_blockref("RUA", (x + 500 * offset, y), dxfattribs={"layer": LAYER, **placing})
    space.add_blockref("RUA", (-x, y - 500), dxfattribs={"layer": LAYER, "extrusion": (0, 0, -1)})
    return doc


def lines(entities):
    for entity in entities:
        if entity.dxftype() == "LINE":
            yield entity.dxf.start, entity.dxf.end
        elif entity.dxftype() == "INSERT":
            for cell in entity.multi_insert() if entity.mcount > 1 else [entity]:
                yield from lines(cell.virtual_entities())


def save(doc, name, place=lambda point: point):
    doc.saveas(HERE / f"{name}.dxf", fmt="bin")
    ends = [(place(start), place(end)) for start, end in lines(doc.modelspace())]
    (HERE / f"{name}.tsv").write_text("".join(f"{a.x:.3f}\t{a.y:.3f}\t{b.x:.3f}\t{b.y:.3f}\n" for a, b in ends))


save(drawing("R12", 513_000, 9_240_000), "r12")
save(drawing("R2000", 513_000, 9_240_000), "r2000")
local = drawing("R2018", 1000, 2000)
location = local.modelspace().new_geodata()
location.coordinate_system_definition = geodata.EPSG_3395.replace('id="3395"', 'id="31984"')
location.dxf.coordinate_type = location.LOCAL_GRID
location.dxf.design_point = (1000, 2000, 0)
location.dxf.reference_point = (513_000, 9_240_000, 0)
location.dxf.north_direction = (0.6, 0.8)
save(local, "r2018-located", location.get_crs_transformation(no_checks=True)[0].transform)
