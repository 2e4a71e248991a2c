"""Audits a DXF with ezdxf, and prints what the tests ask about it as JSON."""
import collections
import json
import math
import sys

from ezdxf import recover

# Arial's mean advance over the height of its capitals, for digits and mixed words.
ADVANCE = 0.68


def corners(text):
    height = text.dxf.height
    width = len(text.plain_text()) * ADVANCE * height
    angle = math.radians(text.dxf.rotation)
    start = -width * text.dxf.halign / 2
    x, y, _ = text.dxf.align_point
    return [
        (x + along * math.cos(angle) - up * math.sin(angle), y + along * math.sin(angle) + up * math.cos(angle))
        for along, up in ((start, 0), (start + width, 0), (start + width, height), (start, height))
    ]


def overlap(one, other):
    for box in (one, other):
        for (x1, y1), (x2, y2) in zip(box, box[1:3]):
            first, second = ([x * (x2 - x1) + y * (y2 - y1) for x, y in each] for each in (one, other))
            if max(first) <= min(second) or max(second) <= min(first):
                return False
    return True


def layouts(document):
    return [document.layouts.get(name) for name in document.layouts.names_in_taborder()]


def blocks(document):
    """The attributes of each insert that has some, with its block's name and its place."""
    return [
        {"block": each.dxf.name, "space": space.name, "x": each.dxf.insert.x, "y": each.dxf.insert.y}
        | {attribute.dxf.tag: attribute.dxf.text for attribute in each.attribs}
        for space in layouts(document)
        for each in space.query("INSERT")
        if each.attribs
    ]


def main():
    document, auditor = recover.readfile(sys.argv[1])
    entities = document.modelspace()
    faults = [each.message for each in auditor.errors + auditor.fixes]
    faults += sorted({each.dxf.layer for each in entities if each.dxf.layer not in document.layers})
    lengths = collections.Counter()
    starts = []
    for line in entities.query("POLYLINE LWPOLYLINE"):
        points = list(line.points() if line.dxftype() == "POLYLINE" else line.vertices_in_wcs())
        lengths[line.dxf.layer] += sum(one.distance(other) for one, other in zip(points, points[1:]))
        if line.dxf.layer.startswith("REDE"):
            starts += [[points[0].x, points[0].y], [points[-1].x, points[-1].y]]
    boxes = sorted(((corners(text), text.dxf.text) for text in entities.query("TEXT")), key=lambda each: min(each[0]))
    overlaps = []
    for index, (box, words) in enumerate(boxes):
        for other, other_words in boxes[index + 1:]:
            if min(other)[0] > max(box)[0]:
                break
            if overlap(box, other):
                overlaps.append([words, other_words])
    texts = [words for _, words in boxes]
    found = {"faults": faults, "overlaps": overlaps, "lengths": lengths, "starts": starts, "texts": texts}
    view = document.viewports.get("*Active")[0].dxf
    found.update(release=document.acad_release, blocks=blocks(document))
    found.update(centre=[view.center[at] + view.target[at] for at in (0, 1)])
    found.update(corner=[2 * view.center[at] for at in (0, 1)])
    found.update(papers=[[each.dxf.paper_width, each.dxf.paper_height] for each in layouts(document)[1:]])
    print(json.dumps(found))


main()
