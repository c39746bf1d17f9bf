"""The layers that core/vision/network/layer.h can run, and the file that holds them."""

from pathlib import Path

from torch import Tensor, nn


def convolution(inputs: int, outputs: int, stride: int = 1, side: int = 3) -> nn.Sequential:
    return nn.Sequential(nn.Conv2d(inputs, outputs, side, stride, side // 2, bias=False),
                         nn.BatchNorm2d(outputs, momentum=0.03))


def weights_and_biases(layer: nn.Module) -> tuple[Tensor, Tensor]:
    if isinstance(layer, nn.Sequential):
        conv, norm = layer
        gain = norm.weight / (norm.running_var + norm.eps).sqrt()
        return conv.weight * gain[:, None, None, None], norm.bias - norm.running_mean * gain
    assert isinstance(layer, (nn.Linear, nn.Conv2d)) and layer.bias is not None
    return layer.weight.reshape(*layer.weight.shape[:2], 1, 1), layer.bias


def save_layers(path: Path, layers: list[nn.Module]) -> None:
    """Each layer as half floats: weights by row, column, input and output, then biases."""
    path.write_bytes(b"".join(
        part.detach().contiguous().numpy().astype("<f2").tobytes()
        for weights, biases in map(weights_and_biases, layers)
        for part in (weights.permute(2, 3, 1, 0), biases)))
