"""How wrong the network is on a batch of new drawings."""

import numpy as np
import torch
from torch import Tensor
from torch.nn import functional

from examples import UNKNOWN, example
from lettering import Shape
from network import NODE_SUMMARY, Network
from scene import CROP, NODE_CLASSES

BATCH = 10
FALSE_PEAKS = 4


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


def losses(network: Network, handwriting: dict[str, list[Shape]]) -> dict[str, Tensor]:
    examples = [example(handwriting) for _ in range(BATCH)]
    batch = {key: torch.from_numpy(np.stack([one[key] for one in examples])) for key in examples[0]}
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
    heat_error = functional.binary_cross_entropy_with_logits(heat, truth, reduction="none")
    heat_error = heat_error - entropy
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
