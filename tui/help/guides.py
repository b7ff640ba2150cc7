"""What each screen is for, how to read it, and which words of the glossary it uses."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Guide:
    """It should fit 80×24 together with its terms."""

    title: str
    text: str
    terms: tuple[str, ...] = ()


HOME = Guide(
    "Pairscale",
    "You name the things to weigh, experts compare them two at a time, and Pairscale turns their "
    "answers into weights. New here? Press p for an example, or n to create a study. Choose with "
    "the arrow keys and Enter, or press the letter. Esc always goes back.",
    ("study", "object", "expert", "session", "pair", "weight"),
)
OPEN = Guide(
    "Opening",
    "Pick a study's folder, or a file with answers in it: a spreadsheet, a survey's export or "
    "another tool's file. Type or paste its path, or press the down arrow to browse. Opening "
    "changes nothing in it.",
    ("study", "session"),
)
EDITOR = Guide(
    "Creating and editing a study",
    "A title and two objects are enough. Put each object on a line of its own, with a description "
    "after a | if you like. Tab moves on, Ctrl+S saves, Ctrl+R adds criteria, and Ctrl+P "
    "shows what experts will see. You can edit a study "
    "after experts have begun, and no answer is lost.",
    ("object", "expert", "competence", "kind", "scale", "criterion"),
)
CRITERIA = Guide(
    "Criteria",
    "With criteria, experts first weigh the criteria against each other, and then the objects "
    "under each one. A criterion may have criteria under it, its own experts, or measured figures "
    "instead of answers. Nothing is saved until you save the study.",
    ("criterion", "leaf", "local weight", "global weight"),
)
RESULT = Guide(
    "The result",
    "The ranking, from the heaviest object down. Enter on an object says why it stands there. "
    "Unflagged, if shown, is the same without the flagged experts.",
    ("range", "surely", "say so", "firm", "modified method", "flagged"),
)
WHY = Guide(
    "Why it stands there",
    'A row for each other object. "Wins 2 times" means that it has twice that one\'s weight. It '
    "wins for an expert if their own weights put it higher or, where they have none, their answer "
    "to that pair does. Each line at the bottom changes one thing and keeps all the rest.",
    ("range", "surely", "ordinary method", "flagged"),
)
WARNINGS = Guide(
    "Warnings",
    "What you should know before you pass the result on. Enter tries a warning's remedy as a "
    "what-if. That changes no file, until you keep it with k.",
    ("share", "equal voice", "tree", "flat", "opposed", "inconsistent", "hurried"),
)
EXPERTS = Guide(
    "Experts",
    "How much say each expert had and how well their answers fit together. Under the list are the "
    "weights by their answers alone. Enter lists their answers and reasons.",
    ("share", "CR", "GCI, λmax", "eigenvector", "flat", "opposed", "inconsistent", "hurried"),
)
TRUST = Guide(
    "Trust",
    "Would the result stand if one expert had not taken part? Each row leaves one out, and shows "
    "which object moves most and what becomes of the order. The ranges on the first tab come from "
    "how much these rows differ.",
    ("range", "surely", "firm", "sampled", "standard error", "pooled"),
)
AGREEMENT = Guide(
    "Agreement",
    "Whether the experts see things alike, and if not, which camps they form. Beyond chance means "
    "that shuffling each expert's objects gives as much agreement at most 1 time in 20.",
    ("agreement", "AHP-OS consensus", "cluster", "share"),
)
DISPUTES = Guide(
    "Disputes",
    "The pairs that are worth talking about, with everyone's answer to the one under the cursor. "
    "If one expert says 2 times one way and another 3 times the other way, their gap is 6 times. "
    "Mark pairs with m, and press a to ask them again in another round. "
    "Once there has been one, r shows what it changed.",
    ("pair", "disputed pair"),
)
WHAT_IF = Guide(
    "What if",
    "Space switches an option, an object or an expert, or takes the next scale type. c changes an "
    "expert's competence or the limit on CR. All tabs follow. No file changes until you keep your "
    "choices with k. z goes back to the saved choices, and n shows the study without any.",
    ("saved choices", "equal voice", "flat", "CR", "scale type", "ideal mode"),
)
METHODS = Guide(
    "Methods",
    "Why does another tool give other numbers? Here are the same answers by five methods, and "
    "on six scale types. An order that they all give does not rest on the arithmetic. Where they "
    "differ, the objects are close or the experts are split.",
    ("modified method", "ordinary method", "eigenvector", "average", "median", "scale type"),
)
SHARES = Guide(
    "Shares",
    "Why each expert had the say that they had. A factor of 1 is the group's average, 2 doubles "
    "their share and 0.5 halves it.",
    ("share", "rating", "tree", "competence", "modified method"),
)
RATERS = Guide(
    "Raters",
    "Every expert's trees are rated against every expert's answers. A dark cell means that the "
    "trees of the expert in its row fit the answers of the expert in its column, or are many.",
    ("tree", "rating", "share"),
)
TREES = Guide(
    "Trees",
    "One expert's best and worst trees. A tree that ranks low holds an answer that clashes with "
    "the rest. Enter shows the arithmetic of its rating, and the weights that it gives.",
    ("tree", "rating", "vector", "scale", "ordinary method", "modified method"),
)
CRITERIA_WEIGHTS = Guide(
    "The criteria's weights",
    "How much each criterion counts. Enter opens the question asked under it, with its own "
    "ranking, experts and disputes.",
    ("criterion", "local weight", "global weight", "ordinary method", "pooled"),
)
CONTRIBUTIONS = Guide(
    "Contributions",
    "Where each object gets its weight from. A piece is long if the criterion counts for much and "
    "the object does well on it. The pieces add up to the object's overall weight.",
    ("criterion", "leaf", "global weight", "ideal mode"),
)
SENSITIVITY = Guide(
    "Sensitivity",
    "What if a criterion mattered more, or less? The list gives the weight at which the winner "
    "changes, the nearest first. The plot shows all objects as that weight runs from 0 to 100%, "
    "and the highest line wins.",
    ("sensitivity", "local weight", "criterion"),
)
REPLAY = Guide(
    "Replay",
    "Which method comes nearest to a known truth? Each is tried on every group of experts of one "
    "size, which g changes. Experts shows each one alone, and Steps follows one of them answer "
    "by answer.",
    ("truth", "ordinary method", "modified method", "eigenvector", "average", "median"),
)
STABILITY = Guide(
    "Stability",
    "A simulation: if every answer may be off by so many percent, how far off can a weight be? "
    "The paper calls these δ and Δ. The average case tries noise instead, and one expert who "
    'slips, guesses, answers "equal" throughout or reads the scale backwards. c changes the setup.',
    ("ordinary method", "modified method", "eigenvector", "average", "median"),
)
