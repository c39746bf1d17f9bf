#include "canvas/pickers/template_library.h"

#include "exchange/smiles/smiles.h"
#include "layout/layout.h"
#include "layout/side_view.h"
#include "molecule/brackets.h"

#include <QObject>

#include <array>

namespace locant {
namespace {

constexpr const char* alphaGlucose = "O[C@H]1O[C@H](CO)[C@@H](O)[C@H](O)[C@H]1O";
constexpr const char* betaGlucose = "O[C@@H]1O[C@H](CO)[C@@H](O)[C@H](O)[C@H]1O";
constexpr const char* betaGalactose = "O[C@@H]1O[C@H](CO)[C@H](O)[C@H](O)[C@H]1O";
constexpr const char* alphaMannose = "O[C@H]1O[C@H](CO)[C@@H](O)[C@H](O)[C@@H]1O";
constexpr const char* betaFructose = "O[C@]1(CO)O[C@H](CO)[C@@H](O)[C@@H]1O";
constexpr const char* betaRibose = "O[C@@H]1O[C@H](CO)[C@@H](O)[C@H]1O";
constexpr const char* betaDeoxyribose = "O[C@H]1C[C@H](O)[C@@H](CO)O1";

TemplateFamily heterocycles() {
    return {QObject::tr("Heterocycles"),
            {{"Pyridine", "c1ccncc1"},
             {"Pyrimidine", "c1ncccn1"},
             {"Pyrazine", "c1cnccn1"},
             {"Pyrrole", "c1ccc[nH]1"},
             {"Furan", "c1ccco1"},
             {"Thiophene", "c1cccs1"},
             {"Imidazole", "c1cnc[nH]1"},
             {"Pyrazole", "c1cn[nH]c1"},
             {"Oxazole", "c1ncco1"},
             {"Thiazole", "c1nccs1"},
             {"Triazole", "c1c[nH]nn1"},
             {"Tetrazole", "c1nnn[nH]1"},
             {"Pyrrolidine", "N1CCCC1"},
             {"Piperidine", "N1CCCCC1"},
             {"Piperazine", "N1CCNCC1"},
             {"Morpholine", "N1CCOCC1"},
             {"Oxolane", "C1CCCO1"},
             {"Oxane", "C1CCCCO1"},
             {"Indole", "c1c[nH]c2ccccc12"},
             {"Benzimidazole", "c1nc2ccccc2[nH]1"},
             {"Benzofuran", "c1cc2ccccc2o1"},
             {"Quinoline", "c1ccnc2ccccc12"},
             {"Isoquinoline", "c1nccc2ccccc12"},
             {"Purine", "c1ncnc2[nH]cnc12"}}};
}

TemplateFamily ringSkeletons() {
    return {QObject::tr("Rings and Steroids"),
            {{"Cyclopentadiene", "C1C=CC=C1"},
             {"Naphthalene", "c1ccc2ccccc2c1"},
             {"Anthracene", "c1ccc2cc3ccccc3cc2c1"},
             {"Phenanthrene", "c1ccc2c(c1)ccc1ccccc12"},
             {"Fluorene", "C1c2ccccc2-c2ccccc12"},
             {"Pyrene", "c1cc2ccc3cccc4ccc(c1)c2c34"},
             {"Steroid", "C1CCC2C(C1)CCC1C2CCC2CCCC12"},
             {"5α-Androstane", "C1CC[C@@]2(C)[C@H](C1)CC[C@@H]1[C@@H]2CC[C@]2(C)CCC[C@@H]12"},
             {"Estradiol", "Oc1ccc2c(c1)CC[C@@H]1[C@@H]2CC[C@]2(C)[C@@H](O)CC[C@@H]12"},
             {"Cholesterol", "O[C@H]1CC[C@@]2(C)C(=CC[C@H]3[C@@H]4CC[C@H]([C@H](C)CCCC(C)C)"
                             "[C@@]4(C)CC[C@@H]32)C1"},
             {"Azulene", "c1cc2cccccc2c1"},
             {"Coronene", "c1cc2ccc3ccc4ccc5ccc6ccc1c1c2c3c4c5c61"}}};
}

TemplateFamily conformers() {
    using View = Template::View;
    return {QObject::tr("Chairs and Boats"),
            {{"Chair", "C1CCCCC1", View::Chair},
             {"Flipped chair", "C1CCCCC1", View::FlippedChair},
             {"Boat", "C1CCCCC1", View::Boat},
             {"Pyranose chair", "C1CCCCO1", View::Chair},
             {"α-D-Glucose chair", alphaGlucose, View::Chair},
             {"β-D-Glucose chair", betaGlucose, View::Chair},
             {"β-D-Galactose chair", betaGalactose, View::Chair},
             {"α-D-Mannose chair", alphaMannose, View::Chair}}};
}

TemplateFamily haworthSugars() {
    TemplateFamily family{QObject::tr("Haworth Sugars"),
                          {{"Pyranose", "C1CCCCO1"},
                           {"Furanose", "C1CCCO1"},
                           {"α-D-Glucopyranose", alphaGlucose},
                           {"β-D-Glucopyranose", betaGlucose},
                           {"β-D-Galactopyranose", betaGalactose},
                           {"α-D-Mannopyranose", alphaMannose},
                           {"β-D-Xylopyranose", "O[C@@H]1OC[C@@H](O)[C@H](O)[C@H]1O"},
                           {"β-D-Fructofuranose", betaFructose},
                           {"β-D-Ribofuranose", betaRibose},
                           {"2-Deoxy-β-D-ribofuranose", betaDeoxyribose}}};
    for (Template& sugar : family.templates) {
        sugar.view = Template::View::Haworth;
    }
    return family;
}

TemplateFamily macrocyclesAndComplexes() {
    return {QObject::tr("Porphyrins and Metallocenes"),
            {{"Porphine", "c1c2ccc(n2)cc2ccc([nH]2)cc2ccc(n2)cc2ccc1[nH]2"},
             {"Chlorin", "c1c2CCc(n2)cc2ccc([nH]2)cc2ccc(n2)cc2ccc1[nH]2"},
             {"Phthalocyanine", "c1ccc2c(c1)c1nc2nc2[nH]c(nc3nc(nc4[nH]c(n1)c1ccccc41)c1ccccc31)"
                                "c1ccccc21"},
             {"18-Crown-6", "C1COCCOCCOCCOCCOCCO1"},
             {"Cyclam", "N1CCNCCCNCCNCCC1"},
             {"Ferrocene", "c1cc[cH-]c1.c1cc[cH-]c1.[Fe+2]", Template::View::Sandwich},
             {"Ruthenocene", "c1cc[cH-]c1.c1cc[cH-]c1.[Ru+2]", Template::View::Sandwich},
             {"Cobaltocene", "c1cc[cH-]c1.c1cc[cH-]c1.[Co+2]", Template::View::Sandwich}}};
}

TemplateFamily sugarsAndBases() {
    return {QObject::tr("Sugars and Bases"),
            {{"α-D-Glucose", alphaGlucose},
             {"β-D-Glucose", betaGlucose},
             {"β-D-Galactose", betaGalactose},
             {"α-D-Mannose", alphaMannose},
             {"β-D-Fructose", betaFructose},
             {"β-D-Ribose", betaRibose},
             {"Deoxyribose", betaDeoxyribose},
             {"Adenine", "[nH]1cnc2c(N)ncnc12"},
             {"Guanine", "[nH]1cnc2c(=O)[nH]c(N)nc12"},
             {"Cytosine", "[nH]1ccc(N)nc1=O"},
             {"Thymine", "[nH]1cc(C)c(=O)[nH]c1=O"},
             {"Uracil", "[nH]1ccc(=O)[nH]c1=O"}}};
}

TemplateFamily aminoAcids() {
    return {QObject::tr("Amino Acids"),
            {{"Glycine", "NCC(=O)O"},
             {"Alanine", "N[C@@H](C)C(=O)O"},
             {"Valine", "N[C@@H](C(C)C)C(=O)O"},
             {"Leucine", "N[C@@H](CC(C)C)C(=O)O"},
             {"Isoleucine", "N[C@@H]([C@@H](C)CC)C(=O)O"},
             {"Proline", "N1CCC[C@H]1C(=O)O"},
             {"Phenylalanine", "N[C@@H](Cc1ccccc1)C(=O)O"},
             {"Tyrosine", "N[C@@H](Cc1ccc(O)cc1)C(=O)O"},
             {"Tryptophan", "N[C@@H](Cc1c[nH]c2ccccc12)C(=O)O"},
             {"Serine", "N[C@@H](CO)C(=O)O"},
             {"Threonine", "N[C@@H]([C@H](O)C)C(=O)O"},
             {"Cysteine", "N[C@@H](CS)C(=O)O"},
             {"Methionine", "N[C@@H](CCSC)C(=O)O"},
             {"Asparagine", "N[C@@H](CC(N)=O)C(=O)O"},
             {"Glutamine", "N[C@@H](CCC(N)=O)C(=O)O"},
             {"Aspartic acid", "N[C@@H](CC(=O)O)C(=O)O"},
             {"Glutamic acid", "N[C@@H](CCC(=O)O)C(=O)O"},
             {"Lysine", "N[C@@H](CCCCN)C(=O)O"},
             {"Arginine", "N[C@@H](CCCNC(N)=N)C(=O)O"},
             {"Histidine", "N[C@@H](Cc1c[nH]cn1)C(=O)O"}}};
}

TemplateFamily cages() {
    return {QObject::tr("Cages"),
            {{"Norbornane", "C1CC2CCC1C2"},
             {"Bicyclooctane", "C12CCC(CC1)CC2"},
             {"Bicyclopentane", "C12CC(C1)C2"},
             {"Adamantane", "C12CC3CC(CC(C3)C1)C2"},
             {"Cubane", "C12C3C4C1C1C2C3C41"},
             {"Quinuclidine", "C1CN2CCC1CC2"},
             {"DABCO", "C1CN2CCN1CC2"},
             {"Tropane", "C1CC2CCC(C1)N2C"},
             {"Triptycene", "C12c3ccccc3C(c3ccccc13)c1ccccc12"},
             {"Dodecahedrane", "C12C3C4C5C1C1C6C2C2C3C3C4C4C5C1C1C6C2C3C41"},
             {"Fullerene C₆₀", "c12c3c4c5c1c1c6c7c2c2c8c3c3c9c4c4c%10c5c5c1c1c6c6c%11c7c2c2c7c8c3c3"
                               "c8c9c4c4c9c%10c5c5c1c1c6c6c%11c2c2c7c3c3c8c4c4c9c5c1c1c6c2c3c41"}}};
}

/// The first ten atoms are two rings of five, and the next is the metal between them.
Molecule asSandwich(Molecule molecule) {
    constexpr AtomIndex metal = 10;
    constexpr double deckHeight = 1.45;
    const std::array<Point, 5> corners{
        {{1.2, 0}, {0.35, 0.42}, {-0.95, 0.28}, {-0.95, -0.28}, {0.35, -0.42}}};
    molecule.hasLayout = true;
    for (const AtomIndex first : {0, 5}) {
        const double side = first == 0 ? 1 : -1;
        const Point middle{0, -side * deckHeight};
        std::vector<AtomIndex> deck;
        for (int nth = 0; nth < 5; ++nth) {
            // The charge, on the fourth atom, goes to the tip.
            const AtomIndex atom = first + (nth + 3) % 5;
            molecule.atom(atom).position = middle + corners.at(nth) * side;
            deck.push_back(atom);
        }
        molecule.addBond(addMultiCentre(molecule, deck), metal, BondOrder::Coordinate);
    }
    return molecule;
}

/// With each CH₂OH as a label, as sugars are drawn.
Molecule fromTheSide(const Molecule& molecule, Projection::Kind kind) {
    Molecule drawing = *layout::layOutFromTheSide(molecule, kind);
    for (AtomIndex atom = 0; atom < drawing.atomCount(); ++atom) {
        const AtomIndex bearer = drawing.neighbours(atom).front().atom;
        if (drawing.degree(atom) == 1 && drawing.degree(bearer) == 2) {
            drawing.abbreviations.push_back({"CH2OH", {bearer, atom}});
        }
    }
    return drawing;
}

Molecule mirrored(Molecule drawing) {
    for (AtomIndex atom = 0; atom < drawing.atomCount(); ++atom) {
        drawing.atom(atom).position.x *= -1;
    }
    return drawing;
}

} // namespace

Molecule Template::structure() const {
    const Molecule molecule = exchange::readSmiles(smiles)->molecule;
    switch (view) {
    case View::Haworth:
        return fromTheSide(molecule, Projection::Kind::Haworth);
    case View::Chair:
        return fromTheSide(molecule, Projection::Kind::Chair);
    case View::FlippedChair:
        return mirrored(fromTheSide(molecule, Projection::Kind::Chair));
    case View::Boat:
        return fromTheSide(molecule, Projection::Kind::Boat);
    case View::Sandwich:
        return asSandwich(molecule);
    case View::Flat:
        break;
    }
    return *layout::layOut(molecule);
}

std::vector<TemplateFamily> templateLibrary() {
    return {heterocycles(),   ringSkeletons(), conformers(), haworthSugars(),
            sugarsAndBases(), aminoAcids(),    cages(),      macrocyclesAndComplexes()};
}

} // namespace locant
