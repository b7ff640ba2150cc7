"""The words that Pairscale uses, in plain terms. docs/glossary.md has the same entries."""

from collections.abc import Iterable

from pairscale.reports.document import Column, Table

ASKING = {
    "study": "A question, the objects to weigh, and the answers so far. It is a folder.",
    "object": "One of the things being weighed: an option, a goal, a risk.",
    "expert": "Anyone who answers.",
    "session": "One expert's answers. It is a file in the study's folder.",
    "pair": "Two objects. An answer says which of them wins, and by how much.",
    "scale": 'An expert chooses how many grades theirs has, from 2 to 9. Grade 1 is "equal".',
    "kind": "Answers say how many times more (multiplicative), or how much more (additive).",
    "linked": "A chain of answers leads from any object to any other. Weights take that.",
    "competence": "How much you want an expert to count; 1 unless you say otherwise.",
    "criterion": "A respect in which objects are compared, such as cost. Criteria are weighed too.",
    "leaf": "A criterion with none under it. A study without objects weighs its leaves.",
}
RESULT = {
    "weight": "An object's part of the whole. Weights add up to 100%, and 40% is twice 20%.",
    "score": "What an additive study gives instead: points above or below the average.",
    "vector": "A list of weights or scores, one for each object.",
    "tree": (
        "Just enough answers to link all objects, and so to give weights. "
        "Answers that contradict each other give trees with different weights."
    ),
    "ordinary method": "The average over all trees of all experts, each taken at face value.",
    "rating": (
        "How much a tree counts in the modified method: more for a competent expert, "
        "for finer scales, and for agreeing with everyone's answers."
    ),
    "modified method": (
        "The average over all trees, each counting by its rating. It resists slips, "
        'but gives a minority less say, and rewards answering "equal".'
    ),
    "share": "One expert's part of all rating: how much say they had.",
    "equal voice": "A choice that stops missing answers from costing an expert their share.",
    "sampled": "There were too many trees to rate them all (exact), so random ones stood in.",
    "standard error": (
        "How far a sampled weight typically is from the exact one. "
        "It says nothing of how good the answers are."
    ),
    "pooled": (
        "Nobody's own answers link the objects, but everyone's together do. "
        "There is then an ordinary result only."
    ),
    "local weight": "A criterion's weight among its siblings.",
    "global weight": "A criterion's weight in the whole decision.",
    "ideal mode": "Under each criterion the best object counts 1, instead of all adding up to 1.",
    "saved choices": "What-ifs that are kept in study.yaml. Every result then follows them.",
}
TRUST = {
    "range": (
        "Where a weight would lie if very many such experts were asked, 95 times in 100. "
        "For a lone expert: where it would lie without their slips."
    ),
    "surely": "The gap between two objects is too wide for chance. Else it says maybe.",
    "firm": (
        "The first is surely above every other. It also stays first by the ordinary method, "
        "without the flagged experts, and without any one expert."
    ),
    "say so": "How many of these very experts put an object above the next, by their own weights.",
    "agreement": "How alike the experts' weights are: 1 is the same, 0 is chance, less is opposed.",
    "AHP-OS consensus": "Another tool's measure of that. It is high for random answers too.",
    "cluster": "Experts of whom every two agree by 0.75 or more.",
    "disputed pair": "A pair on which the experts' answers lie far apart.",
    "CR": (
        "Consistency ratio: how far an expert contradicts themselves. Up to 0.1 is good, "
        "and about 1 is as if by chance. Consistent answers can still be wrong."
    ),
    "GCI, λmax": "Two other measures of consistency, for comparing with other tools.",
    "eigenvector": "Weights by the classic Analytic Hierarchy Process, as most tools give them.",
    "average": "A cross-check: the plain mean of the experts' own eigenvectors.",
    "median": "A cross-check from the middle answer to each pair. It ignores a minority.",
    "scale type": "What ratio each grade stands for. Linear takes it as the expert saw it.",
    "flagged": "Worth a second look. A flag removes nobody; that is your choice.",
    "flat": "Flag: their largest weight is under 1.5 times their smallest (scores: within 0.5).",
    "opposed": "Flag: they rank against the others. It is dissent, or a scale read backwards.",
    "inconsistent": "Flag: their CR is above 0.2.",
    "hurried": "Flag: their median answer took under a second.",
    "sensitivity": "How far a criterion's weight must move before another object wins.",
    "truth": "The real weights in an experiment, against which both methods are measured.",
}
TERMS = ASKING | RESULT | TRUST


def terms_table(terms: Iterable[str] = TERMS) -> Table:
    """Those words, or all, with their meanings."""
    columns = [Column("Word", is_whole=True), Column("Meaning")]
    return Table("", columns, [[term, TERMS[term]] for term in terms])
