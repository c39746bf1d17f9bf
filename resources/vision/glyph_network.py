"""A second opinion on each character, from a close-up that is centred on it and scaled to it.

core/vision/network/glyph_network.cpp runs the same steps, and must change with this file.
"""

import random
from pathlib import Path

import cv2
import numpy as np
import torch
from torch import Tensor, nn
from torch.nn import functional

from drawing import Drawing
from examples import CLASS_OF
from layers import convolution, save_layers
from lettering import Shape
from scene import CORNER, CROP, NODE_CLASSES, RING_CIRCLE, chance, log_uniform
from style import Style

SIDE, CAPITAL = 32, 14  # pixels of a close-up, and of a capital in it
KEPT_SIDE = 40  # leaves room to shift and scale a close-up each time that it is used
KEPT, BATCH, NEW_PER_BATCH = 40000, 256, 80
CORNER_SHARE = 0.1


class GlyphNetwork(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        self.trunk = nn.ModuleList([convolution(1, 24, 2, 5), convolution(24, 48, 2),
                                    convolution(48, 48), convolution(48, 96, 2),
                                    convolution(96, 128, 2)])
        self.hidden = nn.Linear(4 * 128, 192)
        self.output = nn.Linear(192, len(NODE_CLASSES))

    def forward(self, maps: Tensor) -> Tensor:
        for layer in self.trunk:
            maps = layer(maps).relu_()
        scores: Tensor = self.output(self.hidden(maps.permute(0, 2, 3, 1).flatten(1)).relu_())
        return scores

    def save(self, path: Path) -> None:
        save_layers(path, [*self.trunk, self.hidden, self.output])


class GlyphLessons:
    """Drawing costs more than learning, so each close-up is kept and used a few times."""

    def __init__(self, handwriting: dict[str, list[Shape]]) -> None:
        self.handwriting = handwriting
        self.close_ups = np.zeros((KEPT, 1, KEPT_SIDE, KEPT_SIDE), np.float32)
        self.classes = np.zeros(KEPT, np.int64)
        self.count = 0

    def draw_more(self) -> None:
        style = Style(log_uniform(0.85, 1.2))
        style.label_share = random.uniform(0.6, 1.2)
        ink, scene = Drawing(style, self.handwriting).make(2 * CROP)
        for node in scene.nodes:
            height = node.height or style.letter
            margin = 0.7 * height
            if (node.turns or node.kind == RING_CIRCLE
                    or not all(margin < at < CROP - margin for at in (node.at.real, node.at.imag))
                    or node.kind == CORNER and not chance(CORNER_SHARE)):
                continue
            zoom = CAPITAL / (2 * height)
            shift = complex(1, 1) * (KEPT_SIDE - 1 + zoom) / 2 - 2 * zoom * node.at
            warp = np.array([[zoom, 0, shift.real], [0, zoom, shift.imag]])
            self.close_ups[self.count % KEPT, 0] = cv2.warpAffine(ink, warp, (KEPT_SIDE, KEPT_SIDE))
            self.classes[self.count % KEPT] = CLASS_OF[node.kind]
            self.count += 1

    def losses(self, network: GlyphNetwork) -> dict[str, Tensor]:
        wanted = max(self.count + NEW_PER_BATCH, 10 * BATCH)
        while self.count < wanted:
            self.draw_more()
        chosen = np.random.randint(min(self.count, KEPT), size=BATCH)
        warp = torch.eye(2, 3) * (0.13 * torch.randn(BATCH, 1, 1)).exp()
        warp += torch.randn(BATCH, 2, 3) * torch.tensor([0.05, 0.05, 0.075])
        grid = functional.affine_grid(warp * SIDE / KEPT_SIDE, [BATCH, 1, SIDE, SIDE], False)
        ink = functional.grid_sample(torch.from_numpy(self.close_ups[chosen]), grid,
                                     align_corners=False)
        ink /= ink.amax((2, 3), keepdim=True).clamp(min=0.01)
        classes = torch.from_numpy(self.classes[chosen])
        return {"glyph": functional.cross_entropy(network(ink), classes, label_smoothing=0.002)}
