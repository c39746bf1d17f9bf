"""Have RDKit and Indigo open the CDXML, CDX and KET that Locant writes. `.ci/peers` runs this.

    open_elsewhere.py CLI FILE.smi
"""

import json
import random
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

from rdkit import Chem, RDLogger
from rdkit.Chem import EnumerateStereoisomers, rdChemReactions

COMPOUNDS = 200
NEEDED = 95.0
REACTIONS = [
    "C[C@H](N)C(=O)O.CO>>C[C@H](N)C(=O)OC",
    "O=Cc1ccccc1.CC(C)=O>>CC(=O)/C=C/c1ccccc1",
    "Brc1ccccn1.OB(O)c1ccccc1>>c1ccc(-c2ccccn2)cc1",
    "CC(=O)O[C@@H]1CCCC[C@H]1C>>O[C@@H]1CCCC[C@H]1C.CC(=O)O",
]
# A nickname at a stereocentre, and a caption.
CAPTION = "ester 3a, 80 °C"
LABELLED = "C[C@@H](Cl)C(=O)OCC"
PAGE = f"""<CDXML BondLength="10"><page><fragment>
<n id="1" p="20 20"/><n id="2" p="11.34 25"/><n id="3" p="20 10" Element="17"/>
<n id="4" p="28.66 25" NodeType="Unspecified"><t><s>CO2Et</s></t></n>
<b B="1" E="2"/><b B="1" E="3" Display="WedgeBegin"/><b B="1" E="4"/></fragment>
<t p="10 50"><s>{CAPTION}</s></t></page></CDXML>"""


def canonical(smiles: str) -> str:
    sides = []
    for side in smiles.strip().split(" ")[0].split(">"):
        molecule = Chem.MolFromSmiles(side)
        sides.append(Chem.MolToSmiles(molecule) if molecule else "?")
    return ">".join(sides)


def stereoisomers(path: Path) -> list[str]:
    """A seeded choice of the listed compounds that can have stereo, each as one of its isomers."""
    chance = random.Random(1)
    lines = path.read_text().splitlines()
    chance.shuffle(lines)
    options = EnumerateStereoisomers.StereoEnumerationOptions(maxIsomers=1, rand=chance)
    chosen: list[str] = []
    for line in lines:
        molecule = Chem.MolFromSmiles(line.split()[0])
        if molecule and len(chosen) < COMPOUNDS:
            isomer = next(EnumerateStereoisomers.EnumerateStereoisomers(molecule, options))
            smiles = canonical(Chem.MolToSmiles(isomer))
            if set(smiles) & set("@/\\"):
                chosen.append(smiles)
    return chosen


def written(cli: str, source: str, records: list[str], target: str, folder: Path) -> list[Path]:
    """A file for each record; it is empty if Locant refused."""
    pattern = str(folder / f"{source}-{{n}}.{target}")
    subprocess.run([cli, "convert", "--from", source, "--to", target, "-o", pattern],
                   input="\n".join(records), capture_output=True, text=True, check=False)
    paths = [Path(pattern.format(n=number + 1)) for number in range(len(records))]
    for path in paths:
        path.touch()
    return paths


def joined(molecules: Any) -> str:
    return ".".join(Chem.MolToSmiles(molecule) for molecule in molecules)


def by_rdkit(path: Path, is_reaction: bool) -> str:
    try:
        if not is_reaction:
            return joined(Chem.MolsFromCDXMLFile(str(path)))
        return " ".join(f"{joined(step.GetReactants())}>>{joined(step.GetProducts())}"
                        for step in rdChemReactions.ReactionsFromCDXMLFile(str(path), True, True))
    except (RuntimeError, ValueError):
        return ""


def by_indigo(paths: list[Path]) -> list[dict[str, str]]:
    script = Path(__file__).with_suffix(".js")
    run = subprocess.run(["node", script, *paths], stdout=subprocess.PIPE, text=True, check=True)
    return [json.loads(line) for line in run.stdout.splitlines()]


def holds(figure: str, wanted: list[str], got: list[str], needed: float) -> bool:
    misses = [(one, other) for one, other in zip(wanted, got, strict=True)
              if canonical(one) != canonical(other)]
    share = 100 - 100 * len(misses) / len(wanted)
    print(f"{figure:24} {share:5.1f}% of {len(wanted)}" + ("" if share >= needed else "  TOO LOW"))
    for one, other in misses[:10]:
        print(f"    {one} was read as {other}")
    return share >= needed


def main(cli: str, listed: str, folder: Path) -> int:
    RDLogger.DisableLog("rdApp.*")
    compounds = stereoisomers(Path(listed))
    inputs = {"smiles": compounds, "cdxml": [PAGE], "rsmi": REACTIONS}
    count = len(compounds)
    passed = count == COMPOUNDS
    for name in ("cdxml", "cdx", "ket"):
        paths = [path for source, records in inputs.items()
                 for path in written(cli, source, records, name, folder)]
        indigo = by_indigo(paths)
        readings = {"indigo": [read["smiles"] for read in indigo]}
        if name != "ket":
            readings["rdkit"] = [by_rdkit(path, at > count) for at, path in enumerate(paths)]
        for peer, got in readings.items():
            passed &= holds(f"{name}.{peer}.compounds", compounds, got[:count], NEEDED)
            passed &= holds(f"{name}.{peer}.nickname", [LABELLED], [got[count]], 100)
            passed &= holds(f"{name}.{peer}.reactions", REACTIONS, got[count + 1:], 100)
        has_text = CAPTION in indigo[count]["ket"]
        print(f"{name + '.indigo.text':24} {'kept' if has_text else 'LOST'}")
        passed &= has_text
    return 0 if passed else 1


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        sys.exit(main(sys.argv[1], sys.argv[2], Path(scratch)))
