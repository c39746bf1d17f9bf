"""Turns drawings into the arrays that the network learns from."""

import math
import random

import cv2
import numpy as np

from drawing import Drawing
from lettering import Shape
from scene import CROP, NODE_CLASSES, Array, Link, Scene, chance, log_uniform
from style import Style

MOST_NODES = 48
MOST_PAIRS = 96
PEAK_WIDTH = 1.6  # pixels
UNKNOWN = -100  # a class that costs nothing
CLASS_OF = {name: index for index, name in enumerate(NODE_CLASSES)}


def heat_map(places: Array) -> Array:
    centres = np.arange(1, CROP, 2, dtype=np.float32)
    across, down = (np.exp(-((centres - axis[:, None].astype(np.float32)) / PEAK_WIDTH) ** 2 / 2)
                    for axis in (places.real, places.imag))
    heat: Array = np.minimum(1, down.T @ across)
    return heat


def structure_mask(scene: Scene) -> Array:
    mask = np.zeros((CROP // 4, CROP // 4), np.float32)
    for start, end in scene.skeleton:
        cv2.line(mask, (int(start.real // 4), int(start.imag // 4)),
                 (int(end.real // 4), int(end.imag // 4)), 1, 2)
    return mask


def choose_pairs(ink: Array, places: Array, links: dict[tuple[int, int], Link]) -> Array:
    """Every link, then the unlinked pairs that look most like one: close, or with ink between."""
    first, second = np.triu_indices(len(places), 1)
    span = places[second] - places[first]
    along = places[first, None] + span[:, None] * np.linspace(0.15, 0.85, 8)
    spread = cv2.dilate(ink, np.ones((3, 3), np.uint8))
    covered = spread[np.clip(along.imag, 0, CROP - 1).astype(int),
                     np.clip(along.real, 0, CROP - 1).astype(int)].mean(axis=1)
    kinds = np.zeros((len(places), len(places)), int)
    for (start, end), kind in links.items():
        kinds[start, end], kinds[end, start] = kind, kind.backwards()
    appeal = (covered - np.abs(span) / 60 + 0.25 * np.random.gumbel(size=len(span))
              + 9 * (kinds[first, second] > 0))
    best = np.argsort(-appeal)[:MOST_PAIRS]
    swap = np.random.rand(len(best)) < 0.5
    start, end = np.where(swap, [second[best], first[best]], [first[best], second[best]])
    return np.stack([start, end, kinds[start, end]], axis=1)


def padded(rows: Array, count: int, filler: list[float]) -> Array:
    result = np.tile(np.array(filler, np.float32), (count, 1))
    result[:len(rows)] = rows.reshape(-1, len(filler))
    return result


def example(handwriting: dict[str, list[Shape]]) -> dict[str, Array]:
    # Some pictures come at the wrong zoom, and teach only how to find the right one.
    in_scale = chance(0.93)
    magnification = log_uniform(0.8, 1.32) if in_scale else log_uniform(0.2, 3)
    ink, scene = Drawing(Style(magnification), handwriting).make(CROP)
    in_scale = 0.7 < magnification < 1.6
    inside = [index for index, node in enumerate(scene.nodes)
              if in_scale and 1 < node.at.real < CROP - 1 and 1 < node.at.imag < CROP - 1]
    kept = {index: row for row, index in enumerate(inside[:MOST_NODES])}
    nodes = [scene.nodes[index] for index in kept]
    blur = random.uniform(0.3, 0.9)
    places = np.array([node.at for node in nodes], complex)
    places += blur * (np.random.randn(len(nodes)) + 1j * np.random.randn(len(nodes)))
    links = {(kept[a], kept[b]): kind for a, b, kind in scene.links if a in kept and b in kept}
    rows = [[at.real, at.imag, CLASS_OF[node.kind], math.log((node.height or 10) / 10),
             node.turns if node.height else UNKNOWN] for at, node in zip(places, nodes)]
    return {"ink": ink[None],
            "heat": heat_map(np.array([node.at for node in scene.nodes], complex))[None],
            "mask": structure_mask(scene),
            "zoom": np.array([math.log(magnification), in_scale], np.float32),
            "nodes": padded(np.array(rows), MOST_NODES, [-99, -99, UNKNOWN, 0, UNKNOWN]),
            "pairs": padded(choose_pairs(ink, places, links), MOST_PAIRS, [0, 0, UNKNOWN])}
