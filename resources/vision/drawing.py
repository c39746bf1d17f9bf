"""Draws one random picture, and says what is in it."""

import random

import numpy as np

import wear
from bonds import arrow, draw_bond
from labelling import Labeller, anchors
from lettering import Glyph, Lettering, Shape, Word
from scene import (CORNER, CROP, RING_CIRCLE, Array, Link, Node, Scene, chance,
                   distance_to_segment, either_way, scatter, turn, unit)
from sheet import Sheet
from skeleton import MIDDLE, Atom, Bond, Skeleton, centre
from style import Style


class Drawing:
    def __init__(self, style: Style, handwriting: dict[str, list[Shape]]) -> None:
        self.style = style
        self.lettering = Lettering(self.style, handwriting)
        self.skeleton = Skeleton(self.style)
        self.labeller = Labeller(self.skeleton, self.lettering)
        self.sheet = Sheet(self.style)
        self.scene = Scene()
        self.node_of: dict[int, int] = {}  # by the id of a glyph or a bare atom

    def make(self, side: int) -> tuple[Array, Scene]:
        if self.style.by_hand and chance(0.12):
            wear.rule_paper(self.sheet)
        if chance(0.025):
            self.compose_without_structure()
        else:
            self.compose()
        self.draw()
        if chance(0.2):
            wear.add_specks(self.sheet)
        if not self.style.by_hand and chance(0.02):
            wear.add_halftone(self.sheet)
        return self.turned(wear.captured(self.sheet, side), random.randint(1, 3) * chance(0.1))

    def compose_without_structure(self) -> None:
        if chance(0.5):
            wear.add_scrawls(self.sheet)
        else:
            self.labeller.scatter_text(40)

    def compose(self) -> None:
        style, skeleton = self.style, self.skeleton
        size = random.randint(2, 9) if style.condensed or chance(0.13) else random.randint(12, 34)
        size = size * 2 if style.bond < 14 else min(size, 12) if style.bond > 45 else size
        if not style.condensed or chance(0.6):
            skeleton.grow(MIDDLE + scatter(14), size)
            if chance(0.2):
                skeleton.grow(wear.anywhere(), random.randint(2, 8))
        skeleton.mark_stereo()
        skeleton.distort()
        if style.condensed:
            ends = [atom for atom in skeleton.atoms
                    if atom.valence() < 4 and abs(atom.widest_gap().real) > 0.8]
            for start in [*random.sample(ends, min(2, len(ends))), None, None]:
                self.labeller.condensed_chain(start)
        self.labeller.label_atoms()
        if style.numbers_atoms:
            self.labeller.number_atoms()
        self.labeller.scatter_text(random.choice([0, 0, 0, 2, 5]))

    def draw(self) -> None:
        for bond in self.skeleton.bonds:
            self.draw_bond(bond)
        for atom in self.skeleton.atoms:
            self.draw_atom(atom)
        self.sheet.darkness = 255
        for bond in self.skeleton.bonds:
            start, end = self.end_node(bond, bond.start), self.end_node(bond, bond.end)
            self.scene.links.append((start, end, bond.kind))
            self.scene.skeleton.append((bond.start.at, bond.end.at))
        for ring in self.skeleton.circled:
            middle = centre(ring) + scatter(0.04 * self.style.bond * self.style.sloppiness)
            radius = min(abs(atom.at - middle) for atom in ring) * random.uniform(0.45, 0.7)
            self.sheet.circle(middle, radius)
            self.scene.add(Node(middle, RING_CIRCLE, radius))
        for word in self.labeller.captions:
            self.draw_word(word)
            if chance(0.1):
                below = word[0].origin.imag + 0.3 * word[0].size
                self.sheet.trace([complex(word[0].origin.real, below),
                                  complex(word[-1].corners()[1].real, below)])
        if chance(0.2):
            self.draw_arrow_or_frame()

    def clear_of_label(self, atom: Atom, towards: complex) -> complex:
        """Where a line from the atom leaves its label."""
        heading = unit(towards - atom.at)
        margin = self.style.margin * (1 + random.uniform(-0.7, 0.7) * self.style.sloppiness)
        margin = min(margin, abs(towards - atom.at) * (0.31 if self.style.by_hand else 0.15))
        margin += self.style.width / 2
        reach = 0.0
        for glyph in atom.word:
            low, high = glyph.corners()
            offset = (glyph.centre() - atom.at) / heading
            half = (high - low) / 2
            shadow = abs(half.real * heading.imag) + abs(half.imag * heading.real)
            if abs(offset.imag) < shadow + 1.5:
                depth = min(half.real / max(abs(heading.real), 0.01),
                            half.imag / max(abs(heading.imag), 0.01), abs(half) * 0.85)
                reach = max(reach, offset.real + depth + margin)
        return atom.at + heading * reach

    def draw_bond(self, bond: Bond) -> None:
        style, sheet = self.style, self.sheet
        start = self.clear_of_label(bond.start, bond.end.at)
        end = self.clear_of_label(bond.end, bond.start.at)
        span = bond.end.at - bond.start.at
        if ((end - start) / span).real * abs(span) < 3:
            start, end = (start + end) / 2 - 1.5 * unit(span), (start + end) / 2 + 1.5 * unit(span)
        if abs(end - start) < 0.33 * style.bond and bond.kind > Link.TRIPLE:
            bond.kind = Link.SINGLE
        terminal = min(len(bond.start.bonds), len(bond.end.bonds)) == 1
        if bond.ring:
            side = 1 if ((centre(bond.ring) - bond.start.at) / span).imag > 0 else -1
            side *= -1 if style.by_hand and chance(0.06) else 1
        else:
            centred = bond.level or style.centred_doubles or terminal and chance(0.75)
            side = 0 if centred else either_way()
        if not bond.ring and bond.start.in_ring and bond.end.in_ring:
            self.open_gap(start, end)
        sheet.darkness = random.randint(190, 255) if style.by_hand else 255
        free = [bool(atom.word) or len(atom.bonds) == 1 for atom in (bond.start, bond.end)]
        draw_bond(sheet, bond.kind, start, end, side, (free[0], free[1]))

    def open_gap(self, start: complex, end: complex) -> None:
        if chance(0.5):
            self.sheet.darkness = 0
            self.sheet.trace([start + (end - start) * 0.25, start + (end - start) * 0.75],
                             self.style.width + 0.13 * self.style.bond)

    def draw_atom(self, atom: Atom) -> None:
        style, sheet = self.style, self.sheet
        sheet.darkness = 255
        if not atom.word and atom.bonds:
            self.node_of[id(atom)] = self.scene.add(Node(atom.at, CORNER))
            if chance(0.3 if Labeller.is_cumulated(atom) else 0.01):
                sheet.trace([atom.at, atom.at], style.width * 2.4)
        if atom.word and style.coloured:
            self.tint(atom)
        self.draw_word(atom.word)
        for extra in atom.extras:
            self.draw_word(extra)
            if extra[0].kind == "H":
                self.scene.links.append((self.node_of[id(anchors(atom.word)[0])],
                                         self.node_of[id(extra[0])], Link.STACKED))
        if len(atom.word) == 1 and style.lone_pairs:
            for degrees in random.choice([[0], [-50, 50]]):
                away = atom.widest_gap() * turn(degrees) * style.letter
                ends = [atom.at + away * (0.85 + side * 0.25j) for side in (-1, 1)]
                for stroke in [ends] if chance(0.5) else [ends[:1], ends[1:]]:
                    sheet.trace(stroke)

    def tint(self, atom: Atom) -> None:
        """Coloured atoms are paler, and often their halves of the bonds too."""
        self.sheet.darkness = random.randint(130, 255)
        if not self.style.by_hand and chance(0.5):
            reach = round(1.5 * self.style.bond)
            x, y = round(3 * atom.at.real), round(3 * atom.at.imag)
            patch = self.sheet.pixels[max(0, y - reach):max(0, y + reach),
                                      max(0, x - reach):max(0, x + reach)]
            np.minimum(patch, self.sheet.darkness, out=patch)

    def draw_word(self, word: Word) -> None:
        sloppiness = self.style.sloppiness
        previous: Glyph | None = None
        may_turn = len(word) == 1 and word[0].kind in ("N", "H", "S")
        sideways = may_turn and sloppiness and chance(0.04)
        for index, glyph in enumerate(word):
            degrees = random.uniform(-90, 90) if sideways else random.gauss(0, 5) * sloppiness
            self.sheet.glyph(glyph, self.lettering.stretch, self.lettering.slant, turn(degrees))
            if index and chance(0.35 if not glyph.kind else 0.1 * glyph.kind.islower()):
                self.join_up(word[index - 1], glyph)
            if glyph.kind:
                height = glyph.size
                self.node_of[id(glyph)] = self.scene.add(Node(glyph.centre(), glyph.kind, height))
                if previous:
                    self.scene.links.append((self.node_of[id(previous)], self.node_of[id(glyph)],
                                             Link.NEXT))
                previous = glyph

    def join_up(self, first: Glyph, second: Glyph) -> None:
        if first.shape.strokes and second.shape.strokes:
            start = first.origin + first.size * first.shape.strokes[-1][-1]
            end = second.origin + second.size * second.shape.strokes[0][0]
            self.sheet.trace([start, (start + end) / 2 + 0.12 * second.size * (1 + 1j), end])

    def end_node(self, bond: Bond, atom: Atom) -> int:
        if not atom.word:
            return self.node_of[id(atom)]
        choices = anchors(atom.word)
        towards = bond.other(atom).at if bond.level else atom.at
        return self.node_of[id(min(choices, key=lambda glyph: abs(glyph.centre() - towards)))]

    def draw_arrow_or_frame(self) -> None:
        is_arrow = chance(0.6)
        occupied = [node.at for node in self.scene.nodes]
        for _ in range(6):
            heading = turn(random.choice([0, 0, 0, 90, 180, 270]))
            heading *= turn(random.gauss(0, 3) * chance(0.5))
            half = heading * (random.uniform(0.6, 1.8) * self.style.bond if is_arrow else 2 * CROP)
            middle = wear.anywhere()
            start, end = middle - half, middle + half
            if all(distance_to_segment(at, start, end) > 0.6 * self.style.bond for at in occupied):
                if is_arrow:
                    arrow(self.sheet, start, end)
                    self.scene.links.append((self.scene.add(Node(start, CORNER)),
                                             self.scene.add(Node(end, CORNER)), Link.ARROW))
                else:
                    self.sheet.trace([start, end], self.style.width * random.choice([1, 1, 2, 5]))
                return

    def turned(self, ink: Array, turns: int) -> tuple[Array, Scene]:
        def moved(at: complex) -> complex:
            return MIDDLE + (at - MIDDLE) * 1j ** turns

        for node in self.scene.nodes:
            node.at, node.turns = moved(node.at), turns
        self.scene.skeleton = [(moved(start), moved(end)) for start, end in self.scene.skeleton]
        return np.rot90(ink, -turns), self.scene
