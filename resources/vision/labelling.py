"""Puts labels on a skeleton, and condensed formulas and captions beside it."""

import random

import vocabulary
from lettering import Glyph, Lettering, Word, move
from scene import CROP, Link, chance, distance_to_segment, either_way, scatter, turn
from skeleton import Atom, Skeleton


def anchors(word: Word) -> list[Glyph]:
    """The glyphs at which a bond may end: capitals other than H, if there are any."""
    capitals = [glyph for glyph in word if glyph.kind[:1].isupper()]
    return [glyph for glyph in capitals if glyph.kind != "H"] or capitals or word[:1]


class Labeller:
    def __init__(self, skeleton: Skeleton, lettering: Lettering) -> None:
        self.skeleton = skeleton
        self.style = skeleton.style
        self.lettering = lettering
        self.taken: list[complex] = []
        self.captions: list[Word] = []

    def fits(self, word: Word, owner: Atom | None, room: float = 0.7) -> bool:
        room *= self.style.letter
        reach = 2 * self.style.bond
        for at in (glyph.centre() for glyph in word):
            if any(abs(other - at) < 1.5 * room for other in self.taken):
                return False
            for bond in self.skeleton.bonds:
                if abs(bond.start.at - at) > reach:
                    continue
                if owner is bond.start or owner is bond.end:
                    if abs(bond.other(owner).at - at) < room + 0.3 * self.style.bond:
                        return False
                elif distance_to_segment(at, bond.start.at, bond.end.at) < room:
                    return False
        return True

    def claim(self, *words: Word) -> None:
        self.taken += [glyph.centre() for word in words for glyph in word]

    def label_atoms(self) -> None:
        for atom in self.skeleton.atoms:
            terminal = len(atom.bonds) <= 1
            share = self.style.label_share * (1.6 if terminal else 0.5)
            if atom.word:
                continue
            if not atom.bonds or atom.valence() > 4 or chance(share):
                for _ in range(2):
                    parts = vocabulary.atom_parts(atom.valence(), self.style.group_share)
                    if self.label(atom, parts):
                        break
            elif self.style.writes_carbon or self.is_cumulated(atom) and chance(0.7):
                self.label(atom, ["C", "C H", "C H2", "C H3"][min(3, 4 - atom.valence())].split())
            elif chance(0.004):
                self.add_charge(atom)

    @staticmethod
    def is_cumulated(atom: Atom) -> bool:
        return [bond.kind for bond in atom.bonds] == [Link.DOUBLE] * 2

    def label(self, atom: Atom, parts: list[str]) -> bool:
        style, away, home = self.style, atom.widest_gap(), atom.at
        terminal = len(atom.bonds) == 1
        if terminal and (style.by_hand or chance(0.2)):
            atom.at += away * (style.letter + style.margin) * random.uniform(0, 0.9)
        elif style.by_hand:
            atom.at += away * style.letter * random.uniform(0, 0.35)
        hydride = len(parts) == 2 and parts[1][0] == "H"
        stacked = hydride and (chance(0.03) if terminal else abs(away.imag) > 0.75 or chance(0.08))
        leftwards = away.real < -0.2 or abs(away.real) < 0.2 and chance(0.2)
        # Many leave a label unreversed and let the bond meet its last letter.
        unreversed = leftwards and terminal and chance(0.25 if style.by_hand else 0.08)
        in_order = parts[::-1] if leftwards and not unreversed else parts
        text = parts[0] if stacked else "".join(in_order)
        word = self.lettering.word(text)
        anchor = anchors(word)[-1 if leftwards else 0]
        target = anchor.centre()
        if leftwards and (unreversed or len(parts[0]) > 1) and away.real < -0.5:
            target = (word[-1].centre().real + target.imag * 1j) if chance(0.8) else target
        elif terminal and len(word) <= 3 and abs(away.real) < 0.8 and chance(
                0.5 if style.by_hand else 0.1):
            target = word[0].centre() + (word[-1].centre() - word[0].centre()) * random.random()
        move(word, atom.at - target + scatter(style.letter * (0.02 + 0.13 * style.sloppiness)))
        extras = [self.stacked_hydrogen(parts[1], anchor, away)] if stacked else []
        if not all(self.fits(part, atom) for part in [word, *extras]):
            atom.at = home
            return False
        atom.word, atom.extras = word, extras
        if len(text) < 5 and chance(0.5 if text == "N" and atom.valence() == 4 or not atom.bonds
                                    else 0.4 if text == "O" and atom.valence() == 1 else 0.025):
            self.add_charge(atom)
        self.claim(word, *atom.extras)
        return True

    def stacked_hydrogen(self, text: str, anchor: Glyph, away: complex) -> Word:
        word = self.lettering.word(text)
        offset = complex(random.gauss(0, 0.03 + 0.2 * self.style.sloppiness),
                         random.uniform(1.12, 1.45) * (1 if away.imag > 0 else -1))
        if chance(0.12):
            offset += 0.8 * away.real
        move(word, anchor.centre() + offset * self.style.letter - word[0].centre())
        return word

    def add_charge(self, atom: Atom) -> None:
        height = self.style.letter
        word = self.lettering.word(vocabulary.charge(), height * random.uniform(0.6, 0.95))
        circled = word[-1].circled = self.style.circled_charges and len(word) == 1
        reach = height * (random.uniform(0.85, 1.15) + 0.25 * circled)
        if not atom.word:
            at = atom.at + atom.widest_gap() * reach
        elif chance(0.65):
            at = atom.word[-1].centre() + reach * turn(-random.uniform(25, 50))
        else:
            at = atom.word[0].centre() + reach * turn(random.choice([-90, -90, -135, -135, 90]))
        move(word, at - word[0].centre())
        if all(distance_to_segment(at, atom.at, bond.other(atom).at) > 0.3 * height
               for bond in atom.bonds) and all(abs(at - extra[0].centre()) > height
                                               for extra in atom.extras):
            atom.extras.append(word)

    def condensed_chain(self, start: Atom | None) -> None:
        """A row such as -CH2-CH-O-, with branches straight up and down."""
        height = self.style.letter
        heading = either_way() if start is None else 1 if start.widest_gap().real > 0 else -1
        edge = start.at if start else complex(CROP * (0.5 - heading * random.uniform(0.2, 0.7)),
                                              random.uniform(10, CROP - 10))
        dash = height * random.uniform(0.75, 2.4)
        previous, count = start, random.randint(2, 6)
        for index in range(count):
            text = random.choice(vocabulary.LINKERS)
            if index == count - 1 or previous is None:
                text = "".join(vocabulary.atom_parts(1, 0.5)[::heading if previous else -heading])
            word = self.lettering.word(text)
            near = word[0].corners()[0].real if heading > 0 else word[-1].corners()[1].real
            move(word, edge + heading * dash - complex(near, anchors(word)[0].centre().imag))
            if not self.fits(word, None):
                return
            atom = self.labelled_atom(word)
            if previous:
                unsaturated = text[0] in "CN" and len(text) <= 3 and chance(0.25)
                multiple = Link.DOUBLE if chance(0.75) else Link.TRIPLE
                kind = multiple if unsaturated else Link.SINGLE
                self.skeleton.join(previous, atom, kind).level = True
            for side in random.sample([-1j, 1j], {"C": 2, "Si": 2, "CH": 1, "N": 1}.get(text, 0)):
                self.upright_branch(atom, side * height * random.uniform(1.9, 3.1))
            far = word[-1].corners()[1].real if heading > 0 else word[0].corners()[0].real
            previous, edge = atom, complex(far, atom.at.imag)

    def upright_branch(self, atom: Atom, offset: complex) -> None:
        double = chance(0.3)
        word = self.lettering.word("O" if double else "".join(vocabulary.atom_parts(1, 0.4)))
        move(word, atom.at + offset - anchors(word)[0].centre())
        if self.fits(word, None):
            kind = Link.DOUBLE if double else Link.SINGLE
            self.skeleton.join(atom, self.labelled_atom(word), kind)

    def labelled_atom(self, word: Word) -> Atom:
        atom = self.skeleton.add(anchors(word)[0].centre())
        atom.word = word
        self.claim(word)
        return atom

    def number_atoms(self) -> None:
        """Locants and asterisks stand close by their atoms, and are no part of them."""
        height = self.style.letter * random.uniform(0.6, 1)
        for atom in self.skeleton.atoms:
            if atom.word or len(atom.bonds) < 2 or chance(0.4):
                continue
            text = random.choice([str(random.randint(1, 9))] * 6 + [str(random.randint(10, 25)),
                                 f"{random.randint(1, 6)}'", "*", random.choice("abcd")])
            word = self.lettering.word(text, height)
            place = atom.at + atom.widest_gap() * height * random.uniform(0.65, 1.2)
            move(word, place - (word[0].centre() + word[-1].centre()) / 2)
            if self.fits(word, None, 0.4):
                self.captions.append(word)
                self.claim(word)

    def scatter_text(self, count: int) -> None:
        """Captions, counter-ions and plus signs, none of which is bonded."""
        for _ in range(count):
            text = random.choice([vocabulary.caption(), vocabulary.caption(), "+",
                                  random.choice(vocabulary.ATOMS[0])])
            word = self.lettering.word(text, self.style.letter * random.uniform(0.8, 1.4))
            move(word, complex(random.uniform(-10, CROP - 10), random.uniform(0, CROP)))
            if self.fits(word, None, 1.3):
                if text in vocabulary.ATOMS[0] and chance(0.5):
                    self.add_charge(self.labelled_atom(word))
                else:
                    self.captions.append(word)
                    self.claim(word)
