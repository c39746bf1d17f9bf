"""The training loop that both networks share."""

import time
from pathlib import Path
from typing import Callable

import torch
from torch import Tensor, nn

MATRIX_RATE, OTHER_RATE, WEIGHT_DECAY = 0.008, 0.002, 0.03
STEADY_SHARE = 0.25  # of the time; the rates then fall to nothing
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


def optimise(network: nn.Module, losses: Callable[[], dict[str, Tensor]], seconds: float,
             checkpoint: Path, save: Callable[[], object]) -> None:
    """Trains for so much processor time in all, counting what the checkpoint has had."""
    first_and_last = ("trunk.0.", "dense", "node_output", "pair_output", "output")
    is_matrix = {p: p.dim() > 1 and not name.startswith(first_and_last)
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
        parts = losses()
        network.zero_grad(set_to_none=True)
        torch.stack(list(parts.values())).sum().backward()
        torch.nn.utils.clip_grad_norm_(network.parameters(), 60)
        steps, spent = steps + 1, time.process_time() - origin
        pace = max(0.01, min(steps / 50, 1, (1 - spent / seconds) / (1 - STEADY_SHARE)))
        muon.step(MATRIX_RATE * pace)
        adam.param_groups[0]["lr"] = OTHER_RATE * pace
        adam.step()
        recent = {name: 0.99 * recent.get(name, value.item()) + 0.01 * value.item()
                  for name, value in parts.items()}
        if spent - reported > REPORT_SECONDS or spent >= seconds:
            reported = spent
            torch.save((network.state_dict(), adam.state_dict(), spent, steps), checkpoint)
            save()
            print(f"{spent / 60:.0f} min, {steps} steps:",
                  *(f"{name} {value:.3f}" for name, value in recent.items()), flush=True)
