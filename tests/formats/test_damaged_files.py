"""Each format's files, cut and damaged at random: a result or an InputError, and never anything else."""

import random

import field_files
import pytest
from field_files import WRITERS

import geodef

pytestmark = pytest.mark.files
READERS = {
    **dict.fromkeys((*WRITERS, "starnet", "dynaml", "dna"), geodef.read_network),
    **dict.fromkeys(("sinex", "rtklib"), geodef.epoch_from_points),
    **dict.fromkeys(("tenv3", "egms"), geodef.read_series),
    "dna_stations": lambda path: geodef.epoch_from_points(path, sigma=1),
}


def damaged(text, generator):
    lines = text.split("\n")
    for _ in range(generator.randint(1, 3)):
        number = generator.randrange(len(lines))
        line, place = lines[number], generator.randrange(len(lines[number]) + 1)
        noise = generator.choice(["", "9" * 30, "-", ".", ",", "|", " ", "0", "e999", "nan", "é", "<", "00", "²", '"'])
        lines[number : number + 1] = generator.choice(
            [[line[:place]], [line, line], [], [line[:place] + noise + line[place + generator.randint(0, 6) :]]]
            + [[line[:place] + noise + line[place + 1 :]]] * 2
        ) or [""]
    text = "\n".join(lines)
    return text[: generator.randrange(len(text))] if generator.random() < 0.15 else text


def outcomes(text, read, file, seed, count):
    generator = random.Random(seed)
    for _ in range(count):
        file.write_text(damaged(text, generator), "utf-8")
        try:
            yield bool(read(file))
        except geodef.InputError:
            yield False


@pytest.mark.parametrize("form", READERS)
def test_damaged_files_give_a_result_or_an_input_error(form, tmp_path):
    (tmp_path / "survey.stn").write_text(field_files.dna_stations())
    text = (WRITERS.get(form) or getattr(field_files, form))()
    assert set(outcomes(text, READERS[form], tmp_path / "survey.msr", form, 40 if form == "egms" else 120)) == {
        True,
        False,
    }


@pytest.mark.parametrize("form", ["jxl", "xml", "dynaml"])
def test_no_xml_reader_follows_an_entity_or_endless_nesting(form, tmp_path):
    (tmp_path / "other.txt").write_text("S")
    text, file = (
        (WRITERS.get(form) or field_files.dynaml)().replace('<?xml version="1.0"?>\n', ""),
        tmp_path / "survey.xml",
    )
    file.write_text(f'<!DOCTYPE x [<!ENTITY name SYSTEM "{(tmp_path / "other.txt").as_uri()}">]>\n{text}')
    with pytest.raises(geodef.InputError, match=r"line 1.*entities are not accepted"):
        geodef.read_network(file)
    file.write_text(text.replace(">", ">" + "<a>" * 1000, 1))
    with pytest.raises(geodef.InputError, match=r"line 1.*nested more than"):
        geodef.read_network(file)
