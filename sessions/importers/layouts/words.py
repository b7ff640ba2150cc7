"""What the words in a title suggest, in the languages of the files that we have met.

Words only ever tip a balance or lead to a question. The numbers decide where they can.
"""

import re

from pairscale.sessions.names import folded

_PERSON_WORD = (
    r"(?:\b(?:expert|respond[ae]n|response|particip|judge|rater|evaluat|assessor|voter|person"
    r"|stakeholder|decision.?maker|interviewee|entrevistad|pakar|ahli|narasumber|juez|especialista"
    r"|decisor|avaliador|uzman|эксперт|експерт)[^\W\d_]*|专家|專家|전문가)"
)
_PERSON = re.compile(rf".*{_PERSON_WORD}.*|(dm|[epr]) ?\d+")
_NUMBERED_PERSON = re.compile(
    rf"(?i)(?:{_PERSON_WORD}|\bdm)(?:[ #:_-]*\d+(?:\.\d+)*|[ _-](?-i:[A-Z])\b)"
)
_COMPUTED = re.compile(
    r".*\b(average[ds]?|geo ?mean|(geometric|arithmetic|weighted) mean|consolidated|aggregat\w+"
    r"|combined|wi ?/ ?wj|group (matrix|results?|judge?ments?)|all (\d+ )?(experts|respondents)"
    r"|experts \d+ ?[-–] ?\d+)\b.*"
    r"|(mean|groupe?|grupo|gruppe|product|error|total|summary|results?)( matrix)?"
)
_COPY = re.compile(
    r".*\b(copy|copia|cópia|copie|kopie|salinan|копия|backup|calc\w*|working|check|step|report"
    r"|consisten\w+|konsisten\w+|normali\w+|decimals?|weights?|matri\w+)\b.*"
)
_CRITERION = re.compile(
    r"(relative )?(costs?|price|value|benefits?|effort|risks?|quality|time|safety|comfort"
    r"|performance|reliability|design|importance|urgency|feasibility|impact)"
)
_GOAL = re.compile(
    r"(main |the )?(goal|objective|criteria|criterios|critérios|critères|kriteria|kriterien"
    r"|criteri|factors|критерии|критерії|цель|准则)( matrix)?"
)
_DEFAULT_SHEET = re.compile(
    r"(sheet|tabelle|feuil|hoja|folha|planilha|foglio|arkusz|sayfa|лист|аркуш|trang tính) ?\d+"
)


def names_person(title: str) -> bool:
    return _PERSON.fullmatch(folded(title)) is not None


def numbered_person(title: str) -> str:
    """The part of a title that is like "Expert 2", if any."""
    match = _NUMBERED_PERSON.search(title)
    return match[0] if match else ""


def without_person(title: str) -> str:
    return _NUMBERED_PERSON.sub("", title).replace("()", "").strip(" -–:,_/")


def names_computation(title: str) -> bool:
    return _COMPUTED.fullmatch(folded(title)) is not None


def names_copy(title: str) -> bool:
    return _COPY.fullmatch(folded(title)) is not None


def names_usual_criterion(title: str) -> bool:
    return _CRITERION.fullmatch(folded(title)) is not None


def names_goal(title: str) -> bool:
    return _GOAL.fullmatch(folded(title)) is not None


def is_default_sheet_name(name: str) -> bool:
    return _DEFAULT_SHEET.fullmatch(folded(name)) is not None
