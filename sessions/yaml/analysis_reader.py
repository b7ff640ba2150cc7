"""Reading the organizer's saved choices, under `analysis` in study.yaml."""

from pairscale.core.scale_types import SCALE_TYPES, ScaleType
from pairscale.core.scales import is_usable_size
from pairscale.core.trees.effort import Effort
from pairscale.sessions.settings import Settings
from pairscale.sessions.yaml.keys import ANALYSIS_KEYS
from pairscale.sessions.yaml.reader import Reader
from pairscale.sessions.yaml.tree import YamlNode

_EXAMPLE = "{equal_voice: true, without_experts: [E2]}"
_NOT_SET = ("null", "~")  # as the JSON's settings have it
_MOST_SAMPLES = 10**12
_LARGEST_SEED = 2**32 - 1


def read_analysis(reader: Reader, node: YamlNode) -> Settings:
    given = reader.fields(node, ANALYSIS_KEYS, _EXAMPLE)
    fields = {key: value for key, value in given.items() if value.text not in _NOT_SET}
    samples = reader.whole_number(fields.get("samples"), "samples", 2, _MOST_SAMPLES, default=None)
    seed = reader.whole_number(fields.get("seed"), "seed", 0, _LARGEST_SEED, default=0)
    return Settings(
        equal_voice=reader.flag(fields.get("equal_voice"), "equal_voice"),
        drop_all_equal=reader.flag(fields.get("drop_all_equal"), "drop_all_equal"),
        drop_flat=reader.flag(fields.get("drop_flat"), "drop_flat"),
        max_cr=_max_cr(reader, fields.get("max_cr")),
        without_experts=reader.names(fields.get("without_experts"), "without_experts"),
        without_objects=reader.names(fields.get("without_objects"), "without_objects"),
        competence=_competences(reader, fields.get("competence")),
        effort=Effort(samples=samples, seed=seed),
        scale_type=_scale_type(reader, fields.get("scale_type")),
    )


def _scale_type(reader: Reader, node: YamlNode | None) -> ScaleType | None:
    scale_type = reader.choice(node, SCALE_TYPES, "scale_type")
    if scale_type == "linear":
        return None
    return scale_type


def _max_cr(reader: Reader, node: YamlNode | None) -> float | None:
    if node is None:
        return None
    limit = reader.number(node, "max_cr")
    if limit < 0:
        reader.fail(node, "max_cr cannot be negative. 0.1 and 0.2 are usual.")
    return limit


def _competences(reader: Reader, node: YamlNode | None) -> dict[str, float]:
    if node is None:
        return {}
    competences = {}
    for key, value in reader.entries(node, "{E1: 2}"):
        competence = reader.number(value, "a competence")
        if not is_usable_size(competence):
            reader.fail(value, "a competence must be a number above 0, and of an ordinary size.")
        competences[reader.name(key, "an expert")] = competence
    return competences
