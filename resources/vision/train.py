#!/usr/bin/python3
"""Trains the picture reader's network on drawings that it makes up, and writes picture.weights.

    resources/vision/train.py characters-train.jsonl.gz [--minutes 110] [--checkpoint FILE]

The characters are UNIPEN's, as for resources/handwriting. It runs on one core, for the given
processor time, and carries on from the checkpoint if there is one. It needs these Debian packages:

    python3-torch python3-opencv python3-pil fonts-liberation fonts-dejavu fonts-freefont-ttf
    fonts-crosextra-carlito fonts-crosextra-caladea fonts-open-sans fonts-urw-base35 fonts-texgyre
    fonts-ipafont fonts-sjfonts fonts-breip fonts-rufscript fonts-humor-sans fonts-dkg-handwriting
    fonts-comic-neue fonts-bwht
"""

import argparse
import time
from pathlib import Path

import cv2
import numpy as np
import torch
from torch import Tensor
from torch.nn import functional

from examples import UNKNOWN, example
from lettering import read_handwriting
from network import NODE_SUMMARY, Network
from scene import CROP, NODE_CLASSES

BATCH = 10
FALSE_PEAKS = 4
MATRIX_RATE, OTHER_RATE, WEIGHT_DECAY = 0.008, 0.002, 0.03
STEADY_SHARE = 0.35  # of the time; the rates then fall to nothing
REPORT_SECONDS = 120


class Muon:
    """Momentum made orthogonal before each step; it needs far fewer examples than Adam."""

    def __init__(self, matrices: list[Tensor]) -> None:
        self.matrices = matrices
        self.momenta = [torch.zeros_like(matrix) for matrix in matrices]

    def step(self, rate: float) -> None:
        for matrix, momentum in zip(self.matrices, self.momenta):
            assert matrix.grad is not None
            momentum.lerp_(matrix.grad, 0.07)
            update = matrix.grad.lerp(momentum, 0.93).reshape(len(matrix), -1)
            tall = len(update) > update.shape[1]
            update = (update.T if tall else update) / (update.norm() + 1e-9)
            for _ in range(4):  # Newton-Schulz iteration
                square = update @ update.T
                update = torch.addmm(update, torch.addmm(square, square, square, beta=-4.775,
                                                         alpha=2.0315), update, beta=3.4445)
            matrix.data.mul_(1 - rate * WEIGHT_DECAY)
            matrix.data.sub_((update.T if tall else update).reshape(matrix.shape), alpha=rate)


def false_peaks(heat: Tensor, truth: Tensor) -> Tensor:
    """The network's own worst mistakes, as nodes of the class "nothing"."""
    is_peak = heat == functional.max_pool2d(heat, 3, 1, 1)
    height, index = (heat.sigmoid() * is_peak * (truth < 0.03)).flatten(1).topk(FALSE_PEAKS)
    column, row = index % (CROP // 2), torch.div(index, CROP // 2, rounding_mode="floor")
    return torch.stack([column * 2 + 1, row * 2 + 1, torch.where(height > 0.05, 0, UNKNOWN),
                        index * 0, index * 0 + UNKNOWN], 2).float()


def class_loss(scores: Tensor, classes: Tensor) -> Tensor:
    return functional.cross_entropy(scores.flatten(0, 1), classes.flatten().long(), reduction="sum",
                                    label_smoothing=0.002)


def losses(network: Network, batch: dict[str, Tensor]) -> dict[str, Tensor]:
    dense, fine, coarse = network.maps(batch["ink"].contiguous(memory_format=torch.channels_last))
    dense = dense.contiguous()
    heat, truth = functional.pixel_shuffle(dense[:, :4], 2), batch["heat"]
    in_scale = batch["zoom"][:, 1, None, None, None]
    with torch.no_grad():
        wrong = false_peaks(heat, truth + 1 - in_scale)
    nodes = torch.cat([batch["nodes"], wrong], 1)
    seen = network.nodes(fine, coarse, nodes[..., :2])
    links = network.pairs(batch["ink"], dense[:, 8:], batch["nodes"][..., :2],
                          seen[..., -NODE_SUMMARY:], batch["pairs"][..., :2].long())
    classes = len(NODE_CLASSES)
    entropy = -(torch.xlogy(truth, truth) + torch.xlogy(1 - truth, 1 - truth))
    heat_error = functional.binary_cross_entropy_with_logits(heat, truth, reduction="none") - entropy
    zoom_error = (dense[:, 4] - batch["zoom"][:, 0, None, None]).abs() * batch["mask"]
    sums = {"heat": 0.7 * (heat_error * in_scale).sum(),
            "zoom": 0.025 * zoom_error.sum(),
            "mask": 0.01 * functional.binary_cross_entropy_with_logits(dense[:, 5], batch["mask"],
                                                                       reduction="sum"),
            "node": class_loss(seen[..., :classes], nodes[..., 2]),
            "height": ((seen[..., classes] - nodes[..., 3]).abs() * (nodes[..., 4] >= 0)).sum(),
            "turns": 0.3 * class_loss(seen[..., classes + 1:classes + 5], nodes[..., 4]),
            "link": class_loss(links, batch["pairs"][..., 2])}
    return {name: value / BATCH for name, value in sums.items()}


def train(characters: Path, seconds: float, checkpoint: Path, weights: Path) -> None:
    handwriting = read_handwriting(characters)
    network = Network().to(memory_format=torch.channels_last)
    outputs = ("trunk.0.", "dense", "node_output", "pair_output")
    is_matrix = {p: p.dim() > 1 and not name.startswith(outputs)
                 for name, p in network.named_parameters()}
    muon = Muon([p for p, chosen in is_matrix.items() if chosen])
    adam = torch.optim.Adam([p for p, chosen in is_matrix.items() if not chosen], betas=(0.9, 0.98))
    spent, steps = 0.0, 0
    if checkpoint.exists():
        state, adam_state, spent, steps = torch.load(checkpoint)
        network.load_state_dict(state)
        adam.load_state_dict(adam_state)
    origin, reported = time.process_time() - spent, spent
    recent: dict[str, float] = {}
    while spent < seconds:
        examples = [example(handwriting) for _ in range(BATCH)]
        parts = losses(network, {key: torch.from_numpy(np.stack([one[key] for one in examples]))
                                 for key in examples[0]})
        network.zero_grad(set_to_none=True)
        torch.stack(list(parts.values())).sum().backward()
        torch.nn.utils.clip_grad_norm_(network.parameters(), 60)
        steps, spent = steps + 1, time.process_time() - origin
        pace = max(0.01, min(steps / 50, 1, (1 - spent / seconds) / (1 - STEADY_SHARE)))
        muon.step(MATRIX_RATE * pace)
        adam.param_groups[0]["lr"] = OTHER_RATE * pace
        adam.step()
        recent = {name: 0.98 * recent.get(name, value.item()) + 0.02 * value.item()
                  for name, value in parts.items()}
        if spent - reported > REPORT_SECONDS or spent >= seconds:
            reported = spent
            torch.save((network.state_dict(), adam.state_dict(), spent, steps), checkpoint)
            network.save(weights)
            print(f"{spent / 60:.0f} min, {steps * BATCH} pictures:",
                  *(f"{name} {value:.2f}" for name, value in recent.items()), flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description="Train the picture reader's network.")
    parser.add_argument("characters", type=Path)
    parser.add_argument("--minutes", type=float, default=110)
    parser.add_argument("--checkpoint", type=Path, default=Path("picture.checkpoint"))
    parser.add_argument("--weights", type=Path, default=Path(__file__).with_name("picture.weights"))
    arguments = parser.parse_args()
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)
    cv2.setNumThreads(1)
    train(arguments.characters, arguments.minutes * 60, arguments.checkpoint, arguments.weights)


if __name__ == "__main__":
    main()
