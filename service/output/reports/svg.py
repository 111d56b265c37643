"""Makes matplotlib's SVG fit to stand inside a page with a strict Content-Security-Policy."""

from hashlib import sha256
from xml.etree import ElementTree

from markupsafe import Markup

_FROM_THE_PAGE = ("font-family", "white-space")


def inline(document: str, description: str) -> Markup:
    """Styles become attributes, and only the ids in use stay, made unique to this drawing."""
    root = ElementTree.fromstring(document)
    prefix = "c" + sha256((description + document).encode(errors="replace")).hexdigest()[:8]
    used = set()
    for element in root.iter():
        element.tag = _local(element.tag)
        element.attrib = {_local(name): " ".join(value.split()) for name, value in element.attrib.items()}
        for declaration in element.attrib.pop("style", "").split(";"):
            name, _, value = (part.strip() for part in declaration.partition(":"))
            if value and name not in _FROM_THE_PAGE:
                element.set(name, value)
        for name in ("href", "clip-path", "fill"):
            value = element.get(name, "")
            if value.startswith("#" if name == "href" else "url(#"):
                used.add(value.partition("#")[2].rstrip(")"))
                element.set(name, value.replace("#", f"#{prefix}"))
    for element in root.iter():
        element[:] = [child for child in element if child.tag not in ("style", "metadata")]
        element.tail = None
        if element.tag != "text":
            element.text = None
        if (name := element.attrib.pop("id", "")) in used:
            element.set("id", prefix + name)
    root.attrib = {"viewBox": root.attrib["viewBox"], "role": "img", "aria-label": description}
    return Markup(ElementTree.tostring(root, encoding="unicode"))


def _local(name: str) -> str:
    return name.rpartition("}")[2]
