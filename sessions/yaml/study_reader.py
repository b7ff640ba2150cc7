"""Reading study.yaml."""

from pairscale.core.cautions import Caution, Topic
from pairscale.core.scales import KINDS
from pairscale.sessions.model import (
    DEFAULT_QUESTION,
    MOST_ROUNDS,
    STUDY_FILE,
    SYNTHESES,
    Revision,
    Rules,
    Study,
)
from pairscale.sessions.names import near_name
from pairscale.sessions.settings import Settings
from pairscale.sessions.yaml.analysis_reader import read_analysis
from pairscale.sessions.yaml.criteria_reader import read_criteria
from pairscale.sessions.yaml.expert_reader import read_experts
from pairscale.sessions.yaml.format_line import check_format
from pairscale.sessions.yaml.keys import (
    ANALYSIS_KEYS,
    REVISION_KEYS,
    STUDY_KEYS,
    key_name,
)
from pairscale.sessions.yaml.later_keys import LaterKey, read_later_key
from pairscale.sessions.yaml.object_reader import read_objects
from pairscale.sessions.yaml.reader import Reader
from pairscale.sessions.yaml.round_reader import read_rounds
from pairscale.sessions.yaml.rules_reader import read_rules
from pairscale.sessions.yaml.tree import YamlNode

_NEAR_KEY_CUTOFF = 0.75
_REVISION_EXAMPLE = "{pair: [Rent, Light], round: 2}"


def read_study(reader: Reader, root: YamlNode) -> Study:
    """The study that a file defines. Errors are raised together; warnings stay in `reader`."""
    with reader.whole():
        check_format(reader, root, "study")
        analysis = read_later_key(reader, root, "analysis", read_analysis)
        rounds = read_later_key(reader, root, "rounds", read_rounds)
        fields = reader.fields(root, STUDY_KEYS, "title: New office", ("goal_question",))
        kind = reader.choice(fields.get("kind"), KINDS, "kind")
        experts = read_experts(reader, fields.get("experts"))
        rules = Rules()
        with reader.part():
            rules = read_rules(reader, fields.get("interview"))
        objects = read_objects(reader, root, fields, kind)
        return Study(
            title=reader.text(fields.get("title"), "the title"),
            objects=objects,
            question=reader.text(fields.get("question"), "the question") or DEFAULT_QUESTION,
            kind=kind,
            experts=experts,
            criteria=read_criteria(reader, fields.get("criteria"), objects, kind),
            goal_experts=read_experts(reader, fields.get("goal_experts")),
            goal_question=reader.text(fields.get("goal_question"), "the question"),
            synthesis=reader.choice(fields.get("synthesis"), SYNTHESES, "synthesis"),
            rules=rules,
            revise=_revisions(reader, fields.get("revise")),
            rounds=rounds.value or (),
            analysis=analysis.value or Settings(),
            simulated=reader.flag(fields.get("simulated"), "simulated"),
            formerly=reader.names(fields.get("formerly"), "formerly"),
            cautions=_unread_choices(analysis),
        )


def _unread_choices(analysis: LaterKey[Settings]) -> tuple[Caution, ...]:
    """A slip in what looks like saved choices changes the result, so every report tells of it."""
    if analysis.node is None or analysis.objection is None:
        return ()
    keys = [key_name(key.text or "") for key, _ in analysis.node.entries()]
    if not any(near_name(key, ANALYSIS_KEYS, _NEAR_KEY_CUTOFF) for key in keys):
        return ()
    problem = analysis.objection
    finding = (
        f'Nothing under "analysis" in {STUDY_FILE} is applied, '
        f"because of {problem.place}: {problem.message}"
    )
    return (Caution(Topic.UNUSED_CHOICE, finding),)


def _revisions(reader: Reader, node: YamlNode | None) -> tuple[Revision, ...]:
    return tuple(_revision(reader, item) for item in reader.items(node, "revise"))


def _revision(reader: Reader, node: YamlNode) -> Revision:
    fields = reader.fields(node, REVISION_KEYS, _REVISION_EXAMPLE)
    pair_node = reader.need(fields, "pair", node, _REVISION_EXAMPLE)
    names = reader.names(pair_node, "a pair")
    if len(names) != 2 or names[0] == names[1]:
        reader.fail(node, f"a pair is two different names, as in {_REVISION_EXAMPLE}.")
    return Revision(
        pair=(names[0], names[1]),
        round=reader.whole_number(fields.get("round"), "round", 2, MOST_ROUNDS, default=2),
        under=reader.names(fields.get("under"), "under"),
    )
