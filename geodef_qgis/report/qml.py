"""The style of a site's layers as QGIS stores it, written without QGIS so that any update leaves a map."""

from __future__ import annotations

from collections.abc import Mapping
from html import escape

from .layers.layer import POINT, Layer
from .palette import Look, looks, marker_properties
from .words import field_title


def style_of(layer: Layer) -> str:
    classes, rules, earlier = looks(layer.style, layer.rows), [], list[str]()
    for number, look in enumerate(classes):
        own = " AND ".join(f"coalesce(\"{name}\" = '{value}', false)" for name, value in look.where.items()) or "true"
        condition = " AND ".join([own, *(f"NOT ({other})" for other in earlier)])
        rules.append(_element("rule", key=f"rule{number}", symbol=number, label=look.label, filter=condition))
        earlier.append(own)
    draw = _marker if layer.geometry == POINT else _line
    symbols = [draw(look, str(number), len(classes) - number) for number, look in enumerate(classes)]
    renderer = _element("rules", *rules, key="root"), _element("symbols", *symbols)
    aliases = [
        _element("alias", field=name, name=field_title(name), index=number)
        for number, name in enumerate(layer.fields, 1)
    ]
    parts = [_element("renderer-v2", *renderer, type="RuleRenderer", symbollevels=1), _element("aliases", *aliases)]
    if layer.geometry == POINT:
        halo = _element(
            "text-buffer", bufferDraw=1, bufferSize=0.7, bufferSizeUnits="MM", bufferColor="255,255,255,255"
        )
        text = _element("text-style", halo, fieldName="id", fontSize=8, textOpacity=1)
        place = _element("placement", placement=0, dist=2.5, distUnits="MM")
        parts.append(
            _element("labeling", _element("settings", text, place, _element("rendering", drawLabels=1)), type="simple")
        )
    return _element("qgis", *parts, version="3.22.0", labelsEnabled=1, styleCategories="Symbology|Labeling|Fields")


def _element(tag: str, /, *children: str, **attributes: object) -> str:
    listed = "".join(f' {name}="{escape(str(value))}"' for name, value in attributes.items())
    return f"<{tag}{listed}>{''.join(children)}</{tag}>"


def _symbol(kind: str, name: str, layer: str, properties: Mapping[str, object], inner: str = "", order: int = 0) -> str:
    options = (_element("Option", type="QString", name=key, value=value) for key, value in properties.items())
    drawn = _element("layer", _element("Option", *options, type="Map"), inner, **{"class": layer, "pass": order})
    return _element("symbol", drawn, type=kind, name=name, alpha=1)


def _marker(look: Look, name: str, order: int) -> str:
    return _symbol("marker", name, "SimpleMarker", marker_properties(look), order=order)


def _line(look: Look, name: str, order: int) -> str:
    if look.shape != "arrow":
        dashes = "dash" if look.shape == "dashed" else "solid"
        properties = {"line_color": look.colour, "line_width": 0.4 * look.size, "line_style": dashes}
        return _symbol("line", name, "SimpleLine", properties, order=order)
    fill = _symbol("fill", f"@{name}@0", "SimpleFill", {"color": look.colour, "outline_style": "no"})
    sizes = {"arrow_width": 0.45, "arrow_start_width": 0.45, "head_length": 2.1, "head_thickness": 0.7, "is_curved": 0}
    return _symbol("line", name, "ArrowLine", sizes, fill, order)
