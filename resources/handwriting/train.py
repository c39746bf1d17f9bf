#!/usr/bin/python3
"""Train the character model, and print its accuracy on writers that it has not seen.

  train.py FOLDER    FOLDER holds characters-train.jsonl.gz and characters-test.jsonl.gz
"""

import argparse
import math
import random
from collections import Counter
from pathlib import Path

import numpy as np
import torch
from torch import Tensor, nn

from samples import (CLASSES, JOINED_CL, NOT_A_CHARACTER, Ink, joined_chlorines, non_characters,
                     read_characters, resampled)

SEED = 1972
GRID = 13
ORIENTATIONS = 4
BATCH = 128
BATCHES = 22000
# How often each class is drawn, against 1 for the rest: roughly as chemists write them.
SHARES = {NOT_A_CHARACTER: 40.0, **dict.fromkeys("CHNOF", 8.0), **dict.fromkeys("SPBlr23", 5.0),
          **dict.fromkeys("IMEAKLRZTaeighnt4+-", 1.8), **dict.fromkeys("DGJQVWXYjqy", 0.5)}


def distorted(rows: Tensor) -> Tensor:
    """Each sample turned, slanted, stretched and bent in its own way, and its strokes jogged."""
    def noise(spread: float) -> Tensor:
        return torch.randn(len(rows), 1) * spread

    stroke = ((rows[..., 3].cumsum(1) - 1) / 2).long()
    x, y = (rows[..., axis] + (torch.randn(len(rows), 8) * 0.035).gather(1, stroke)
            for axis in (0, 1))
    x, y = (x + noise(0.035) * torch.sin(noise(3) * x + noise(4) * y + noise(3)),
            y + noise(0.035) * torch.sin(noise(4) * x + noise(3) * y + noise(3)))
    x = (x + noise(0.13) * y) * torch.exp(noise(0.16)) * (1 + noise(0.15) * y)
    return torch.stack([x, y + noise(0.09) * x, rows[..., 2], rows[..., 3]], -1)


def features(rows: Tensor) -> Tensor:
    """Maps of the ink in four orientations, and of its ends; as in character_features.cpp."""
    points = rows[..., :2]
    low, high = points.amin(1, keepdim=True), points.amax(1, keepdim=True)
    size = (high - low).amax(2, keepdim=True).clamp(min=1e-9)
    scale = (GRID - 3) / torch.sqrt(torch.maximum(high - low, 0.3 * size) * size)
    points = (points - (low + high) / 2) * scale + (GRID - 1) / 2
    maps = torch.zeros(len(rows), (ORIENTATIONS + 1) * GRID * GRID)

    def add(plane: Tensor, places: Tensor, weight: Tensor) -> None:
        cell = places.floor()
        right, down = (places - cell).unbind(-1)
        index = ((plane * GRID + cell[..., 1]) * GRID + cell[..., 0]).long()
        for offset, share in ((0, (1 - right) * (1 - down)), (1, right * (1 - down)),
                              (GRID, (1 - right) * down), (GRID + 1, right * down)):
            maps.scatter_add_(1, index + offset, weight * share)

    dx, dy = (points[:, 1:] - points[:, :-1]).permute(2, 0, 1).contiguous()
    middles = (points[:, 1:] + points[:, :-1]) / 2
    lengths = torch.hypot(dx, dy) * rows[:, :-1, 2]
    turn = (torch.atan2(dy, dx) / math.pi + 1) * ORIENTATIONS
    below = turn.floor()
    add(below % ORIENTATIONS, middles, lengths * (1 - turn + below))
    add((below + 1) % ORIENTATIONS, middles, lengths * (turn - below))
    add(torch.tensor(ORIENTATIONS), points, rows[..., 3])
    return maps.view(-1, ORIENTATIONS + 1, GRID, GRID)


def network() -> nn.Sequential:
    layers: list[nn.Module] = []
    for inputs, outputs, stride in ((ORIENTATIONS + 1, 32, 1), (32, 48, 2), (48, 64, 1),
                                    (64, 160, 1)):
        convolution = nn.Conv2d(inputs, outputs, 3, stride)
        nn.init.kaiming_normal_(convolution.weight)
        layers += [convolution, nn.ReLU(inplace=True)]
    return nn.Sequential(*layers, nn.Conv2d(160, len(CLASSES), 1), nn.Flatten())


def tensors(samples: list[tuple[str, Ink]]) -> tuple[Tensor, Tensor]:
    rows = np.array([resampled(ink) for _, ink in samples], dtype=np.float32)
    return torch.from_numpy(rows), torch.tensor([CLASSES.index(label) for label, _ in samples])


def train(samples: list[tuple[str, Ink]]) -> nn.Sequential:
    rows, classes = tensors(samples)
    counts = Counter(label for label, _ in samples)
    odds = torch.tensor([SHARES.get(label, 1) / counts[label] for label, _ in samples])
    model = network()
    optimiser = torch.optim.AdamW(model.parameters(), weight_decay=0.05)
    schedule = torch.optim.lr_scheduler.OneCycleLR(optimiser, 3e-3, BATCHES, pct_start=0.1)
    batches = torch.multinomial(odds, BATCHES * BATCH, True).view(BATCHES, BATCH)
    for step in range(BATCHES):
        batch = batches[step]
        loss = nn.functional.cross_entropy(model(features(distorted(rows[batch]))), classes[batch],
                                           label_smoothing=0.01)
        optimiser.zero_grad()
        torch.autograd.backward(loss)
        optimiser.step()
        schedule.step()
        if step % 1000 == 0:
            print(f"batch {step}: loss {loss.item():.3f}", flush=True)
    return model


def save(model: nn.Sequential, path: Path) -> None:
    """Half floats: per layer, the weights by output, row, column and input, then the biases."""
    with path.open("wb") as file:
        for layer in model:
            if isinstance(layer, nn.Conv2d) and layer.bias is not None:
                for values in (layer.weight.permute(0, 2, 3, 1), layer.bias):
                    file.write(values.detach().numpy().astype("<f2").tobytes())


def report(model: nn.Sequential, samples: list[tuple[str, Ink]]) -> None:
    rows, classes = tensors(samples)
    with torch.no_grad():
        hits = model(features(rows)).topk(3).indices == classes[:, None]
    print("class  samples  first  in three")
    groups = {label: classes == index for index, label in enumerate(CLASSES)}
    for label, chosen in {**groups, "all": classes >= 0}.items():
        if chosen.any():
            first, three = hits[chosen, 0].float().mean(), hits[chosen].any(1).float().mean()
            print(f"{label:5} {int(chosen.sum()):8} {100 * first:6.1f} {100 * three:9.1f}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    folder = parser.parse_args().folder
    random.seed(SEED)
    torch.manual_seed(SEED)
    torch.set_num_threads(1)
    characters = read_characters(folder / "characters-train.jsonl.gz")
    model = train(characters
                  + [(NOT_A_CHARACTER, ink) for ink in non_characters(characters, 80000)]
                  + [(JOINED_CL, ink) for ink in joined_chlorines(characters, 3000)])
    save(model, Path(__file__).with_name("characters.weights"))
    report(model, read_characters(folder / "characters-test.jsonl.gz"))


if __name__ == "__main__":
    main()
