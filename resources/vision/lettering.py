"""Words set in Debian's fonts, or written with letters of the UNIPEN collection."""

import functools
import gzip
import json
import random
import re
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
from PIL import Image, ImageDraw, ImageFont

from scene import FOREIGN, MINUS, NODE_CLASSES, Array, chance, scatter, turn
from style import Style

FONT_FOLDERS = ["/usr/share/fonts", "/usr/share/texmf/fonts"]
COMMON_FONTS = r"Liberation(Sans|Serif)-(Regular|Bold)\.|Nimbus(Sans|Roman)-Regular\.otf"
OTHER_FONTS = (r"Liberation|DejaVu(Sans|Serif)|Free(Sans|Serif|Mono)|Carlito|Caladea"
               r"|OpenSans-[RBLS]|texgyre(?!chorus|.*math)|Nimbus.*otf|ipa[gm]p?\.")
HAND_FONTS = r"Delphine|SteveHand|[Bb]reip|Rufscript|Humor|dkg|ComicNeue-(Reg|Light|Ital)|BecauseWe"
JAPANESE_FONTS = r"ipa[gm]\."
CAPITAL_PIXELS = 36

# Top and bottom of handwritten characters, in capital heights below the baseline.
EXTENTS = {**dict.fromkeys("acemnorsuvwxz", (-0.62, 0.0)), **dict.fromkeys("gpqy", (-0.62, 0.35)),
           **dict.fromkeys("()[]", (-1.1, 0.15)), "j": (-0.85, 0.35), "i": (-0.85, 0.0),
           "t": (-0.9, 0.0), "+": (-0.85, -0.1)}
DRAWN_MARKS = {"-": [[-0.45j, 0.4 - 0.47j]], MINUS: [[-0.5j, 0.75 - 0.52j]],
               "'": [[0.12 - 1.15j, -0.75j]], ",": [[0.1 - 0.1j, 0.2j]],
               "[": [[0.3 - 1.1j, -1.1j, 0.15j, 0.3 + 0.15j]],
               "]": [[-1.1j, 0.3 - 1.1j, 0.3 + 0.15j, 0.15j]],
               "*": [[-1j, 0.5 - 0.5j], [-0.5j, 0.5 - 1j], [0.25 - 1.1j, 0.25 - 0.4j]]}
SERIFED_I = [[-1j, 0.6 - 1j], [0.3 - 1j, 0.3 + 0j], [0j, 0.6 + 0j]]


@dataclass
class Shape:
    """A character one capital high, whose ink starts at x = 0 and whose baseline is y = 0."""
    width: float
    top: float
    bottom: float
    strokes: list[Array] = field(default_factory=list)
    bitmap: Array | None = None


@dataclass
class Glyph:
    kind: str  # empty for the second half of a pair that counts as one node
    shape: Shape
    origin: complex
    size: float
    circled: bool = False

    def corners(self) -> tuple[complex, complex]:
        return (self.origin + self.size * self.shape.top * 1j,
                self.origin + self.size * complex(self.shape.width, self.shape.bottom))

    def centre(self) -> complex:
        return sum(self.corners()) / 2


Word = list[Glyph]


def move(word: Word, shift: complex) -> None:
    for glyph in word:
        glyph.origin += shift


@functools.cache
def fonts(pattern: str) -> list[str]:
    found = sorted(str(path) for folder in FONT_FOLDERS for path in Path(folder).rglob("*.[ot]tf")
                   if re.match(pattern, path.name) and "Math" not in path.name)
    if not found:
        raise SystemExit(f"No font matches {pattern}; see the packages named in train_networks.py.")
    return found


@functools.cache
def face(path: str) -> ImageFont.FreeTypeFont:
    _, top, _, bottom = ImageFont.truetype(path, 100).getbbox("H")
    return ImageFont.truetype(path, round(100 * CAPITAL_PIXELS / (bottom - top)))


@functools.cache
def printed_shape(path: str, character: str, emboldened: int) -> Shape:
    image = Image.new("L", (4 * CAPITAL_PIXELS, 4 * CAPITAL_PIXELS))
    baseline = 3 * CAPITAL_PIXELS
    ImageDraw.Draw(image).text((CAPITAL_PIXELS, baseline), character, 255, face(path), anchor="ls",
                               stroke_width=emboldened)
    if not (box := image.getbbox()):
        return printed_shape(fonts(COMMON_FONTS)[0], character, emboldened)
    return Shape((box[2] - box[0]) / CAPITAL_PIXELS, (box[1] - baseline) / CAPITAL_PIXELS,
                 (box[3] - baseline) / CAPITAL_PIXELS, bitmap=np.array(image.crop(box)))


def drawn_shape(strokes: list[list[complex]]) -> Shape:
    points = np.concatenate(strokes)
    return Shape(points.real.max(), points.imag.min(), points.imag.max(),
                 [np.array(stroke) + scatter(0.02) for stroke in strokes])


def looped_l() -> Shape:
    """The l of a Cl written without lifting the pen."""
    share = np.linspace(-1, 1, 17)
    width, lean = random.uniform(0.08, 0.25), random.uniform(0, 0.3)
    height = np.cos(share * np.pi * random.uniform(0.95, 1.1)) / 2 + 0.5
    x = random.uniform(0.3, 0.5) * share - (width + 0.15) * np.sin(share * np.pi) + lean * height
    x -= x.min()
    return Shape(x.max(), -1, 0, [x - 1j * height])


def written_shape(character: str, strokes: list[Array]) -> Shape | None:
    points = np.concatenate(strokes)
    width, height = np.ptp(points.real), np.ptp(points.imag)
    if height == 0 or width > height * (2 if character in "mw" else 1.35):
        return None
    top, bottom = EXTENTS.get(character, (-1.0, 0.0))
    scale = (bottom - top) / height
    corner = complex(points.real.min(), points.imag.min())
    return Shape(width * scale, top, bottom, [(s - corner) * scale + top * 1j for s in strokes])


def read_handwriting(path: Path) -> dict[str, list[Shape]]:
    shapes: dict[str, list[Shape]] = {}
    with gzip.open(path, "rt") as lines:
        for record in map(json.loads, lines):
            strokes = [np.array(stroke, float)[:, :2] @ np.array([1, 1j])
                       for stroke in record["strokes"] if stroke]
            if strokes and (shape := written_shape(record["label"], strokes)):
                shapes.setdefault(record["label"], []).append(shape)
    return shapes


class Lettering:
    """One author's way of setting text."""

    def __init__(self, style: Style, handwriting: dict[str, list[Shape]]) -> None:
        hand = style.by_hand
        self.style = style
        self.handwriting = handwriting if hand and chance(0.85) else {}
        self.font = random.choice(fonts(
            HAND_FONTS if hand else COMMON_FONTS if chance(0.55) else OTHER_FONTS))
        self.emboldened = int(not hand and chance(0.2))
        self.stretch = random.uniform(0.75, 1.2) if hand else random.triangular(0.8, 1.15, 1)
        self.slant = random.gauss(0.04, 0.1) if hand else 0.0
        self.tracking = random.triangular(-0.06, 0.5 if hand else 0.25, 0.08)
        if chance(0.12):
            self.tracking = random.uniform(-0.22 if hand else -0.1, 0)
        if style.condensed and chance(0.3):
            self.tracking = random.uniform(0.2, 0.6)
        self.script = random.uniform(0.5, 0.95) if chance(0.88) else 1.0
        lowers = self.script < 1 or chance(0.3)
        self.drop = random.uniform(0.1, 0.8 if hand else 0.45) if lowers else 0.0

    def shape(self, character: str) -> Shape:
        if character not in NODE_CLASSES and character not in ".:;=":
            return printed_shape(random.choice(fonts(JAPANESE_FONTS)), character, 0)
        if self.style.by_hand and character in DRAWN_MARKS:
            return drawn_shape(DRAWN_MARKS[character])
        if self.handwriting and character == "I" and chance(0.4):
            return drawn_shape(SERIFED_I)
        if character in self.handwriting:
            return random.choice(self.handwriting[character])
        return printed_shape(self.font, character, self.emboldened)

    def word(self, text: str, height: float = 0) -> Word:
        """Digits after a letter or bracket are subscripts; `^` raises the next character."""
        height = height or self.style.letter
        sloppiness = self.style.sloppiness
        glyphs: Word = []
        x, lowered, raised = 0.0, False, False
        slope = turn(random.gauss(0, 9 * sloppiness)).imag
        for index, character in enumerate(text):
            if character == "^":
                raised = True
                continue
            before = text[index - 1] if index else " "
            lowered = not raised and (
                character.isdigit() and (lowered or before.isalpha() or before in ")]")
                or character in "nm" and before in ")]")
            size = height * (min(self.script, 0.85) if raised else self.script if lowered else 1)
            size *= 1 + random.uniform(-0.15, 0.15) * sloppiness
            y = height * (-random.uniform(0.45, 0.6) if raised else self.drop if lowered else 0)
            y += slope * x + random.gauss(0, 0.05) * sloppiness * height
            unknown = "" if character in ".:;=" else FOREIGN
            kind = character if character in NODE_CLASSES else unknown
            if before + character in ("Cl", "Si"):
                glyphs[-1].kind, kind = before + character, ""
                if self.handwriting and character == "l":
                    size *= random.uniform(0.85, 1.3)
                    character = "L" if chance(0.08) else character
            looped = self.style.loops_chlorine and before + character == "Cl"
            shape = looped_l() if looped else self.shape(character)
            x -= looped * size * (self.tracking + random.uniform(-0.1, 0.3))
            glyphs.append(Glyph(kind, shape, complex(x, y), size))
            gap = self.tracking + random.gauss(0, 0.06) * sloppiness
            x += size * (max(shape.width, 0.2) + gap + 0.12 * (shape.width < 0.3))
            x += self.style.width * 0.7 * bool(shape.strokes)
            raised = False
        return glyphs
