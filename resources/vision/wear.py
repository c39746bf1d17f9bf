"""What paper, scanners, cameras and screens do to a drawing."""

import functools
import random

import cv2
import numpy as np

from scene import CROP, Array, chance, log_uniform, scatter, turn
from sheet import Sheet


def anywhere() -> complex:
    return complex(random.uniform(0, CROP), random.uniform(0, CROP))


@functools.cache
def noise_store() -> Array:
    return np.random.randn(1024, 1024).astype(np.float32)


def noise(side: int) -> Array:
    top, left = random.randrange(1024 - side), random.randrange(1024 - side)
    return noise_store()[top:top + side, left:left + side]


def resized(pixels: Array, side: int) -> Array:
    method = cv2.INTER_AREA if side < len(pixels) else cv2.INTER_LINEAR
    result: Array = cv2.resize(pixels, (side, side), interpolation=method)
    return result


def rule_paper(sheet: Sheet) -> None:
    sheet.darkness = random.randint(20, 120)
    step, heading = sheet.style.bond * random.uniform(0.4, 1.8), turn(random.gauss(0, 4))
    width = sheet.style.width * random.uniform(0.4, 0.9)
    for along in random.choice([[heading], [heading, heading * 1j]]):
        for offset in np.arange(-CROP - random.uniform(0, step), CROP, step):
            at = complex(CROP, CROP) / 2 + along * 1j * offset
            sheet.trace([at - along * CROP, at + along * CROP], width)
    sheet.darkness = 255


def add_specks(sheet: Sheet) -> None:
    for _ in range(random.choice([1, 2, 4, 25])):
        at = anywhere()
        sheet.darkness = random.randint(90, 255)
        sheet.trace([at, at + scatter(0.5)], random.uniform(0.4, 1.6))


def add_halftone(sheet: Sheet) -> None:
    """Grey paper, as a scanner with one bit to a pixel renders it."""
    dots = resized(noise(random.randint(90, 260)), len(sheet.pixels)) > random.uniform(0.7, 1.3)
    np.maximum(sheet.pixels, dots * np.uint8(random.randint(90, 230)), out=sheet.pixels)


def add_scrawls(sheet: Sheet) -> None:
    """Blots and curves, as in a photograph of anything but a drawing."""
    for _ in range(random.randint(2, 25)):
        sheet.darkness = random.randint(40, 255)
        steps = np.exp(1j * np.cumsum(np.random.randn(40) * random.uniform(0.2, 0.7)))
        points = anywhere() + np.cumsum(steps) * log_uniform(0.5, 4)
        if chance(0.4):
            sheet.fill(list(points))
        else:
            sheet.trace(points, log_uniform(0.6, 9))


def captured(sheet: Sheet, final_side: int) -> Array:
    """The ink, from 0 to 1, as core/vision would measure it."""
    hand = sheet.style.by_hand
    side = random.choice([CROP, CROP * 3 // 2, final_side * 3 // 2,
                          round(CROP * log_uniform(0.7, 2))])
    side = max(side, min(2 * CROP, round(CROP * 7 / sheet.style.letter)))
    ink = resized(sheet.pixels, side).astype(np.float32) / 255
    one_bit = chance(0.25 if hand else 0.45)
    line = min(1, sheet.style.width * side / CROP)  # how dark a line is at this resolution
    if chance(0.3):
        line *= 0.7
        ink = cv2.GaussianBlur(ink, (0, 0), random.uniform(0.3, 0.65) * side / CROP)
    if chance(0.5 if hand else 0.12):
        line *= 0.75
        pressure = resized(noise(random.choice([5, 12, 50])), side)
        ink *= np.clip(1 + random.uniform(0.08, 0.27) * pressure, 0.3, 1.3)
    if one_bit:
        grain = 1 + noise(side) * random.choice([0, 0.08, 0.2])
        ink = (ink * grain > line * random.uniform(0.2, 0.47)).astype(np.float32)
    elif chance(0.35):
        ink += noise(side) * random.uniform(0, 0.05)
        ink += resized(noise(6), side) * random.uniform(0, 0.05)
        grey = np.clip(235 - ink * random.uniform(90, 230), 0, 255).astype(np.uint8)
        packed = cv2.imencode(".jpg", grey, [cv2.IMWRITE_JPEG_QUALITY, random.randint(25, 90)])[1]
        ink = np.maximum(0, 233 - cv2.imdecode(packed, 0).astype(np.float32)) / 200
    ink = resized(ink, final_side)
    strong = ink[ink > max(0.05, 0.25 * ink.max())]
    level = np.percentile(strong, 80) * random.uniform(0.85, 1.15) if strong.size else 1
    result: Array = np.clip(ink / level, 0, 1).astype(np.float32)
    return result
