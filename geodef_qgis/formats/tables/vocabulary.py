"""The usual names of columns, observation types and roles, in English, German, Polish and Czech."""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache

from ...network.data import IGNORED, OBJECT, REFERENCE, STATION
from ...network.kinds import SCALAR_TYPES


@lru_cache(maxsize=4096)
def simplify(name: str) -> str:
    """A name without case, accents, spaces and punctuation."""
    name = name.casefold().replace("ł", "l").replace("δ", "d").replace("σ", "sigma")
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKD", name))


def _names(**keys: str) -> dict[str, str]:
    return {name: key for key, names in keys.items() for name in (simplify(key), *names.split())}


TYPES = _names(
    dh="heightdifference heightdiff heightdifferences deltah dheight levelling leveling level hoehenunterschied "
    "hohenunterschied nivellement przewyzszenie prevyseni",
    direction="dir directions hz hzangle horizontaldirection ha richtung kierunek smer",
    angle="ang angles horizontalangle winkel kat uhel",
    azimuth="az azi azimut azymut",
    distance="dist distances hd hdist horizontaldistance hordist horizontalstrecke strecke odleglosc delka",
    slope="sd sdist sdistance slopedistance slopedist spatialdistance schraegstrecke schragstrecke skosna",
    zenith="v va vz za zen zangle zenithangle zenithdistance zenit zenitwinkel zenitalny",
    baseline="vector vec gnss gps basislinie wektor",
    position="coordinate coordinates pos",
)


_COORDINATES = _names(
    east="e easting x lon long longitude rechtswert rechts rw ost ostwert",
    north="n northing y lat latitude hochwert hoch hw nord nordwert",
    up="u z h height elevation elev el altitude hoehe hohe wysokosc vyska",
)
_SIGMA = "std stdev stddev standarddeviation stdv sig precision standardabweichung"
_COVARIANCES = {
    **_names(
        sigma_east="se sde sigmae sx sdx sigmax stde stdx stdeast sigmade sigmadx",
        sigma_north="sn sdn sigman sy sdy sigmay stdn stdy stdnorth sigmadn sigmady",
        sigma_up="su sdu sigmau sz sdz sigmaz sh sdh sigmah stdu stdz stdup sigmadu sigmadz",
    ),
    **{
        prefix + spelling: f"{key}_{pair}"
        for key, prefixes in (("cov", ("cov", "c", "q")), ("corr", ("corr", "rho", "r")))
        for prefix in prefixes
        for pair, other in {"ee": "xx", "nn": "yy", "uu": "zz", "en": "xy", "eu": "xz", "nu": "yz"}.items()
        for spelling in (pair, other)
    },
}
_EPOCH = _names(epoch="date time datetime timestamp campaign epoche epoka surveydate data")

POINT_COLUMNS = {
    **_names(
        id="point name pointid pointname pointno pointnumber pt ptid pid no nr number station punkt punktnummer pnr "
        "numer bod",
        role="pointrole rolle rola",
        fixed="fix fest staly",
        same_as="alias oldid formerid previousid oldname formername renamedfrom formerly was altename",
        sigma=_SIGMA + " sd",
    ),
    **_COORDINATES,
    **_COVARIANCES,
    **_EPOCH,
}
OBSERVATION_COLUMNS = {
    **{name: key for name, key in TYPES.items() if key in SCALAR_TYPES},
    **{
        prefix + name: "sigma_" + key
        for name, key in TYPES.items()
        if key in SCALAR_TYPES
        for prefix in ("sigma", "std", "stdev")
    },
    **_names(
        type="kind obstype observationtype typ art rodzaj",
        to="target toid topoint targetid foresight fs end ziel zielpunkt nach do cel cil",
        value="val observed observation obs measured measurement reading wert messwert wartosc hodnota",
        sigma=_SIGMA,
        set="setid setno round series satz seria",
        backsight="bs back rueckblick ruckblick",
        from_height="hi ih instrumentheight fromdh stationheight instrumentenhohe",
        to_height="ht th hr targetheight reflectorheight prismheight todh zielhohe",
        length="len linelength laenge lange dlugosc",
        face="lage",
        setup="setupno setupid aufstellung",
        group="gruppe grupa",
        cluster="",
        correlation="",
        de="deast deltae",
        dn="dnorth deltan",
        du="dup deltau",
        dx="deltax",
        dy="deltay",
        dz="deltaz",
        **{"from": "station fromid frompoint standpoint stn start at von standpunkt od stanowisko stanovisko"},
    ),
    **_COORDINATES,
    **_COVARIANCES,
    **_EPOCH,
}
ROLES = _names(
    **{
        REFERENCE: "ref referencepoint control referenz festpunkt odniesienia",
        OBJECT: "obj objectpoint monitoring objekt objektpunkt kontrolowany",
        STATION: "freestation setup standpunkt stanowisko temporary temp turningpoint wechselpunkt",
        IGNORED: "ignore exclude excluded skip leaveout leftout omit lost destroyed ignorieren pomin",
    }
)
HEADER_UNITS = {
    **{unit: unit for unit in ("m", "mm", "cm", "km", "ft", "gon", "mgon", "cc", "deg", "dms", "rad", "arcsec", "mm2")},
    **{"usft": "us-ft", "ftus": "us-ft", "feet": "ft", "grad": "gon", "degrees": "deg", "sec": "arcsec", "m2": "m2"},
}
