"""What the network is taught to see: nodes, and links between pairs of them.

Points are complex numbers, in pixels of the network's input, with y downwards. The lists here are
repeated, in the same order, in core/vision/network/classes.h.
"""

import math
import random
import string
from dataclasses import dataclass, field
from enum import IntEnum
from typing import Any

import numpy.typing as npt

Array = npt.NDArray[Any]

CROP = 128
# The geometric mean of the bond length and twice the letter height, at the right zoom.
NOMINAL_SIZE = 24.0
# Where that would leave letters lower than this, the right zoom is greater.
LEAST_LETTER = 8.5

NOTHING, CORNER, RING_CIRCLE, FOREIGN = "nothing", "corner", "circle", "foreign"
MINUS = "\u2212"
# The second letters of Cl and Si are too thin, and too often joined on, to be found alone.
NODE_CLASSES = [NOTHING, CORNER, RING_CIRCLE, FOREIGN, "Cl", "Si", MINUS,
                *string.ascii_uppercase, *string.ascii_lowercase, *string.digits, *"()[]+-'*,"]


class Link(IntEnum):
    NONE = 0
    SINGLE = 1
    DOUBLE = 2
    TRIPLE = 3
    WAVY = 4
    BOLD = 5
    DASHED = 6
    STACKED = 7  # a hydrogen above or below its atom
    WEDGE = 8
    WEDGE_BACK = 9
    HASHED = 10
    HASHED_BACK = 11
    NEXT = 12  # in a line of text
    NEXT_BACK = 13
    ARROW = 14
    ARROW_BACK = 15

    def backwards(self) -> "Link":
        return self if self < Link.WEDGE else Link(self ^ 1)


@dataclass
class Node:
    at: complex
    kind: str
    height: float = 0  # of a capital in the same text; a circle's radius
    turns: int = 0  # quarter turns clockwise


@dataclass
class Scene:
    nodes: list[Node] = field(default_factory=list)
    links: list[tuple[int, int, Link]] = field(default_factory=list)
    skeleton: list[tuple[complex, complex]] = field(default_factory=list)

    def add(self, node: Node) -> int:
        self.nodes.append(node)
        return len(self.nodes) - 1


def chance(probability: float) -> bool:
    return random.random() < probability


def log_uniform(low: float, high: float) -> float:
    return low * math.exp(random.random() * math.log(high / low))


def scatter(deviation: float) -> complex:
    return complex(random.gauss(0, deviation), random.gauss(0, deviation))


def turn(degrees: float) -> complex:
    return complex(math.cos(math.radians(degrees)), math.sin(math.radians(degrees)))


def unit(vector: complex) -> complex:
    return vector / abs(vector) if vector else 1


def either_way() -> int:
    return 1 if chance(0.5) else -1


def distance_to_segment(point: complex, start: complex, end: complex) -> float:
    along = ((point - start) / (end - start)).real if end != start else 0
    return abs(point - start - min(1, max(0, along)) * (end - start))
