"""Fit the weights of the identity score with each site left out in turn, and print the scores.

    weights.py DRAWS FOLDER PROJECT [FOLDER PROJECT]...

Each PROJECT was made by `track` from the labelled FOLDER before it. Folders of one name are runs of
one set, and sets whose names begin with the same four letters show one site. A fit is the mean of
the best quarter of DRAWS random sets of weights, drawn about the shipped ones.
"""

import json
import math
import random
import statistics
import subprocess
import sys
from pathlib import Path

from benchmark import PROGRAM, print_header, print_row

Weights = dict[str, float]
OPEN_SITES = ["Open site", "Open site, 30% come back"]


def drawn_about(shipped: Weights, source: random.Random) -> Weights:
    def drawn(name: str, value: float) -> float:
        if name.endswith("_bonus"):
            return source.gauss(value, 0.7)
        is_share = name in ("trust", "lookalike")
        return value * math.exp(source.gauss(0, 0.08 if is_share else 0.25))

    return {name: drawn(name, value) for name, value in shipped.items()}


def site_of(name: str) -> str:
    return name[:4].lower()


def fit(trials: list[tuple[Weights, dict[str, float]]], left_out: str = "") -> Weights:
    def total(trial: tuple[Weights, dict[str, float]]) -> float:
        return sum(score for name, score in trial[1].items() if site_of(name) != left_out)

    best = [weights for weights, _ in sorted(trials, key=total)[-len(trials) // 4 :]]
    return {name: statistics.mean(each[name] for each in best) for name in best[0]}


def main(draws: int, runs: list[str]) -> None:
    names = [Path(folder).name for folder in runs[::2]] + OPEN_SITES
    command = [str(PROGRAM.with_name("floortrace_measure")), "weights", *runs]
    solver = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)
    assert solver.stdout is not None
    replies = solver.stdout

    def scores_with(weights: Weights) -> dict[str, float]:
        print(json.dumps(weights), file=solver.stdin, flush=True)
        scores = list(zip(names, json.loads(replies.readline()), strict=True))
        return {name: statistics.mean(s for own, s in scores if own == name) for name in names}

    shipped: Weights = json.loads(replies.readline())
    source = random.Random(1)
    trials = [
        (each, scores_with(each)) for each in (drawn_about(shipped, source) for _ in range(draws))
    ]
    without = {site: scores_with(fit(trials, site)) for site in set(map(site_of, names))}
    print_header("Set", "Shipped", "Fitted without its site", "Worst draw")
    for name, score in scores_with(shipped).items():
        worst = min(scores[name] for _, scores in trials)
        print_row(name, *(f"{each:.1f}" for each in (score, without[site_of(name)][name], worst)))
    print("Fitted on all:", json.dumps(fit(trials)), json.dumps(scores_with(fit(trials))))
    solver.communicate()


if __name__ == "__main__":
    if len(sys.argv) < 4:
        sys.exit(__doc__)
    main(int(sys.argv[1]), sys.argv[2:])
