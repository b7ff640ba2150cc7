"""Reading how the interview runs, under `interview` in study.yaml."""

from pairscale.core.scales import COARSEST, FINEST
from pairscale.sessions.model import GRADE_WORDS, LANGUAGES, MODES, Rules
from pairscale.sessions.yaml.keys import INTERVIEW_KEYS
from pairscale.sessions.yaml.later_keys import read_later_key
from pairscale.sessions.yaml.reader import Reader
from pairscale.sessions.yaml.tree import YamlNode

_MOST_BUDGET = 1_000_000


def read_rules(reader: Reader, node: YamlNode | None) -> Rules:
    if node is None:
        return Rules()
    introduction = read_later_key(reader, node, "introduction", _introduction)
    language = read_later_key(reader, node, "language", _language)
    grade_words = read_later_key(reader, node, "grade_words", _grade_words)
    closed = read_later_key(reader, node, "closed", _closed)
    fields = reader.fields(node, INTERVIEW_KEYS, "{mode: guided, budget: 20}")
    rules = Rules(
        mode=reader.choice(fields.get("mode"), MODES, "mode"),
        scale=reader.whole_number(fields.get("scale"), "scale", COARSEST, FINEST, default=FINEST),
        fixed_scale=reader.flag(fields.get("fixed_scale"), "fixed_scale"),
        budget=reader.whole_number(fields.get("budget"), "budget", 1, _MOST_BUDGET, default=None),
        feedback=reader.flag(fields.get("feedback"), "feedback", default=True),
        reveal_truth=reader.flag(fields.get("reveal_truth"), "reveal_truth"),
        introduction=introduction.value or "",
        language=language.value or "",
        grade_words=grade_words.value or (),
        closed=closed.value or False,
    )
    if rules.fixed_scale and rules.mode == "guided":
        message = "the guided mode moves between scales. Choose it or a fixed scale, not both."
        reader.fail(fields["mode"], message)
    return rules


def _introduction(reader: Reader, node: YamlNode) -> str:
    return reader.paragraphs(node, "the introduction")


def _language(reader: Reader, node: YamlNode) -> str:
    return reader.choice(node, list(LANGUAGES), "language")


def _closed(reader: Reader, node: YamlNode) -> bool:
    return reader.flag(node, "closed")


def _grade_words(reader: Reader, node: YamlNode) -> tuple[tuple[str, str], ...]:
    words = {}
    for key, value in reader.entries(node, "{weakly: a little}"):
        usual = reader.one_of(key, GRADE_WORDS, "the grade words")
        words[usual] = reader.name(value, "a grade's word")
    return tuple(words.items())
