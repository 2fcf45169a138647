"""What the public functions do with their arguments."""

from __future__ import annotations

import os
from typing import TYPE_CHECKING, Union

from ..common.errors import InputError
from ..common.language import tr
from ..formats.options import ReadOptions
from ..formats.reading import lone_point_table, read_survey, with_roles_from
from ..formats.tables.files.data_frames import is_data_frame
from ..formats.tables.table import Table
from ..network.data import Network
from ..network.epoch import Epoch

if TYPE_CHECKING:
    from pandas import DataFrame

Source = Union[str, "os.PathLike[str]", "DataFrame"]
Survey = Union[Network, Epoch, str, "os.PathLike[str]"]


def is_table(source: object) -> bool:
    return isinstance(source, (str, os.PathLike, Table)) or is_data_frame(source)


def survey_of(source: Survey, roles: Source | None = None) -> Network | Epoch:
    options = ReadOptions()
    survey = read_survey(source, None, options) if isinstance(source, (str, os.PathLike)) else source
    if not isinstance(survey, (Network, Epoch)):
        raise InputError(tr("“{value}” is neither a network nor an epoch. Read it first.", value=str(source)[:80]))
    return survey if roles is None else with_roles_from(survey, lone_point_table(roles, options), options)
