"""How far the modified weights may be off, for one question or for a whole decision."""

from collections.abc import Mapping, Sequence

import numpy as np

from pairscale.core.hierarchy import Node
from pairscale.core.panel import Floats, to_vector
from pairscale.core.result import Result
from pairscale.core.trust import intervals as rules
from pairscale.core.trust.intervals import Intervals, Shifts, Varied
from pairscale.sessions.analysis.combining import Combiner

_DRAWS = 1000


class Uncertainty:
    """For `results` that all have a modified vector, and leave no question without weights."""

    def __init__(
        self, results: Mapping[Node, Result], experts: Sequence[str], combiner: Combiner
    ) -> None:
        self._results = results
        self._numbers = {name: number for number, name in enumerate(experts)}
        self._combiner = combiner
        self._modified = {node: result.modified for node, result in results.items()}
        self._without_each: dict[Node, Floats] = {}
        self._shared: dict[tuple[str, ...], list[Node]] = {}  # questions, by their panel
        self._lone: dict[str, list[Node]] = {}  # questions, by the only expert who has trees
        for node, result in results.items():
            names = tuple(expert.name for expert in result.experts)
            owners = [expert.name for expert in result.experts if expert.trees]
            if len(owners) > 1:
                self._shared.setdefault(names, []).append(node)
            else:
                self._lone.setdefault(owners[0], []).append(node)

    def sampling_error(self, seed: int) -> Floats:
        """The standard error that comes from sampling trees."""
        rng = np.random.default_rng(seed)
        draws = {}
        for node, result in self._results.items():
            x = result.sums.modified(result.sums.competence)
            covariance = result.sums.covariance()
            if covariance is not None:
                x = rng.multivariate_normal(x, covariance, _DRAWS, check_valid="ignore")
            draws[node] = to_vector(x, result.kind)
        return np.asarray(np.std(self._combiner.whole(draws), axis=0, ddof=1))

    def leave_one_out(self) -> Floats:
        """The weights without each expert (row) in turn; NaN where no tree is left."""
        varied = {}
        for node, result in self._results.items():
            vectors = np.tile(np.asarray(result.modified), (len(self._numbers), 1))
            rows = [self._numbers[expert.name] for expert in result.experts]
            vectors[rows] = self._question_without_each(node)
            varied[node] = vectors
        return self._combiner.whole(varied)

    def _question_without_each(self, node: Node) -> Floats:
        if node not in self._without_each:
            sums = self._results[node].sums
            members = sums.members
            competence = np.tile(sums.competence, (len(members), 1))
            competence[np.arange(len(members)), members] = 0.0
            self._without_each[node] = to_vector(sums.modified(competence), sums.panel.kind)
        return self._without_each[node]

    @property
    def unchecked(self) -> list[Node]:
        """The questions of a lone expert none of whose answers can check another."""
        nodes = []
        for own_nodes in self._lone.values():
            if not self._spare_answers(own_nodes):
                nodes += own_nodes
        return nodes

    def intervals(self) -> Intervals | None:
        """None when nothing shows how far the weights may be off."""
        sources = [self._panel_shifts(panel, nodes) for panel, nodes in self._shared.items()]
        first_cause = len(self._numbers)
        for nodes in self._lone.values():
            if self._spare_answers(nodes):
                sources.append(self._noise_shifts(nodes, first_cause))
                first_cause += len(sources[-1].causes)
        if not sources:
            return None
        basis: Varied = "experts" if self._shared else "answers"
        kind = next(iter(self._results.values())).kind
        return Intervals(self._combiner.whole(self._modified), kind, sources, basis)

    def _panel_shifts(self, panel: Sequence[str], nodes: Sequence[Node]) -> Shifts:
        """The jackknife over the questions that one panel judged, with the others held still."""
        varied = dict(self._modified)
        shares = []
        for node in nodes:
            varied[node] = self._question_without_each(node)
            shares.append([expert.share for expert in self._results[node].experts])
        return rules.jackknife(
            without_each=self._combiner.whole(varied),
            kind=self._results[nodes[0]].kind,
            causes=[self._numbers[name] for name in panel],
            freedom=rules.panel_freedom(np.array(shares)),
        )

    def _spare_answers(self, nodes: Sequence[Node]) -> int:
        """A lone expert's answers beyond those that it takes to link the objects."""
        spare = 0
        for node in nodes:
            result = self._results[node]
            owner = next(expert for expert in result.experts if expert.trees)
            spare += owner.answered - (len(result.objects) - 1)
        return spare

    def _noise_shifts(self, nodes: Sequence[Node], first_cause: int) -> Shifts:
        """One expert is taken to be equally noisy in all the questions that they judged alone."""
        kind = self._results[nodes[0]].kind
        squares = 0.0
        pieces = []
        for node in nodes:
            sums = self._results[node].sums
            y = sums.panel.matrix(sums.owners[0])
            squares += rules.squared_residuals(y)
            x = sums.modified(sums.competence) + rules.NUDGE * rules.noise_directions(y)
            pieces.append(self._combiner.whole({**self._modified, node: to_vector(x, kind)}))
        nudged = np.concatenate(pieces)
        return rules.noise_shifts(
            vector=self._combiner.whole(self._modified),
            nudged=nudged,
            kind=kind,
            causes=list(range(first_cause, first_cause + len(nudged))),
            squares=squares,
            freedom=self._spare_answers(nodes),
        )
