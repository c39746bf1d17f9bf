"""A sheet of paper and a pen or press to mark it, at three times the network's resolution."""

import math
import random

import cv2
import numpy as np

from lettering import CAPITAL_PIXELS, Glyph
from scene import CROP, Array, chance, scatter
from style import Style

FINENESS = 3
SUBPIXEL_BITS = 3
ALONG = np.linspace(0, 1, 9)
WAVES = np.sin(np.outer([1, 2, 3, 5], ALONG) * math.pi)


class Sheet:
    def __init__(self, style: Style) -> None:
        self.style = style
        self.pixels = np.zeros((CROP * FINENESS, CROP * FINENESS), np.uint8)
        self.darkness = 255

    @staticmethod
    def fixed_point(points: Array | list[complex]) -> Array:
        scaled = (np.asarray(points, complex) * FINENESS - (0.5 + 0.5j)) * (1 << SUBPIXEL_BITS)
        return scaled.view(float).reshape(-1, 2).astype(np.int32)

    def trace(self, points: Array | list[complex], width: float = 0) -> None:
        width = width or self.style.width * (
            1 + random.uniform(-0.18, 0.18) * self.style.sloppiness)
        path = self.fixed_point(np.resize(points, max(2, len(points))))
        cv2.polylines(self.pixels, [path], False, self.darkness,
                      max(1, round(width * FINENESS - 0.7)), cv2.LINE_8, SUBPIXEL_BITS)

    def fill(self, points: list[complex]) -> None:
        outline = self.fixed_point(points)
        cv2.fillPoly(self.pixels, [outline], self.darkness, cv2.LINE_8, SUBPIXEL_BITS)

    def line(self, start: complex, end: complex, slip: float = 1) -> None:
        """A hand bows a line, misses its ends, and sometimes hooks it or goes over it again."""
        sloppiness = self.style.sloppiness
        if not sloppiness:
            self.trace([start, end])
            return
        miss = 0.016 * slip * sloppiness * self.style.bond
        span = end - start
        start += scatter(miss) + span * random.gauss(0, 0.04) * sloppiness * slip
        end += scatter(miss) + span * random.gauss(0, 0.04) * sloppiness * slip
        bow = np.array([random.gauss(0, size) for size in (0.032, 0.014, 0.007, 0.004)]) @ WAVES
        points = start + (end - start) * (ALONG + 1j * sloppiness * bow)
        self.trace(points)
        if chance(0.04 * sloppiness):
            self.trace([end, end + scatter(0.06 * self.style.bond)])
        if chance(0.03 * sloppiness):
            self.trace(points[random.randrange(6):] + scatter(0.45 * self.style.width))

    def circle(self, middle: complex, radius: float, width: float = 0) -> None:
        sloppiness = self.style.sloppiness
        share = np.linspace(0, 1 + random.gauss(0, 0.06) * sloppiness, 24)
        around = np.exp(1j * math.tau * (share + random.random()))
        around += scatter(0.07 * sloppiness) * around.conjugate()
        spiral = 1 + random.gauss(0, 0.1) * sloppiness * (share - 0.5)
        self.trace(middle + radius * around * spiral, width)

    def glyph(self, glyph: Glyph, stretch: float, slant: float, rotation: complex = 1) -> None:
        shape, middle = glyph.shape, glyph.centre()
        if not -20 < middle.real < CROP + 20 or not -20 < middle.imag < CROP + 20:
            return
        across, down = glyph.size * stretch * rotation, glyph.size * (1j - slant) * rotation
        for stroke in shape.strokes:
            self.trace(middle + (stroke.real - shape.width / 2) * across
                       + (stroke.imag - (shape.top + shape.bottom) / 2) * down,
                       min(self.style.width, glyph.size * 0.22))
        if shape.bitmap is not None:
            self.stamp(shape.bitmap, middle * FINENESS, across * FINENESS / CAPITAL_PIXELS,
                       down * FINENESS / CAPITAL_PIXELS)
        if glyph.circled:
            self.circle(middle, glyph.size * random.uniform(0.52, 0.7), self.style.width * 0.75)

    def stamp(self, bitmap: Array, middle: complex, across: complex, down: complex) -> None:
        height, width = bitmap.shape
        reach = int((abs(across) * width + abs(down) * height) / 2) + 2
        left, top = max(0, int(middle.real) - reach), max(0, int(middle.imag) - reach)
        patch = self.pixels[top:max(0, int(middle.imag) + reach),
                            left:max(0, int(middle.real) + reach)]
        if patch.size:
            origin = middle - complex(left + 0.5, top + 0.5)
            origin -= across * (width - 1) / 2 + down * (height - 1) / 2
            matrix = np.array([[across.real, down.real, origin.real],
                               [across.imag, down.imag, origin.imag]])
            ink = cv2.warpAffine(bitmap, matrix, patch.shape[::-1])
            np.maximum(patch, cv2.convertScaleAbs(ink, alpha=self.darkness / 255), out=patch)
