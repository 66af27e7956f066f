"""Makes matplotlib's SVG files about half their size, with no visible change."""
from __future__ import annotations

import re
from xml.etree import ElementTree

SVG = "http://www.w3.org/2000/svg"
XLINK = "http://www.w3.org/1999/xlink"
COORDINATES = ("d", "x", "y", "width", "height")


def rounded(coordinates: str) -> str:
    """To a hundredth of a point."""
    return re.sub(r"\d+\.\d{3,}", lambda number: f"{float(number[0]):.2f}", " ".join(coordinates.split()))


def without_plain_groups(element: ElementTree.Element) -> list[ElementTree.Element]:
    element[:] = [kept for child in element for kept in without_plain_groups(child)]
    is_plain = element.tag == f"{{{SVG}}}g" and set(element.attrib) <= {"id"}
    return list(element) if is_plain else [element]


def compact_svg(svg: bytes) -> bytes:
    ElementTree.register_namespace("", SVG)
    ElementTree.register_namespace("xlink", XLINK)
    root = ElementTree.fromstring(svg)
    classes: dict[str, str] = {}
    for element in root.iter():
        for name in set(COORDINATES) & set(element.attrib):
            element.set(name, rounded(element.attrib[name]))
        if element.get("transform", "").startswith("rotate(-0 "):
            del element.attrib["transform"]
        if "style" in element.attrib:
            element.set("class", classes.setdefault(element.attrib.pop("style"), f"s{len(classes)}"))
        element.tail = None
        if len(element):
            element.text = None
    without_plain_groups(root)
    sheet = ElementTree.SubElement(root, f"{{{SVG}}}style")
    sheet.text = "".join(f".{name}{{{style}}}" for style, name in classes.items())
    return bytes(ElementTree.tostring(root, encoding="utf-8"))
