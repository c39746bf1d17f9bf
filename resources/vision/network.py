"""The network. core/vision/network runs the same steps, and must change with this file."""

from pathlib import Path

import torch
from torch import Tensor, nn
from torch.nn import functional

from layers import convolution, save_layers
from scene import CROP, NODE_CLASSES, Link

FINE, COARSE = 64, 96  # channels at a quarter and an eighth of the resolution
TRACK = 24  # channels that are read along a possible link
TRACK_STEPS = 7
STRIP_STEPS, STRIP_LANES, LANE_WIDTH = 14, 9, 1.25
NODE_HIDDEN, NODE_SUMMARY = 192, 40
GEOMETRY = 6


def sample(maps: Tensor, places: Tensor) -> Tensor:
    """Interpolates maps at places [batch, item, step, xy]; gives [batch, item, step * channel]."""
    values = functional.grid_sample(maps, places * (2 / CROP) - 1, align_corners=False)
    return values.permute(0, 2, 3, 1).flatten(2)


class Network(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        self.trunk = nn.ModuleList([
            convolution(1, 24, 2, 5), convolution(24, 48, 2), convolution(48, 48),
            convolution(48, 48), convolution(48, COARSE, 2), convolution(COARSE, COARSE),
            convolution(COARSE, COARSE), convolution(COARSE, 128, 2), convolution(128, 128),
            convolution(128, COARSE, 1, 1), convolution(COARSE, COARSE),
            convolution(COARSE, 48, 1, 1), convolution(48, FINE)])
        # Four heats, one for each quarter of a cell; the zoom; the structure mask; the track.
        self.dense = nn.Conv2d(FINE, 8 + TRACK, 1)
        self.node_hidden = nn.Linear(FINE + COARSE, NODE_HIDDEN)
        self.node_output = nn.Linear(NODE_HIDDEN, len(NODE_CLASSES) + 5 + NODE_SUMMARY)
        self.pair_first = nn.Linear(2 * NODE_SUMMARY + TRACK * TRACK_STEPS
                                    + STRIP_STEPS * STRIP_LANES + GEOMETRY, 160)
        self.pair_second = nn.Linear(160, 96)
        self.pair_output = nn.Linear(96, len(Link))
        assert self.dense.bias is not None
        self.dense.bias.data[:4] = -3

    def maps(self, ink: Tensor) -> tuple[Tensor, Tensor, Tensor]:
        layer = self.trunk
        quarter = layer[1](layer[0](ink).relu_()).relu_()
        quarter = (quarter + layer[3](layer[2](quarter).relu_())).relu_()
        eighth = layer[4](quarter).relu_()
        eighth = (eighth + layer[6](layer[5](eighth).relu_())).relu_()
        context = layer[9](layer[8](layer[7](eighth).relu_()).relu_())
        context = functional.interpolate(context, scale_factor=2)
        coarse = layer[10]((eighth + context).relu_()).relu_()
        context = functional.interpolate(layer[11](coarse), scale_factor=2)
        fine = layer[12]((quarter + context).relu_()).relu_()
        return self.dense(fine), fine, coarse

    def nodes(self, fine: Tensor, coarse: Tensor, places: Tensor) -> Tensor:
        """Classes, log height, four quarter turns, and a summary for the pairs."""
        features = torch.cat([sample(maps, places[:, :, None]) for maps in (fine, coarse)], 2)
        result: Tensor = self.node_output(self.node_hidden(features).relu_())
        return result

    def pairs(self, ink: Tensor, track: Tensor, places: Tensor, summaries: Tensor,
              ends: Tensor) -> Tensor:
        batch = torch.arange(len(ends))[:, None]
        start, end = places[batch, ends[..., 0]], places[batch, ends[..., 1]]
        span = end - start
        length = span.norm(dim=2, keepdim=True).clamp(min=1)
        heading = span / length

        def along(steps: int) -> Tensor:
            shares = (torch.arange(steps) + 0.5) / steps
            return start[:, :, None] + span[:, :, None] * shares[:, None]

        across = torch.stack([-heading[..., 1], heading[..., 0]], 2)
        lanes = (torch.arange(STRIP_LANES) - STRIP_LANES // 2)[:, None] * LANE_WIDTH
        strip = along(STRIP_STEPS)[:, :, :, None] + (across[:, :, None] * lanes)[:, :, None]
        # How near another node comes to the middle part of the line, and how many do.
        offsets = places[:, None] - start[:, :, None]
        share = (offsets * heading[:, :, None]).sum(3) / length
        aside = (offsets * across[:, :, None]).sum(3).abs()
        nearness = (1 - aside / 8).clamp(min=0) * ((share > 0.1) & (share < 0.9))
        features = torch.cat([
            summaries[batch, ends[..., 0]], summaries[batch, ends[..., 1]],
            sample(track, along(TRACK_STEPS)), sample(ink, strip.flatten(2, 3)),
            2 * heading, 2 * (length / 24).log(), length / 24,
            2 * nearness.amax(2, keepdim=True), nearness.sum(2, keepdim=True)], 2)
        hidden = self.pair_second(self.pair_first(features).relu_()).relu_()
        result: Tensor = self.pair_output(hidden)
        return result

    def save(self, path: Path) -> None:
        save_layers(path, [*self.trunk, self.dense, self.node_hidden, self.node_output,
                           self.pair_first, self.pair_second, self.pair_output])
