"""Training samples: the UNIPEN characters, and made-up ink that is no character."""

import gzip
import json
import math
import random
from collections.abc import Callable
from pathlib import Path
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

Points: TypeAlias = NDArray[np.float64]
Ink: TypeAlias = list[Points]

NOT_A_CHARACTER = "?"
JOINED_CL = "@"
# Characters that differ only in size share a class. core/ink/character_model.h has the same list.
ALIKE = dict(zip("co0spkuvwxz|", "COOSPKUVWXZl"))
CLASSES = NOT_A_CHARACTER + "ABCDEFGHIJKLMNOPQRSTUVWXYZabdefghijlmnqrty123456789+-" + JOINED_CL
STEPS = 52
POINTS = 64


def read_characters(path: Path) -> list[tuple[str, Ink]]:
    characters = []
    with gzip.open(path, "rt") as lines:
        for line in lines:
            record = json.loads(line)
            label = ALIKE.get(record["label"], record["label"])
            ink = [np.array(stroke, dtype=float) for stroke in record["strokes"] if stroke]
            if label in CLASSES and 0 < len(ink) <= 6:
                characters.append((label, ink))
    return characters


def resampled(ink: Ink) -> Points:
    """POINTS rows of x, y, whether a line leads on to the next row, and whether a stroke ends."""
    arcs = [np.append(0, np.hypot(*np.diff(stroke, axis=0).T).cumsum()) for stroke in ink]
    total = max(sum(arc[-1] for arc in arcs), 1e-9)
    rows = np.zeros((POINTS, 4))
    at = 0
    for stroke, arc in zip(ink, arcs):
        count = max(1, int(STEPS * arc[-1] / total)) + 1
        places = np.arange(count) * (arc[-1] / (count - 1))
        rows[at:at + count, 0] = np.interp(places, arc, stroke[:, 0])
        rows[at:at + count, 1] = np.interp(places, arc, stroke[:, 1])
        rows[at:at + count - 1, 2] = 1
        rows[[at, at + count - 1], 3] = 1
        at = min(at + count, POINTS - 2)
    rows[at:, :2] = rows[at - 1, :2]
    low, high = rows[:, :2].min(0), rows[:, :2].max(0)
    rows[:, :2] = (rows[:, :2] - (low + high) / 2) / max((high - low).max(), 1e-9)
    return rows


def boxed(ink: Ink, height: float, left: float, top: float) -> Ink:
    points = np.concatenate(ink)
    low, extent = points.min(0), np.ptp(points, axis=0)
    scale = height / max(extent[1], 0.7 * extent[0], 1e-9)
    return [(stroke - low) * scale + (left, top) for stroke in ink]


def heading(angle: float) -> Points:
    return np.array([math.cos(angle), math.sin(angle)])


def line(start: Points, angle: float, length: float) -> Points:
    bow = heading(angle + math.pi / 2) * random.gauss(0, 0.02 * length)
    step = heading(angle) * length
    return np.array([start, start + step / 2 + bow, start + step])


def bonds() -> Ink:
    """A piece of a skeleton: a chain, a fork or a multiple bond."""
    angle = random.uniform(0, math.tau)
    ink = [line(np.zeros(2), angle, 1)]
    for _ in range(random.choice([0, 1, 1, 1, 2, 2, 3])):
        kind = random.random()
        if kind < 0.3:
            offset = heading(angle + math.pi / 2) * random.choice([-1, 1]) * random.uniform(.15, .6)
            length = random.uniform(0.7, 1)
            ink.append(line(ink[-1][0] + offset, angle + random.gauss(0, 0.1), length))
            continue
        angle += random.choice([-1, 1]) * random.gauss(1.1, 0.15)
        length = random.uniform(0.6, 1.4)
        if kind < 0.6:
            ink[-1] = np.concatenate([ink[-1], line(ink[-1][-1], angle, length)])
        else:
            gap = heading(random.uniform(0, math.tau)) * random.uniform(0, 0.2)
            ink.append(line(random.choice(ink)[-1] + gap, angle, length))
    return ink


def with_bond(character: Ink) -> Ink:
    """A letter, or some of its strokes, with a bond that leads to it."""
    ink = boxed(character, 1, -0.4, -0.5)
    if len(ink) > 1 and random.random() < 0.3:
        ink.pop(random.randrange(len(ink)))
    angle = random.uniform(0, math.tau)
    start = heading(angle) * random.uniform(0.55, 0.9)
    return [*ink, line(start, angle + random.gauss(0, 0.15), random.uniform(0.5, 1.6))]


def run_together(first: Ink, second: Ink) -> Ink:
    """Two neighbours in a label, or the strokes of them that lie side by side."""
    left = boxed(first, 1, 0, 0)
    edge = max(stroke[:, 0].max() for stroke in left) + random.uniform(-0.05, 0.3)
    height, top = random.choice([(1, 0), (1, 0), (0.65, 0.35), (0.65, 0.65)])
    right = boxed(second, height, edge, top)
    if random.random() < 0.4:
        right = right[:random.randint(1, len(right))]
    elif random.random() < 0.4:
        left = left[random.randrange(len(left)):]
    return left + right


def non_characters(characters: list[tuple[str, Ink]], count: int) -> list[Ink]:
    letters = [ink for label, ink in characters if label in "CHNOSFPB" and len(ink) <= 3]
    followers = letters + [ink for label, ink in characters if label in "lr23" and len(ink) <= 2]
    makers: list[Callable[[], Ink]] = [
        bonds, lambda: with_bond(random.choice(letters)),
        lambda: run_together(random.choice(letters), random.choice(followers))]
    return [maker() for maker in random.choices(makers, [2, 3, 4], k=count)]


def joined_chlorines(characters: list[tuple[str, Ink]], count: int) -> list[Ink]:
    """Cl as many chemists write it: a C that runs on into a looped l."""
    def height_of(stroke: Points, index: int) -> float:
        return float((stroke[:, 1].max() - stroke[index, 1]) / max(np.ptp(stroke[:, 1]), 1e-9))

    single = [(label, ink[0]) for label, ink in characters if len(ink) == 1]
    cs = [stroke for label, stroke in single if label == "C" and height_of(stroke, -1) < 0.4]
    ls = [stroke for label, stroke in single if label == "l" and height_of(stroke, 0) < 0.45]
    joined = []
    for _ in range(count):
        left = boxed([random.choice(cs)], 1, 0, 0)[0]
        height = random.uniform(0.9, 1.4)
        edge = left[:, 0].max() + random.uniform(-0.1, 0.15)
        right = boxed([random.choice(ls)], height, edge, 1 - height)[0]
        joined.append([np.concatenate([left, right])])
    return joined
