"""Writes a small standard sheet, as an office's CAD program would, to the file that is named."""
import sys

import ezdxf

document = ezdxf.new("R2010", setup=True)
model = document.modelspace()
model.add_lwpolyline([(0, 0), (137, 0), (137, 60), (0, 60)], close=True)
model.add_circle((40, 30), 15)
model.add_text("Tampa de concreto", height=3, rotation=90).set_placement((-4, 5))
model.add_mtext("Alvenaria\\PReboco interno", {"char_height": 3, "insert": (80, 50)})
model.add_linear_dim(base=(0, -10), p1=(0, 0), p2=(137, 0), override={"dimtxt": 3, "dimlfac": 1}).render()
model.add_hatch().paths.add_polyline_path([(0, 0), (9, 0), (9, 9)])
document.saveas(sys.argv[1])
