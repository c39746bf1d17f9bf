"""The many ways of drawing each kind of bond."""

import math
import random

import numpy as np

from scene import Link, chance, either_way, scatter, turn, unit
from sheet import Sheet


def draw_bond(sheet: Sheet, kind: Link, start: complex, end: complex, side: int,
              free_ends: tuple[bool, bool]) -> None:
    """`side` is where a second line goes, or 0 for a centred pair. Free ends meet no other line."""
    if kind == Link.SINGLE:
        sheet.line(start, end)
    elif kind in (Link.DOUBLE, Link.TRIPLE):
        multiple(sheet, start, end, [side] if kind == Link.DOUBLE else [-1, 1], free_ends)
    elif kind == Link.BOLD:
        sheet.trace([start, end], max(sheet.style.width * 2.8, sheet.style.wedge * 0.65))
    else:
        {Link.WEDGE: wedge, Link.HASHED: hashed, Link.WAVY: wavy, Link.DASHED: dashed,
         Link.ARROW: arrow}[kind](sheet, start, end)


def multiple(sheet: Sheet, start: complex, end: complex, sides: list[int],
             free_ends: tuple[bool, bool]) -> None:
    style = sheet.style
    across = unit(end - start) * 1j * style.spacing
    across *= 1 + random.uniform(-0.2, 0.25) * style.sloppiness
    if sides == [0]:
        crossed = -1 if not style.by_hand and chance(0.03) else 1
        spreads = [max(0.1, 1 + random.gauss(0, 0.25) * style.sloppiness) for _ in free_ends]
        for side in (-0.5, 0.5):
            aside = side * across
            sheet.line(start + aside * spreads[0], end + aside * spreads[1] * crossed)
        return
    sheet.line(start, end)
    for side in sides:
        insets = [0 if free and chance(0.8) else random.gauss(style.inset, 0.06 * style.sloppiness)
                  for free in free_ends]
        offsets = [side * across * max(0.15, 1 + random.gauss(0, 0.2) * style.sloppiness)
                   for _ in free_ends]
        sheet.line(start + (end - start) * insets[0] + offsets[0],
                   end - (end - start) * insets[1] + offsets[1], 0.5)


def wedge(sheet: Sheet, start: complex, end: complex) -> None:
    style = sheet.style
    half = unit(end - start) * 0.5j * style.wedge
    left, right = (end + side * half + scatter(0.12 * style.wedge * style.sloppiness)
                   for side in (-1, 1))
    if style.by_hand or style.outlined_wedges:
        for corners in ((start, left), (left, right), (right, start)):
            sheet.line(*corners, 0.3)
    if style.outlined_wedges:
        return
    if style.by_hand and chance(0.4):
        shares = np.linspace(0.1, 1, random.randint(6, 12))
        sheet.trace([start + ((left, right)[k % 2] - start) * s for k, s in enumerate(shares)])
    else:
        tip = half * random.uniform(0, 0.3) * style.sloppiness
        bulge = end + unit(end - start) * style.wedge * random.gauss(0, 0.15) * style.sloppiness
        sheet.fill([start - tip, left, bulge, right, start + tip])
        sheet.trace([start, end], style.width * 0.7)


def hashed(sheet: Sheet, start: complex, end: complex) -> None:
    style = sheet.style
    count = max(3, round(abs(end - start) / style.hash_step))
    narrow = 1 if chance(0.12) else random.uniform(0.05, 0.7 if style.by_hand else 0.4)
    slant = random.gauss(style.hash_slant, 10 * style.sloppiness)
    half = unit(end - start) * 0.5j * style.wedge * turn(slant)
    half *= random.uniform(0.9, 1.3)
    if not style.by_hand and chance(0.1):  # some programs draw a ring whole, and hash over it
        sheet.line(start, end)
    if style.outlined_hashes:
        for side in (-1, 1):
            sheet.line(start, end + side * half, 0.3)
    for share in np.linspace(random.uniform(0.02, 0.2), 1 - 0.1 * style.sloppiness, count):
        at = start + (end - start) * share + scatter(0.1 * style.hash_step * style.sloppiness)
        reach = half * (narrow + (1 - narrow) * share + random.gauss(0, 0.1) * style.sloppiness)
        sheet.trace([at - reach, at + reach], min(style.width, style.hash_step * 0.5))


def wavy(sheet: Sheet, start: complex, end: complex) -> None:
    style = sheet.style
    halves = max(3, round(abs(end - start) / max(style.width * 1.8,
                                                 style.bond * random.uniform(0.09, 0.2))))
    share = np.linspace(0, 1, 5 * halves + 1)
    wave = np.sin(share * halves * math.pi) * either_way() * style.bond * random.uniform(0.05, 0.13)
    wave *= 1 + 0.3 * style.sloppiness * np.sin(share * 5 + random.uniform(0, 6))
    sheet.trace(start + (end - start) * share + unit(end - start) * 1j * wave)


def dashed(sheet: Sheet, start: complex, end: complex) -> None:
    period = max(sheet.style.width * 3.2, sheet.style.hash_step * 1.5)
    count = max(3, round(abs(end - start) / period))
    step = (end - start) / (count - 0.55)
    for index in range(count):
        sheet.trace([start + step * index, start + step * (index + 0.45)])


def arrow(sheet: Sheet, start: complex, end: complex) -> None:
    head = min(abs(end - start) * 0.45, sheet.style.bond * random.uniform(0.22, 0.5))
    back = unit(start - end) * head
    spread = random.uniform(22, 42) if sheet.style.by_hand else random.uniform(14, 28)
    barbs = [end + back * turn(side * spread) for side in (-1, 1)]
    sheet.line(start, end, 0.3)
    if chance(0.15 if sheet.style.by_hand else 0.8):
        sheet.fill([end, barbs[0], end + back * random.uniform(0.7, 1), barbs[1]])
    else:
        for barb in barbs:
            sheet.line(barb, end, 0.4)
