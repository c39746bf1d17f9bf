#!/usr/bin/python3
"""Trains the picture reader's two networks on drawings that it makes up, and writes their weights.

    resources/vision/train_networks.py CHARACTERS [--only picture|glyph] [--folder FOLDER]

CHARACTERS are UNIPEN's, as for resources/handwriting. It takes 108 minutes of one core, and
carries on from the checkpoints in FOLDER. It needs these Debian packages:

    python3-torch python3-opencv python3-pil fonts-liberation fonts-dejavu fonts-freefont-ttf
    fonts-crosextra-carlito fonts-crosextra-caladea fonts-open-sans fonts-urw-base35 fonts-texgyre
    fonts-ipafont fonts-sjfonts fonts-breip fonts-rufscript fonts-humor-sans fonts-dkg-handwriting
    fonts-comic-neue fonts-bwht
"""

import argparse
from pathlib import Path

import cv2
import torch

from glyph_network import GlyphLessons, GlyphNetwork
from lettering import read_handwriting
from losses import losses
from network import Network
from optimiser import optimise

PICTURE_MINUTES, GLYPH_MINUTES = 90, 18


def main() -> None:
    parser = argparse.ArgumentParser(description="Train the picture reader's networks.")
    parser.add_argument("characters", type=Path)
    parser.add_argument("--only", choices=["picture", "glyph"])
    parser.add_argument("--folder", type=Path, default=Path(), help="for checkpoints and weights")
    arguments = parser.parse_args()
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)
    cv2.setNumThreads(1)
    handwriting, folder = read_handwriting(arguments.characters), arguments.folder
    if arguments.only != "glyph":
        network = Network().to(memory_format=torch.channels_last)
        optimise(network, lambda: losses(network, handwriting), PICTURE_MINUTES * 60,
                 folder / "picture.checkpoint", lambda: network.save(folder / "picture.weights"))
    if arguments.only != "picture":
        reader, lessons = GlyphNetwork(), GlyphLessons(handwriting)
        optimise(reader, lambda: lessons.losses(reader), GLYPH_MINUTES * 60,
                 folder / "glyph.checkpoint", lambda: reader.save(folder / "glyph.weights"))


if __name__ == "__main__":
    main()
