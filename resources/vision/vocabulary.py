"""Things that chemists write on atoms, and beside structures."""

import random
import re
import string

from scene import MINUS, chance

# By the number of bonds, counting a double bond as two. Repeats set the odds.
ATOMS = {
    0: ("HCl HCl ClH ClH ClH IH H2O OH2 Na K Cl Br I HBr BrH Li NH3 NH4 Ca Mg Zn HI BF4 PF6 "
        "H2SO4 TFA").split(),
    1: ("OH OH OH OH OH O O NH2 NH2 NH2 CH3 CH3 CH3 Me Me Me F F F F Cl Cl Cl Cl Cl Br Br Br "
        "I I SH SH H H H D D T S PH2 R SiH3 BH2 SeH NH3").split(),
    2: "O O O O O O O O O S S S NH NH NH NH N CH2 PH Se X Y BH SiH2 Te".split(),
    3: "N N N N N N N N N N N N P P B S CH NH As Al SiH".split(),
    4: "S S N N N Si Si P C B Sn Ge".split(),
    5: ["P", "P", "P", "N"],
    6: ["S"],
}
GROUPS = ("O Me|O Me|O C H3|O Et|O Ac|O Bn|O Ph|O R|C F3|C F3|C N|C N|N O2|N O2|C O O H|C O2 H|"
          "C O2 Me|C O2 Et|C O O Et|C O O C H3|C H O|S O3 H|S O2 Me|S O2 N H2|S O2 C H3|Ph|Ph|Et|"
          "Et|Bn|Boc|N H Boc|N H Ac|N Me2|N Et2|N (CH3)2|O C F3|C H F2|C Cl3|C H2 O H|C2 H5|"
          "O C2 H5|C3 H7|C4 H9|C6 H13|C8 H17|C12 H25|C H2 C H3|C (CH3)3|C H (CH3)2|t-Bu|tBu|i-Pr|"
          "iPr|n-Bu|n-C4H9|O tBu|O TBS|O TMS|O Ts|O Tf|O Ms|Cbz|Fmoc|S Me|S C H3|N3|C O N H2|Ar|"
          "C (O) O H|B (OH)2|Si Me3|P Ph2|(CH2)3 C H3|(CH2)n O H|Ac|Bz|Pr|Bu|Mg Br|O Na|S O3 Na|"
          "C H2 Cl|C H2 Br|N H Me|N H C H3|N C O|C D3|PMB|O MOM|SEM|THP|O PMB|"
          "O TBDPS|Bpin|P O3 H2|N H O H|Hal|S F5|C5 H11|C6 H5|C6 F5|N (CH2CH3)2|s-Bu").split("|")
LINKERS = ("CH2 CH2 CH2 CH2 CH CH C C O O NH N S CO SO2 COO OCO CONH NHCO CF2 Si (CH2)2 (CH2)3 "
           "(CH2)n (CH2)m CH2CH2 CH2O OCH2 C(O) CH(CH3) H2C HC HN").split()
METALS = "Li Na K Mg Ca Al Fe Cu Zn Pd Pt Ru Rh Ir Ni Co Ti Zr Hg Au Ag Sb Bi Pb Mn Cr Cd".split()
CAPTIONS = ("Compound Formula Example Scheme Intermediate amine hydrochloride wherein and or the "
            "Chiral Step yield Fig. mixture (I) (II) (IV) (XII) (Ia) [III] (R) (S) (E) "
            "I-1 A-12 No. rt reflux THF").split()


def generic_group() -> str:
    letter = random.choice("RRRRRRRRRRRXXXYYZZAAQLWGEMVUJ") if chance(0.93) else "Ar"
    digit = str(random.randint(1, 9))
    suffix = random.choice(["", "'", "''", digit, digit, digit, str(random.randint(10, 35)),
                            random.choice("abcdefxy"), digit + random.choice("ab")])
    raised = chance(0.55) and "'" not in suffix
    return letter + "".join("^" * raised + character for character in suffix)


def any_word() -> str:
    """Keeps the network reading letters rather than guessing them from their neighbours."""
    characters = string.ascii_uppercase + string.ascii_lowercase + string.digits
    return random.choice(string.ascii_uppercase) + "".join(
        random.choices(characters, k=random.randint(0, 3)))


def atom_parts(valence: int, group_share: float) -> list[str]:
    """A label as the pieces that swap places when it is written leftwards."""
    if chance(group_share):
        if valence == 1 and chance(0.6):
            return random.choice(GROUPS).split()
        if valence == 1 or chance(0.35):
            if chance(0.15):
                return [any_word() if chance(0.6) else random.choice([*METALS, "*"])]
            return [random.choice(["O", "N"])] * chance(0.12) + [generic_group()]
        if valence == 2 and chance(0.2):
            return random.choice(["S O2", "N Me", "N Boc", "C F2", "N O H", "C O"]).split()
    parts: list[str] = re.findall(r"[A-Z][a-z]?\d?", random.choice(ATOMS[min(valence, 6)]))
    if parts == ["I"] and chance(0.15):
        parts[0] = random.choice(["^1^2^3", "^1^2^5", "^1^3^1"]) + parts[0]
    elif chance(0.012):
        parts[0] = random.choice(["^1^3", "^1^4", "^1^8", "^1^5", "^2", "^3", "^1^1"]) + parts[0]
    return parts


def charge() -> str:
    return random.choice("23") * chance(0.06) + random.choice(["+", MINUS])


def caption() -> str:
    if chance(0.25):
        return "".join(chr(random.choice([random.randint(0x3042, 0x3093),
                                          random.randint(0x4e00, 0x6000)]))
                       for _ in range(random.randint(1, 5)))
    if chance(0.45):
        number = str(random.randint(1, 120)) + random.choice(["", "", "a", "b", "-1"])
        return random.choice(["{}", "({})", "[{}]", "{},"]).format(number)
    return random.choice(CAPTIONS) if chance(0.7) else any_word()
