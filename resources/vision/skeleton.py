"""Grows a random skeleton. It need not be a real compound, only look like part of one."""

import cmath
import math
import random
from dataclasses import dataclass, field

import numpy as np

from lettering import Word
from scene import (CROP, Link, chance, distance_to_segment, either_way, log_uniform, scatter, turn,
                   unit)
from style import Style

ORDERS = {Link.DOUBLE: 2, Link.TRIPLE: 3}
MIDDLE = complex(CROP, CROP) / 2

# Cages and chairs in three dimensions, to be seen from any side.
CAGES = [
    ([(1.1, 0, .3), (-1.1, 0, .3), (.75, 1.25, -.5), (-.75, 1.25, -.5), (.75, -1.25, -.5),
      (-.75, -1.25, -.5), (0, 0, 1.4)], "02 23 31 04 45 51 06 61"),
    ([(1.3, 0, 0), (-1.3, 0, 0), (.77, 0, 1.45), (-.77, 0, 1.45), (.77, 1.25, -.72),
      (-.77, 1.25, -.72), (.77, -1.25, -.72), (-.77, -1.25, -.72)], "02 23 31 04 45 51 06 67 71"),
    ([(.89, .89, .89), (.89, -.89, -.89), (-.89, .89, -.89), (-.89, -.89, .89), (1.78, 0, 0),
      (-1.78, 0, 0), (0, 1.78, 0), (0, -1.78, 0), (0, 0, 1.78), (0, 0, -1.78)],
     "04 06 08 14 17 19 25 26 29 35 37 38"),
    ([(1.45, 0, .3), (.72, 1.25, -.3), (-.72, 1.25, .3), (-1.45, 0, -.3), (-.72, -1.25, .3),
      (.72, -1.25, -.3)], "01 12 23 34 45 50"),
    ([(0, 1.15, 0), (0, -1.15, 0), (1.4, .77, -.5), (1.4, -.77, -.5), (-1.3, 1.25, -.6),
      (-2.1, 0, -.3), (-1.3, -1.25, -.6), (0, 0, 1.2)], "02 23 31 04 45 56 61 07 71"),
]


@dataclass(eq=False)
class Atom:
    at: complex
    bonds: list["Bond"] = field(default_factory=list)
    in_ring: bool = False
    finished: bool = False
    word: Word = field(default_factory=list)
    extras: list[Word] = field(default_factory=list)  # a stacked hydrogen, a charge

    def directions(self) -> list[complex]:
        return [unit(bond.other(self).at - self.at) for bond in self.bonds]

    def valence(self) -> int:
        return sum(ORDERS.get(bond.kind, 1) for bond in self.bonds)

    def widest_gap(self) -> complex:
        angles = sorted(map(cmath.phase, self.directions())) or [math.pi]
        gap, start = max((b - a, a) for a, b in zip(angles, [*angles[1:], angles[0] + math.tau]))
        return cmath.rect(1, start + gap / 2)


@dataclass(eq=False)
class Bond:
    start: Atom
    end: Atom
    kind: Link = Link.SINGLE
    ring: list[Atom] = field(default_factory=list)
    level: bool = False  # part of a condensed formula: it runs along the line of text

    def other(self, atom: Atom) -> Atom:
        return self.end if atom is self.start else self.start


def centre(ring: list[Atom]) -> complex:
    return sum(atom.at for atom in ring) / len(ring)


class Skeleton:
    def __init__(self, style: Style) -> None:
        self.style = style
        self.atoms: list[Atom] = []
        self.bonds: list[Bond] = []
        self.circled: list[list[Atom]] = []

    def grow(self, seed: complex, size: int) -> None:
        first = len(self.atoms)
        if not self.has_room(seed, 1.5):
            return
        if first == 0 and chance(0.06 if self.style.by_hand else 0.2):
            self.cage(seed)
        else:
            upright = chance(0.5 if self.style.by_hand else 0.8)
            heading = turn(30 * random.randrange(12) if upright else random.uniform(0, 360))
            if not self.branch(self.add(seed), heading):
                self.atoms.pop()
                return
        for _ in range(4 * size):
            if len(self.atoms) - first >= size:
                break
            atom = random.choice(self.atoms[first:] if chance(0.55) else self.atoms[first:][-3:])
            offset = atom.at - MIDDLE
            if not atom.finished and max(abs(offset.real), abs(offset.imag)) < CROP / 2:
                self.extend(atom)

    def add(self, at: complex) -> Atom:
        self.atoms.append(Atom(at))
        return self.atoms[-1]

    def join(self, start: Atom, end: Atom, kind: Link = Link.SINGLE) -> Bond:
        bond = Bond(start, end, kind)
        self.bonds.append(bond)
        start.bonds.append(bond)
        end.bonds.append(bond)
        return bond

    def has_room(self, at: complex, bonds: float = 0.7) -> bool:
        room = bonds * self.style.bond
        return all(abs(atom.at - at) > room for atom in self.atoms)

    def branch(self, atom: Atom, heading: complex, kind: Link = Link.SINGLE) -> Atom | None:
        length = log_uniform(0.7, 1.5) if chance(self.style.uneven_share) else 1.0
        if chance(0.03):
            length = random.uniform(1.3, 2.2)
        at = atom.at + heading * self.style.bond * length
        if not self.has_room(at, 0.55 if chance(0.2) else 0.7) or any(
                distance_to_segment(other.at, atom.at, at) < 0.3 * self.style.bond
                for other in self.atoms if other is not atom):
            return None
        return self.join(atom, self.add(at), kind).end

    def extend(self, atom: Atom) -> None:
        degree, free, away = len(atom.bonds), 4 - atom.valence(), atom.widest_gap()
        if chance(self.style.ring_share):
            shared = [bond for bond in atom.bonds if bond.ring]
            if degree == 1 and free >= 2 or degree == 2 and free == 2 and chance(0.08):
                self.ring_on_atom(atom, away)
            elif shared and chance(0.6):
                self.ring_on_bond(random.choice(shared))
            elif shared and chance(0.3):
                self.bridge(shared[0].ring)
        elif degree == 1 and free == 3 and chance(0.12):
            self.straight_run(atom, away)
        elif degree == 1 and free == 3 and chance(0.16):
            kind = Link.DOUBLE if chance(0.35) else Link.SINGLE
            spread = random.choice([(90, -90, 0), (90, -90, 0), (75, -75, 0), (60, -30, -120)])
            side = either_way()
            for index, degrees in enumerate(spread):
                self.branch(atom, away * turn(side * degrees),
                            kind if index == 0 or index == 1 and chance(0.7) else Link.SINGLE)
        elif degree == 2 and free == 2 and chance(0.17):
            kind, splay = Link.DOUBLE if chance(0.15) else Link.SINGLE, random.uniform(28, 45)
            for side in (-1, 1):
                self.branch(atom, away * turn(side * splay), kind)
        elif free > 0 and (degree < 3 or chance(0.25)):
            if degree == 1:
                away *= turn(either_way() * (60 if chance(0.8) else random.uniform(35, 95)))
            self.branch(atom, away, Link.DOUBLE if free > 1 and chance(0.24) else Link.SINGLE)

    def straight_run(self, atom: Atom, away: complex) -> None:
        cumulated = chance(0.2)
        if cumulated:
            away *= turn(60 * either_way())
        if end := self.branch(atom, away, Link.DOUBLE if cumulated else Link.TRIPLE):
            end.finished = True
            if cumulated or chance(0.5):
                self.branch(end, away, Link.DOUBLE if cumulated else Link.SINGLE)

    @staticmethod
    def ring_size() -> int:
        return random.choices([3, 4, 5, 6, 7, 8], [8, 4, 27, 55, 4, 2])[0]

    def ring_on_atom(self, atom: Atom, away: complex) -> None:
        size = self.ring_size()
        side = self.style.bond
        if chance(self.style.uneven_share):
            side *= random.uniform(0.8, 2 if size < 5 else 1.3)
        middle = atom.at + away * side / (2 * math.sin(math.pi / size))
        self.close_ring([atom], middle, turn(360 / size), size)

    def ring_on_bond(self, bond: Bond) -> None:
        size = self.ring_size()
        start, end = bond.start.at, bond.end.at
        side = -1 if ((centre(bond.ring) - start) / (end - start)).imag > 0 else 1
        middle = (start + end) / 2 + side * 0.5j * (end - start) / math.tan(math.pi / size)
        if max(bond.start.valence(), bond.end.valence()) < 4:
            self.close_ring([bond.start, bond.end], middle, turn(side * 360 / size), size)

    def close_ring(self, ring: list[Atom], middle: complex, step: complex, size: int) -> None:
        places = [middle + (ring[0].at - middle) * step ** k for k in range(len(ring), size)]
        met = [next((atom for atom in self.atoms if abs(atom.at - at) < 0.3 * self.style.bond
                     and atom.valence() < 4), None) for at in places]
        if all(met) or not self.has_room(middle, 0.4) or not all(
                atom or self.has_room(at, 0.6) for atom, at in zip(met, places)):
            return
        ring += [atom or self.add(at) for atom, at in zip(met, places)]
        aromatic = size in (5, 6) and chance(0.62)
        circled = aromatic and self.style.circles
        self.circled += [ring] * circled
        first = random.randrange(size)
        for index in range(first, first + size):
            start, end = ring[index % size], ring[(index + 1) % size]
            start.in_ring = True
            if start is end or any(bond.other(start) is end for bond in start.bonds):
                continue
            saturated = all(atom.valence() == len(atom.bonds) < 3 for atom in (start, end))
            double = saturated and not circled and chance(0.95 if aromatic else 0.08)
            self.join(start, end, Link.DOUBLE if double else Link.SINGLE).ring = ring

    def bridge(self, ring: list[Atom]) -> None:
        start, end = ring[0], ring[len(ring) // 2]
        if len(ring) < 6 or ring in self.circled or any(
                bond.kind != Link.SINGLE for atom in ring for bond in atom.bonds):
            return
        bulge = either_way() * random.uniform(0.12, 0.25) * 1j
        last = start
        for share in random.choice([[0.5], [0.3, 0.7]]):
            last = self.join(last, self.add(start.at + (end.at - start.at) * (share + bulge))).end
            last.finished = last.in_ring = True
        self.join(last, end)

    def cage(self, seed: complex) -> None:
        corners, edges = random.choice(CAGES)
        pairs = [(int(edge[0]), int(edge[1])) for edge in edges.split()]
        for _ in range(40):
            view = np.linalg.qr(np.random.randn(3, 3))[0][:, :2] @ np.array([1, 1j])
            places = [complex(at) for at in np.array(corners) @ view / 1.3]
            if all(distance_to_segment(at, places[a], places[b]) > 0.2
                   for a, b in pairs for k, at in enumerate(places) if k not in (a, b)):
                break
        else:
            self.add(seed)
            return
        atoms = [self.add(seed + at * self.style.bond) for at in places]
        for a, b in pairs:
            double = not atoms[b].bonds and len(atoms[a].bonds) == 1 and chance(0.15)
            self.join(atoms[a], atoms[b], Link.DOUBLE if double else Link.SINGLE)
            atoms[a].in_ring = atoms[b].in_ring = True

    def mark_stereo(self) -> None:
        for bond in self.bonds:
            share = self.style.stereo_share * (0.3 if bond.ring else 1)
            if bond.kind == Link.SINGLE and chance(share):
                bond.kind = random.choices(
                    [Link.WEDGE, Link.HASHED, Link.WAVY, Link.BOLD, Link.DASHED, Link.ARROW],
                    [40, 40, 9, 0.5 if self.style.by_hand else 6, 4, 1.5])[0]
                if len(bond.end.bonds) > 1 and chance(0.45):
                    bond.start, bond.end = bond.end, bond.start

    def distort(self) -> None:
        """No hand keeps its angles and lengths, and a camera adds a slant."""
        amount = self.style.sloppiness if self.style.by_hand else 0.5 * chance(0.15)
        squash, bend = scatter(0.08 * amount), scatter(0.0009 * amount)
        for atom in self.atoms:
            offset = atom.at - MIDDLE
            atom.at += squash * offset.conjugate() + bend * offset * offset
            atom.at += scatter((0.06 if atom.in_ring else 0.075) * amount * self.style.bond)
