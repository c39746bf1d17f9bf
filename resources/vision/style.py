"""The habits of one imagined author or drawing program."""

import math
import random

from scene import LEAST_LETTER, NOMINAL_SIZE, chance, log_uniform


class Style:
    def __init__(self, magnification: float) -> None:
        self.by_hand = hand = chance(0.5)
        self.condensed = chance(0.07 if hand else 0.2)
        proportion = log_uniform(0.15, 0.8) if hand else random.triangular(0.22, 0.72, 0.36)
        self.bond = magnification * max(NOMINAL_SIZE / math.sqrt(2 * proportion),
                                        LEAST_LETTER / proportion)
        self.letter = self.bond * proportion
        widest = min(self.letter * (0.26 if hand else 0.23), self.bond * 0.125)
        self.width = log_uniform(min(0.65 * magnification, widest), widest)
        self.spacing = max(self.width * 1.9,
                           self.bond * random.uniform(0.09, 0.29 if hand else 0.23))
        self.inset = random.uniform(0.04, 0.2) if chance(0.85) else 0.0
        self.margin = self.letter * random.uniform(0.03, 0.95 if hand else 0.45)
        self.wedge = max(self.width * 2.3, self.bond * random.uniform(0.1, 0.42 if hand else 0.27))
        self.hash_step = max(self.width * 1.7, self.bond * random.uniform(0.07, 0.22))
        self.hash_slant = random.gauss(0, 22) if hand else 0.0
        self.uneven_share = random.choice([0.1, 0.1, 0.5] if hand else [0.05, 0.15, 0.3])
        self.sloppiness = random.triangular(0.1, 1.35, 0.55) if hand else 0.0
        self.label_share = random.uniform(0.15, 0.8) if chance(0.92) else 0
        self.group_share = random.choice([0.03, 0.15, 0.3] if hand else [0.05, 0.3, 0.6])
        self.stereo_share = random.choice([0, 0.08, 0.25, 0.5])
        self.ring_share = random.choice([0.05, 0.25, 0.4, 0.5])
        self.circles = chance(0.12)
        self.circled_charges = chance(0.3)
        self.writes_carbon = chance(0.06)
        self.centred_doubles = chance(0.35 if hand else 0.08)
        self.outlined_wedges = chance(0.15 if hand else 0.03)
        self.outlined_hashes = hand and chance(0.15)
        self.lone_pairs = hand and chance(0.08)
        self.loops_chlorine = hand and chance(0.3)
        self.numbers_atoms = chance(0.02 if hand else 0.08)
        self.coloured = chance(0.18)
